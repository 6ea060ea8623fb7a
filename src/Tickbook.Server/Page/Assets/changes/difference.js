import { unknown } from "../parts/blocks.js";
import { h } from "../parts/dom.js";

const LONGEST_ON_A_LINE = 80;

/**
 * A value before and after. Long values stand one above the other, with the parts that differ marked.
 * @param {string | null} before
 * @param {string | null} after
 */
export function difference(before, after) {
  if ((before ?? "").length + (after ?? "").length <= LONGEST_ON_A_LINE) {
    const arrow = [h("span", { class: "muted", "aria-hidden": "true" }, " → "), h("span", { class: "unseen" }, " becomes ")];
    return h("div", {}, h("span", { class: "muted" }, before ?? unknown()), arrow, h("strong", {}, after ?? unknown()));
  }
  return h("div", { class: "long" }, side("Before", before, after, "del"), side("After", after, before, "ins"));
}

/**
 * @param {string} label
 * @param {string | null} value
 * @param {string | null} other
 * @param {"del" | "ins"} mark
 */
function side(label, value, other, mark) {
  const shared = new Set(partsOf(other ?? ""));
  const parts = value && partsOf(value).map((part) => h("p", {}, shared.has(part) ? part : h(mark, {}, part)));
  return [h("span", { class: "muted" }, label), h("div", {}, parts ?? unknown())];
}

/**
 * Splits at each semicolon outside brackets.
 * @param {string} value
 */
const partsOf = (value) => value.split(/; (?![^(]*\))/);
