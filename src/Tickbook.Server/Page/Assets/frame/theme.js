import { h } from "../parts/dom.js";

const KEY = "tickbook-theme";
const THEMES = ["auto", "light", "dark"];

/** Steps through the system's theme, light and dark, and remembers the choice. */
export function themeButton() {
  const button = h("button", { type: "button", class: "quiet theme" });
  let index = Math.max(0, THEMES.indexOf(localStorage.getItem(KEY) ?? ""));
  const apply = () => {
    const theme = THEMES[index] ?? "auto";
    document.documentElement.dataset.theme = theme;
    localStorage.setItem(KEY, theme);
    button.replaceChildren(h("span", {}, `Theme: ${theme}`));
    button.title = `Theme: ${theme}`;
  };
  button.addEventListener("click", () => {
    index = (index + 1) % THEMES.length;
    apply();
  });
  apply();
  return button;
}
