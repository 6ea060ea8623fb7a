import { query } from "../frame/address.js";
import { about, get } from "../frame/api.js";
import { hint, panel, scroller, table, unknown } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { Slot } from "../parts/slot.js";
import { citation, noteOn, sourceOf } from "./sources.js";

/** The contracts that are listed on the day. */
export function expiriesPanel() {
  const clause = citation();
  const answer = new Slot({ class: "expiries" });
  return {
    element: panel("Expiries", clause.element, answer.element),
    /** @param {Product} product */
    show(product) {
      clause.show(sourceOf(product, "cycle"));
      answer.load(async (signal) => listing(await get(about(product.product, "expiries"), { on: product.on }, signal), product));
    },
  };
}

/**
 * @param {ListedContract[]} contracts
 * @param {Product} product
 */
function listing(contracts, product) {
  if (contracts.length === 0) {
    return hint("The listed contracts are ", unknown(), " on this day.");
  }
  /** @param {string} on */
  const dayLink = (on) => h("a", { href: query({ product: product.product, on }) }, on);
  /** @type {import("../parts/blocks.js").Column<ListedContract>[]} */
  const columns = [
    ["Expiry", (contract) => contract.expiry, "strong"],
    ["Last trading day", (contract) => dayLink(contract.last_trading_day)],
    ["Until", (contract) => contract.last_time ?? unknown()],
    ["Settlement", (contract) => contract.settlement_day, "muted"],
  ];
  return [scroller("List of expiries", table("Expiries", columns, contracts)), noteOn(product, "cycle")];
}
