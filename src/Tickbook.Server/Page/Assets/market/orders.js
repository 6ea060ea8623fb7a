import { send } from "../frame/api.js";
import { hint, panel, scroller, table } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { onButton, refresh } from "../parts/live.js";
import { Slot } from "../parts/slot.js";
import { grouped } from "../parts/words.js";
import { addressOf, nameOf } from "./series.js";

/** @type {import("../parts/blocks.js").Column<Order>[]} */
const COLUMNS = [
  ["Series", (order) => h("a", { href: addressOf(order), title: order.id }, nameOf(order))],
  [
    "Order",
    (order) => h("span", { class: order.side }, `${order.side} ${grouped(order.quantity)} at ${order.price ?? "market"}`),
  ],
  ["Left", (order) => grouped(order.leaves), "number"],
  [
    "Action",
    ({ id }) => h("button", { type: "button", class: "link", "data-id": id, "aria-label": `Cancel ${id}` }, "Cancel"),
    "number",
  ],
];

/** The open orders that were sent from the page. */
export function ordersPanel() {
  const [body, outcome] = [h("div", { class: "own-orders" }), new Slot()];
  onButton(body, ({ id = "" }) => outcome.load(() => send("DELETE", `orders/${encodeURIComponent(id)}`).then(() => null), ""));
  return {
    element: panel("Your open orders", null, h("div", {}, body, outcome.element)),
    /** @param {Market} market */
    show({ own }) {
      refresh(body, own.length > 0 ? scroller("List of your orders", table("Your open orders", COLUMNS, own)) : hint("None."));
    },
  };
}
