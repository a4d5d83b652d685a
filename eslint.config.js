import js from "@eslint/js";
import globals from "globals";

const markupMessage = "Users' text must stay text: build elements with el() from dom.js.";

export default [
  { ignores: ["target/"] },
  js.configs.recommended,
  { files: ["src/main/resources/**"], languageOptions: { globals: { SwaggerUIBundle: "readonly" } } },
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "max-lines": ["error", 300],
      "no-restricted-properties": [
        "error",
        { property: "innerHTML", message: markupMessage },
        { property: "insertAdjacentHTML", message: markupMessage },
      ],
    },
  },
];
