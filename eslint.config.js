import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Users' text must stay text: build elements and set textContent.",
        })),
      ],
    },
  },
  { files: ["src-web/**"], languageOptions: { globals: { ...globals.browser, L: "readonly" } } },
  { ignores: ["src-web/**"], languageOptions: { globals: globals.node } },
];
