// The dashboard has no build, so this is what catches a mistyped name before a browser does.
const browser = `AbortSignal Option Path2D URLSearchParams addEventListener clearTimeout devicePixelRatio document fetch
  getComputedStyle history localStorage location matchMedia performance sessionStorage setTimeout`;
const rules = `curly eqeqeq no-const-assign no-dupe-keys no-eval no-implied-eval no-undef no-unreachable
  no-unused-private-class-members no-unused-vars no-var prefer-const`;
const each = (words, value) => Object.fromEntries(words.split(/\s+/).map((word) => [word, value]));

export default [
  {
    languageOptions: { globals: each(browser, "readonly") },
    rules: {
      ...each(rules, "error"),
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
];
