import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  // Some functions in the tests are sent to the browser to run.
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
];
