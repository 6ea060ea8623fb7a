import { hint, panel, scroller, table } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { refresh } from "../parts/live.js";
import { count, grouped } from "../parts/words.js";
import { TRADES } from "./feed.js";
import { nameOf, timeOfDay } from "./series.js";

/** @type {Record<string, string>} */
const SCHEMES = {
  "pro-rata": "Pro rata: the orders at a price share a trade by their size, the largest first.",
  "time-pro-rata": "Time pro rata: the orders at a price share a trade by their size, and older ones get more.",
  time: "Time: the oldest order at a price is filled first, and the next gets what is left.",
};

/** How the venue shared the latest incoming order among the resting ones. */
export function allocationPanel() {
  const [hold, body] = [h("input", { type: "checkbox" }), h("div", { class: "allocation" })];
  let shown = "";
  return {
    element: panel("Allocation", h("label", { class: "hold" }, hold, "Hold"), body),
    /** @param {Market & {book: Book}} market */
    show({ book, trades }) {
      hold.checked &&= shown === nameOf(book);
      shown = nameOf(book);
      if (!hold.checked) {
        const fills = latestMatch(trades);
        refresh(
          body,
          hint(SCHEMES[book.allocation ?? ""] ?? "The allocation is unknown."),
          fills ? match(fills) : hint("No trade yet."),
        );
      }
    },
  };
}

/**
 * The fills of the latest incoming order at its last price, in the order in which the venue gave them.
 * @param {Trade[]} newestFirst
 */
function latestMatch(newestFirst) {
  const trades = newestFirst.filter((trade) => trade.event === "trade");
  const [last] = trades;
  const end = trades.findIndex((trade) => trade.id !== last?.id || trade.price !== last.price || trade.time !== last.time);
  const isWhole = end >= 0 || newestFirst.length < TRADES;
  return last && { last, isWhole, fills: trades.slice(0, end < 0 ? undefined : end).reverse() };
}

/** @param {{last: Trade, isWhole: boolean, fills: Trade[]}} latest */
function match({ last, isWhole, fills }) {
  /** @param {Trade} fill */
  const had = (fill) => BigInt(fill.quantity) + BigInt(fill.contra_leaves ?? 0);
  const largest = Math.max(...fills.map((fill) => Number(had(fill))));
  const total = fills.reduce((sum, fill) => sum + BigInt(fill.quantity), 0n);
  /** @param {Trade} fill */
  const bar = (fill) =>
    h(
      "div",
      { class: "bar", "--share": Number(had(fill)) / largest },
      h("i", { class: "own", "--size": fill.quantity }),
      fill.contra_leaves !== "0" && h("i", { "--size": fill.contra_leaves }),
    );
  /** @type {import("../parts/blocks.js").Column<Trade>[]} */
  const columns = [
    ["Resting order", (fill) => fill.contra_id, "id"],
    ["Had", (fill) => grouped(had(fill)), "number"],
    ["Got", (fill) => grouped(fill.quantity), "number strong"],
    ["Part filled", bar, `part ${last.side === "buy" ? "sell" : "buy"}`],
  ];
  return [
    h(
      "p",
      {},
      h("span", { class: "muted" }, timeOfDay(last.time), " "),
      h("span", { class: "id" }, last.id),
      h(
        "strong",
        {},
        ` ${last.side === "buy" ? "bought" : "sold"} ${isWhole ? "" : "at least "}${grouped(total)} at ${last.price}`,
      ),
      ` ${last.side === "buy" ? "from" : "to"} ${count(fills.length, "order")}.`,
    ),
    scroller("List of fills", table("Fills", columns, fills)),
  ];
}
