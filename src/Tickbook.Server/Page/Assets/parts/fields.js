import { addDays, isDay } from "./days.js";
import { h, svg } from "./dom.js";

/** @import { Attributes, Content } from "./dom.js" */

const TYPING_PAUSE = 150;

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export const field = (label, control) => h("label", { class: "field" }, h("span", {}, label), control);

/**
 * @param {string} name
 * @param {Attributes} [attributes]
 */
export const input = (name, attributes) => h("input", { name, autocomplete: "off", spellcheck: "false", ...attributes });

/**
 * Numbers are typed as text: the server reads them, exactly and whatever the browser's language.
 * @param {string} name
 * @param {Attributes} [attributes]
 */
export const number = (name, attributes) => input(name, { inputmode: "decimal", ...attributes });

/**
 * @param {string} name
 * @param {Record<string, string>} options Each value with its text.
 */
export const choice = (name, options) =>
  h(
    "select",
    { name },
    Object.entries(options).map(([value, text]) => h("option", { value }, text)),
  );

/** @param {HTMLFormElement} form */
export const valuesOf = (form) => Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, `${value}`.trim()]));

/**
 * @param {HTMLFormElement} form
 * @param {Record<string, string | null | undefined>} values
 */
export function setValues(form, values) {
  for (const [name, value] of Object.entries(values)) {
    const control = form.elements.namedItem(name);
    if (control instanceof HTMLInputElement || control instanceof HTMLSelectElement) {
      control.value = value ?? "";
    }
  }
}

/**
 * @param {() => void} action
 * @returns {() => void} Runs the action once typing has paused.
 */
export function afterTyping(action) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, TYPING_PAUSE);
  };
}

/**
 * A form that is answered while it is filled in.
 * @param {() => void} answer
 * @param {Content[]} fields
 */
export const liveForm = (answer, ...fields) =>
  h("form", { class: "fields", input: afterTyping(answer), submit: (event) => event.preventDefault() }, ...fields);

/**
 * A day, written as everywhere else in Tickbook, with the browser's calendar beside it. Up and Down step a day.
 * @param {string} label
 * @param {(day: string) => void} onChange
 */
export function dayField(label, onChange) {
  const text = input("day", { placeholder: "YYYY-MM-DD", class: "day", "aria-label": label });
  const calendar = h("input", { type: "date", tabindex: -1, "aria-hidden": "true", change: () => onChange(calendar.value) });
  /** @param {number} days */
  const step = (days) => isDay(text.value) && onChange(addDays(text.value, days));
  text.addEventListener("change", () => onChange(text.value.trim()));
  text.addEventListener("keydown", (event) => {
    if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      step(event.key === "ArrowUp" ? 1 : -1);
    }
  });
  const controls = h(
    "div",
    { class: "joined" },
    iconButton(`${label}: a day earlier`, "M10 3.5 5.5 8l4.5 4.5", () => step(-1)),
    text,
    iconButton(`${label}: a day later`, "M6 3.5 10.5 8 6 12.5", () => step(1)),
    iconButton(`${label}: calendar`, "M2.5 4h11v9.5h-11zM2.5 7h11M5.5 2v3M10.5 2v3", () => calendar.showPicker()),
    calendar,
  );
  return {
    element: h("div", { class: "field" }, h("span", { "aria-hidden": "true" }, label), controls),
    /** @param {string} day */
    show(day) {
      text.value = day;
      calendar.value = isDay(day) ? day : "";
    },
  };
}

/**
 * @param {string} label
 * @param {string} path
 * @param {() => void} click
 */
const iconButton = (label, path, click) =>
  h(
    "button",
    { type: "button", class: "icon", "aria-label": label, title: label, click },
    svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: path })),
  );
