import { badge, notes } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { aligned, grouped } from "../parts/words.js";
import { useButton } from "./numbers.js";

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
    .map((value) => useButton(name, value));

/**
 * What became of an order when it was entered or amended.
 * @param {Order} order
 */
export function receipt(order) {
  const { id, status, filled, leaves, average_price, code, warnings } = order;
  const words = [
    average_price && `${grouped(filled)} traded at ${average_price} on average.`,
    leaves !== "0" && rest(order),
    code,
  ];
  return [
    h("p", {}, badge(code ? "warn" : "pass", status), " ", h("span", { class: "id" }, id), " ", words.filter(Boolean).join(" ")),
    notes(warnings ?? []),
  ];
}

/** @param {Order} order */
function rest({ leaves, channel, counterparty, stop, type, triggered }) {
  if (channel !== "book") {
    return `${grouped(leaves)} wait for ${counterparty} to confirm.`;
  }
  return stop !== null && type !== "oco" && !triggered
    ? `${grouped(leaves)} wait for the stop price.`
    : `${grouped(leaves)} rest in the book.`;
}
