import { badge } from "../parts/blocks.js";
import { h } from "../parts/dom.js";

/** @typedef {{name: string, typed: string, readings: string[]}} Doubt A typed number that has two meanings. */

const NUMBER_FIELDS = ["quantity", "price", "stop", "strike"];

/**
 * What a typed number can mean, written with a decimal point. `4,80` has one reading and `1,000` has two.
 * Text that is no number is returned as it is, for the server to refuse.
 * @param {string} typed
 * @param {boolean} isCount A count has no decimals, so a point in it may group thousands too.
 */
export function readings(typed, isCount) {
  const withPoint = typed.replace(",", ".");
  const ambiguous = isCount ? /^[1-9]\d{0,2}[.,]\d{3}$/ : /^[-+]?[1-9]\d{0,2},\d{3}$/;
  if (ambiguous.test(typed)) {
    return [typed.replace(/[.,]/, ""), withPoint.replace(/\.?0+$/, "")];
  }
  if (/^[-+]?\d*,\d+$/.test(typed)) {
    return [withPoint];
  }
  if (/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(typed)) {
    return [typed.replaceAll(",", "")];
  }
  if (/^[-+]?[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})$/.test(typed)) {
    return [typed.replaceAll(".", "").replace(",", ".")];
  }
  return [typed];
}

/**
 * The values of a form that are not empty, with their numbers as the server reads them.
 * @param {Record<string, string>} typedValues
 * @returns {{values: Record<string, string | undefined>, doubt: Doubt | null}}
 */
export function readNumbers(typedValues) {
  const values = Object.fromEntries(Object.entries(typedValues).filter(([, value]) => value));
  /** @type {Doubt | null} */
  let doubt = null;
  for (const name of NUMBER_FIELDS) {
    const typed = values[name];
    const possible = typed ? readings(typed, name === "quantity") : [];
    if (typed && possible.length > 1) {
      doubt ??= { name, typed, readings: possible };
    } else if (possible[0]) {
      values[name] = possible[0];
    }
  }
  return { values, doubt };
}

/**
 * Asks which reading is meant. Each button holds the field's name and one reading.
 * @param {Doubt} doubt
 */
export function question({ name, typed, readings: possible }) {
  // A quantity with decimals cannot be traded, so that reading gets no button.
  const offered = possible.filter((value) => name !== "quantity" || !value.includes("."));
  return [
    h("p", {}, badge("warn", "unclear"), ` The ${name} ${typed} may mean ${possible.join(" or ")}. Which is it?`),
    h(
      "div",
      { class: "fields" },
      offered.map((value) => useButton(name, value)),
    ),
  ];
}

/**
 * @param {string} name
 * @param {string} value
 */
export const useButton = (name, value) =>
  h("button", { type: "button", "data-name": name, "data-value": value }, `Use ${name} ${value}`);
