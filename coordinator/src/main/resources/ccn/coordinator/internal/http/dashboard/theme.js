// Light and dark, and the style sheet's colours in a form that a canvas takes.

import { byId } from "./dom.js";

const THEMES = ["auto", "light", "dark"];
const THEME_KEY = "ccn-theme";

export const colours = {};

function readColours() {
  const probe = document.body.appendChild(document.createElement("span"));
  for (const name of ["text", "muted", "line", "well", "accent", "good", "warn", "bad", "faint"]) {
    probe.style.color = `var(--${name})`;
    colours[name] = getComputedStyle(probe).color;
  }
  probe.remove();
}

function apply(theme) {
  document.documentElement.dataset.theme = theme;
  byId("theme-name").textContent = theme;
  readColours();
}

export function followTheme(onChange) {
  apply(localStorage.getItem(THEME_KEY) ?? "auto");
  byId("theme").addEventListener("click", () => {
    const next = THEMES[(THEMES.indexOf(document.documentElement.dataset.theme) + 1) % THEMES.length];
    localStorage.setItem(THEME_KEY, next);
    apply(next);
    onChange();
  });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    readColours();
    onChange();
  });
}
