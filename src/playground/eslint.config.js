import js from "@eslint/js";
import typescript from "typescript-eslint";

// Text from a link, a file or a program must stay text, so nothing may parse a string as markup.
const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property }));
const names = "Buffer URL WebAssembly console process performance document window";

export default [
  js.configs.recommended,
  ...typescript.configs.strict,
  { rules: { "no-restricted-properties": ["error", ...markup], eqeqeq: "error" } },
  {
    files: ["**/*.js"],
    languageOptions: { globals: Object.fromEntries(names.split(" ").map((name) => [name, "readonly"])) },
  },
];
