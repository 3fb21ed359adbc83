// The scripts in a feature's folder are linted. Those directly in assets/ are older, and join when they are rewritten.
import js from "@eslint/js";
import stylistic from "@stylistic/eslint-plugin";
import globals from "globals";

export default [
  { ignores: [".node/", ".venv/", "site/", "**/vendor/", "plugin/notice_archive/site/assets/*.js"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    plugins: { "@stylistic": stylistic },
    rules: {
      "eqeqeq": "error",
      "no-nested-ternary": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-globals": ["error", { name: "parseFloat", message: "Amounts are exact: use exact.js." }],
      "@stylistic/indent": ["error", 2],
      "@stylistic/max-len": ["error", { code: 120, ignoreRegExpLiterals: true }],
      "@stylistic/quotes": ["error", "double", { avoidEscape: true }],
      "@stylistic/semi": "error",
    },
  },
];
