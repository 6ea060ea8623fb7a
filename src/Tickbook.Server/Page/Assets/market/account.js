import { hint, panel, scroller, table } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { refresh } from "../parts/live.js";
import { grouped } from "../parts/words.js";
import { ACCOUNT } from "./feed.js";
import { addressOf, nameOf, opposite, timeOfDay } from "./series.js";

/** @import { Column } from "../parts/blocks.js" */

/** @type {Column<Trade>[]} */
const FILL_COLUMNS = [
  ["Time", (fill) => timeOfDay(fill.time), "muted"],
  ["Series", nameOf],
  ["Side", (fill) => h("span", { class: fill.side }, fill.event === "block" ? `${fill.side} block` : fill.side)],
  ["Price", (fill) => fill.price, "number strong"],
  ["Quantity", (fill) => grouped(fill.quantity), "number"],
];

/** @type {Column<Position>[]} */
const POSITION_COLUMNS = [
  ["Series", (position) => h("a", { href: addressOf(position) }, nameOf(position))],
  ["Bought", (position) => grouped(position.bought), "number"],
  ["Sold", (position) => grouped(position.sold), "number"],
  ["Net", (position) => grouped(position.net), "number strong"],
];

/** The latest fills of the page's account. */
export function fillsPanel() {
  const body = h("div", { class: "own-orders" });
  return {
    element: panel("Your fills", null, body),
    /** @param {Market} market */
    show({ fills }) {
      const own = fills.flatMap(ownSides);
      refresh(body, own.length > 0 ? scroller("List of your fills", table("Your fills", FILL_COLUMNS, own)) : hint("None."));
    },
  };
}

/**
 * A trade names the incoming order's side. The page may be on that side, on the other, or on both.
 * @param {Trade} trade
 */
const ownSides = (trade) => [
  ...(trade.account === ACCOUNT ? [trade] : []),
  ...(trade.contra_account === ACCOUNT ? [{ ...trade, side: opposite(trade.side) }] : []),
];

/** What the page's account has bought and sold, by contract. The legs of a spread count in their months. */
export function positionPanel() {
  const body = h("div", { class: "own-orders" });
  return {
    element: panel("Your position", null, body),
    /** @param {Market} market */
    show({ positions }) {
      const list = table("Your position", POSITION_COLUMNS, positions);
      refresh(body, positions.length > 0 ? scroller("List of your positions", list) : hint("None."));
    },
  };
}
