import { hint, panel, scroller, table } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { refresh } from "../parts/live.js";
import { aligned, grouped } from "../parts/words.js";
import { addressOf, opposite, timeOfDay } from "./series.js";

/** The latest fill of a calendar spread, with the trade in each month that it was made of. */
export function legsPanel() {
  const body = h("div", { class: "allocation" });
  return {
    element: panel("Legs", null, body),
    /** @param {Market} market */
    show({ trades: [latest], legs }) {
      refresh(
        body,
        hint("Buying the spread buys the near month and sells the far one. Its price is near minus far."),
        latest ? fill(latest, legs) : hint("No trade yet."),
      );
    },
  };
}

/**
 * @param {Trade} spread
 * @param {Trade[]} legs
 */
function fill(spread, legs) {
  const written = aligned(legs.map((leg) => leg.price));
  /** @param {Trade} leg */
  const sideOf = (leg) => (leg.id === spread.id ? leg.side : opposite(leg.side));
  /** @type {import("../parts/blocks.js").Column<Trade>[]} */
  const columns = [
    ["Month", (leg) => h("a", { href: addressOf(leg) }, leg.expiry)],
    ["Side", (leg) => h("span", { class: sideOf(leg) }, sideOf(leg))],
    ["Price", (leg) => written(leg.price), "number strong"],
    ["Quantity", (leg) => grouped(leg.quantity), "number"],
    ["Against", (leg) => (leg.id === spread.id ? leg.contra_id : leg.id), "id muted"],
  ];
  return [
    h(
      "p",
      {},
      h("span", { class: "muted" }, timeOfDay(spread.time), " "),
      h("span", { class: "id" }, spread.id),
      h("strong", {}, ` ${spread.side === "buy" ? "bought" : "sold"} ${grouped(spread.quantity)} at ${spread.price}`),
      spread.contra_id ? " in the spread's own book." : " against other books.",
    ),
    scroller("List of legs", table("Legs", columns, legs)),
  ];
}
