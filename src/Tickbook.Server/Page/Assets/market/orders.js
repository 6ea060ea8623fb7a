import { request, send } from "../frame/api.js";
import { hint, panel, scroller, table } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { onButton, refresh } from "../parts/live.js";
import { Slot } from "../parts/slot.js";
import { grouped } from "../parts/words.js";
import { amendForm } from "./amend.js";
import { ACCOUNT } from "./feed.js";
import { addressOf, nameOf } from "./series.js";

/** @import { Column } from "../parts/blocks.js" */

/** @type {Column<Order>} */
const SERIES = ["Series", (order) => h("a", { href: addressOf(order), title: order.id }, nameOf(order))];

/** @type {Column<Order>} */
const TERMS = ["Order", (order) => h("span", { class: order.side }, termsOf(order))];

/** @param {Order} order */
function termsOf({ side, quantity, price, stop, type, triggered }) {
  const trigger = stop !== null && !triggered ? `, ${type === "oco" ? "or " : ""}stop ${stop}` : "";
  return `${side} ${grouped(quantity)} at ${price ?? "market"}${trigger}`;
}

/**
 * @param {string} action
 * @param {Order} order
 */
const actionButton = (action, { id }) =>
  h("button", { type: "button", class: "link", "data-action": action, "data-id": id, "aria-label": `${action} ${id}` }, action);

/** @param {string} id */
const routeOf = (id) => `orders/${encodeURIComponent(id)}`;

/** The open orders that were sent from the page. */
export function ordersPanel() {
  const body = h("div", { class: "own-orders" });
  const outcome = new Slot();
  const amend = amendForm();
  const cancelAll = h("button", { type: "button", class: "link" }, "Cancel all");
  /** @type {Column<Order>[]} */
  const columns = [
    SERIES,
    TERMS,
    ["Left", (order) => grouped(order.leaves), "number"],
    ["Action", (order) => [actionButton("Amend", order), " ", actionButton("Cancel", order)], "number"],
  ];
  /** @type {Order[]} */
  let shown = [];

  /** @param {() => Promise<unknown>} cancel */
  function cancelBy(cancel) {
    amend.close();
    outcome.load(() => cancel().then(() => null), "");
  }

  cancelAll.addEventListener("click", () => cancelBy(() => request("orders", { account: ACCOUNT }, { method: "DELETE" })));
  onButton(body, ({ action, id = "" }) => {
    const order = shown.find((open) => open.id === id);
    if (action === "Cancel") {
      cancelBy(() => send("DELETE", routeOf(id)));
    } else if (order) {
      amend.open(order);
    }
  });
  return {
    element: panel("Your open orders", cancelAll, h("div", {}, body, amend.element, outcome.element)),
    /** @param {Market} market */
    show({ own }) {
      shown = own.filter((order) => order.channel === "book");
      cancelAll.hidden = own.length === 0;
      refresh(
        body,
        shown.length > 0 ? scroller("List of your orders", table("Your open orders", columns, shown)) : hint("None."),
      );
    },
  };
}

/** Block trades that wait for their counterparty: those that the page entered, and those that name it. */
export function blocksPanel() {
  const body = h("div", { class: "own-orders" });
  const outcome = new Slot();
  /** @type {Column<Order>[]} */
  const columns = [
    SERIES,
    TERMS,
    ["Between", (block) => `${block.account ?? "?"} and ${block.counterparty ?? "?"}`, "id"],
    [
      "Action",
      (block) => [actionButton("Confirm", block), " ", block.account === ACCOUNT && actionButton("Withdraw", block)],
      "number",
    ],
  ];
  onButton(body, ({ action, id = "" }) => {
    const ask = () => (action === "Confirm" ? send("POST", `${routeOf(id)}/confirm`, {}) : send("DELETE", routeOf(id)));
    outcome.load(() => ask().then(() => null), "");
  });
  return {
    element: panel("Block trades", null, h("div", {}, body, outcome.element)),
    /** @param {Market} market */
    show({ own, offered }) {
      const waiting = [
        ...own.filter((order) => order.channel !== "book"),
        ...offered.filter((block) => block.account !== ACCOUNT),
      ];
      refresh(
        body,
        waiting.length > 0
          ? [
              scroller("List of block trades", table("Block trades", columns, waiting)),
              hint("Confirm acts for the counterparty."),
            ]
          : hint("None is waiting. Enter one with the ticket's type."),
      );
    },
  };
}
