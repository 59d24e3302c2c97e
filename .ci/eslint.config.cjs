// The rules for the preview's script. TypeScript knows the browser's names, so it is the one that finds a name that is undefined.
module.exports = [
  require("@eslint/js").configs.recommended,
  { rules: { "no-undef": "off", "no-shadow": "error", "prefer-const": "error", curly: "error", eqeqeq: "error" } },
];
