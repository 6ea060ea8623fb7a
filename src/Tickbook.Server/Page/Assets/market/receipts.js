import { badge, notes } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { aligned, grouped } from "../parts/words.js";

/**
 * What the rules say of an order, with a button for each nearest valid value.
 * @param {Verdict} row
 */
export function verdict(row) {
  const unchecked = row.unchecked && ` Not checked: ${row.unchecked.replaceAll(" ", ", ")}.`;
  const mends = [...nearest("price", row.price_below, row.price_above), ...nearest("strike", row.strike_below, row.strike_above)];
  return [
    h("p", {}, badge(row.verdict), " ", row.message ?? "No rule forbids it.", h("span", { class: "muted" }, unchecked)),
    notes([row.clause]),
    mends.length > 0 && h("div", { class: "fields" }, mends),
  ];
}

/**
 * @param {string} name
 * @param {(Decimal | null)[]} values
 */
const nearest = (name, ...values) =>
  values
    .filter((value) => value !== null)
    .map(aligned(values))
    .map((value) => h("button", { type: "button", "data-name": name, "data-value": value }, `Use ${name} ${value}`));

/**
 * What became of an order at its entry.
 * @param {Order} order
 */
export function receipt({ id, status, filled, leaves, average_price, code }) {
  const words = [
    average_price && `${grouped(filled)} traded at ${average_price} on average.`,
    leaves !== "0" && `${grouped(leaves)} rest in the book.`,
    code,
  ];
  return h(
    "p",
    {},
    badge(code ? "warn" : "pass", status),
    " ",
    h("span", { class: "id" }, id),
    " ",
    words.filter(Boolean).join(" "),
  );
}
