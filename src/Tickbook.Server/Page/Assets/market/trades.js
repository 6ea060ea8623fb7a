import { hint, panel, scroller, table } from "../parts/blocks.js";
import { h, percent, svg } from "../parts/dom.js";
import { refresh } from "../parts/live.js";
import { aligned, grouped } from "../parts/words.js";
import { timeOfDay } from "./series.js";

const MOST_LISTED = 50;
const [TOP, FLOOR, HEIGHT] = [8, 92, 114];

/** The latest trades, as a plot and as a list. */
export function tradesPanel() {
  const body = h("div", { class: "stack trades" });
  return {
    element: panel("Trades", null, body),
    /** @param {Market} market */
    show({ trades }) {
      const written = aligned(trades.map((trade) => trade.price));
      const inBook = trades.filter((trade) => trade.event !== "block").reverse();
      /** @type {import("../parts/blocks.js").Column<Trade>[]} */
      const columns = [
        ["Time", (trade) => timeOfDay(trade.time), "muted"],
        ["Side", (trade) => (trade.event === "block" ? "block" : h("span", { class: trade.side }, trade.side))],
        ["Price", (trade) => written(trade.price), "number strong"],
        ["Quantity", (trade) => grouped(trade.quantity), "number"],
        ["Incoming", (trade) => trade.id, "id muted"],
        ["Resting", (trade) => trade.contra_id ?? "synthetic", "id muted"],
      ];
      refresh(
        body,
        h("div", { class: "prices" }, pricePlot(inBook, written)),
        trades.length > 0
          ? scroller("List of trades", table("Trades", columns, trades.slice(0, MOST_LISTED)))
          : hint("None yet."),
      );
    },
  };
}

/**
 * A step for each incoming order and price. The clock can jump by days, so the steps are evenly spaced.
 * @param {Trade[]} oldestFirst
 * @param {(price: Decimal) => string} written
 */
function pricePlot(oldestFirst, written) {
  const trades = oldestFirst.filter(
    ({ id, price }, index) => id !== oldestFirst[index - 1]?.id || price !== oldestFirst[index - 1]?.price,
  );
  const byPrice = trades.map((trade) => trade.price).sort((a, b) => Number(a) - Number(b));
  const [first, last, low, high] = [trades[0], trades.at(-1), byPrice[0], byPrice.at(-1)];
  if (!first || !last || !low || !high) {
    return null;
  }
  /** @param {Decimal} price */
  const y = (price) =>
    FLOOR - (FLOOR - TOP) * (low === high ? 0.5 : (Number(price) - Number(low)) / (Number(high) - Number(low)));
  const steps = trades.map(({ price }, index) => {
    const [x1, x2, before] = [
      percent(index / trades.length),
      percent((index + 1) / trades.length),
      trades[index - 1]?.price ?? price,
    ];
    return [
      svg("line", { class: "series", x1, x2: x1, y1: y(before), y2: y(price) }),
      svg("line", { class: "series", x1, x2, y1: y(price), y2: y(price) }),
    ];
  });
  const isClear = (/** @type {Decimal} */ price) => Math.abs(y(price) - y(last.price)) > 12;
  const ends = [low, high].map((price) => [
    svg("line", { class: "grid", x1: 0, x2: "100%", y1: y(price), y2: y(price) }),
    isClear(price) && svg("text", { x: "100%", dx: 9, y: y(price) + 4 }, written(price)),
  ]);
  return svg(
    "svg",
    { class: "plot", height: HEIGHT, role: "img", "aria-label": `Trade prices from ${low} to ${high}, last ${last.price}` },
    ends,
    steps,
    svg("circle", { class: "dot", cx: "100%", cy: y(last.price), r: 3 }),
    svg("text", { class: "value", x: "100%", dx: 9, y: y(last.price) + 4 }, written(last.price)),
    svg("text", { x: 0, y: HEIGHT - 3 }, timeOfDay(first.time)),
    svg("text", { x: "100%", y: HEIGHT - 3, "text-anchor": "end" }, timeOfDay(last.time)),
  );
}
