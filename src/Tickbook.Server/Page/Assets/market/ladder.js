import { hint, panel } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { onButton, refresh } from "../parts/live.js";
import { aligned, count, grouped } from "../parts/words.js";
import { LEVELS } from "./feed.js";
import { opposite } from "./series.js";

const MOST_PIECES = 20;

/** @typedef {Level & {synthetic?: Decimal}} ShownLevel A level, and the quantity that other books offer at its price. */

/**
 * The book's depth, asks above bids. A click on a price hands it to the ticket, with the side that would trade there.
 * @param {(side: Side, price: Decimal) => void} onPrice
 */
export function ladderPanel(onPrice) {
  const [range, body] = [h("span"), h("div")];
  onButton(body, ({ side, price }) => price && onPrice(opposite(side === "buy" ? "buy" : "sell"), price));
  const element = panel(
    "Depth",
    range,
    body,
    hint("Each piece of a bar is an order. Yours are solid, and synthetic quantity is striped."),
  );
  element.classList.add("depth");
  return {
    element,
    /** @param {Market & {book: Book}} market */
    show({ book, own: yours }) {
      const bids = withSynthetic("buy", book.bids, book.synthetic_bids);
      const asks = withSynthetic("sell", book.asks, book.synthetic_asks);
      const levels = [...asks, ...bids];
      const written = aligned([book.last, book.low, book.high, ...levels.map((level) => level.price)]);
      const largest = Math.max(...levels.map(totalOf));
      /**
       * A side always has the same number of rows, so that the best prices do not move when a level empties.
       * @param {Side} side
       * @param {ShownLevel[]} own
       */
      const rows = (side, own) =>
        Array.from({ length: LEVELS }, (_, index) => {
          const level = own[index];
          return level
            ? row(side, level, written, bar(level, yours, largest))
            : h("tr", { class: "blank" }, h("td", { colspan: 3 }));
        });
      const untraded = levels.length > 0 ? "no trade yet" : "The book is empty.";
      const last = book.last ? ["last ", h("strong", {}, written(book.last))] : untraded;
      const headings = ["Bids", "Price", "Asks"].map((heading) => h("th", { scope: "col" }, heading));
      range.textContent = book.low && book.high ? `low ${written(book.low)}, high ${written(book.high)}` : "";
      refresh(
        body,
        h(
          "table",
          { class: "ladder", "aria-label": "Depth" },
          h("thead", {}, h("tr", {}, headings)),
          h(
            "tbody",
            {},
            rows("sell", asks).reverse(),
            h("tr", { class: "last" }, h("td", { colspan: 3 }, last)),
            rows("buy", bids),
          ),
        ),
      );
    },
  };
}

/**
 * The direct levels with the synthetic prices among them, the best first.
 * @param {Side} side
 * @param {Level[]} direct
 * @param {SyntheticLevel[]} synthetic
 */
export function withSynthetic(side, direct, synthetic) {
  /** @type {ShownLevel[]} */
  const levels = direct.map((level) => ({ ...level }));
  const sign = side === "buy" ? 1 : -1;
  for (const { price, quantity } of synthetic) {
    const found = levels.findIndex((level) => level.price !== null && sign * (Number(price) - Number(level.price)) >= 0);
    const same = levels[found];
    if (same && Number(same.price) === Number(price)) {
      same.synthetic = quantity;
    } else {
      levels.splice(found < 0 ? levels.length : found, 0, { price, quantity: "0", orders: "0", synthetic: quantity });
    }
  }
  return levels;
}

/** @param {ShownLevel} level */
const totalOf = (level) => Number(level.quantity) + Number(level.synthetic ?? 0);

/**
 * @param {Side} side
 * @param {ShownLevel} level
 * @param {(price: Decimal) => string} written
 * @param {HTMLElement} pieces
 */
function row(side, { price, quantity, orders, synthetic }, written, pieces) {
  const title = `${count(orders, "order")}${synthetic ? `, and ${grouped(synthetic)} synthetic` : ""}`;
  const figures = h("span", {}, quantity !== "0" && grouped(quantity), synthetic && h("em", {}, `+${grouped(synthetic)}`));
  const size = h("div", { class: "size", title }, figures, h("div", {}, pieces));
  const label = price && `${side === "buy" ? "Sell" : "Buy"} at ${written(price)}`;
  const button =
    price &&
    h("button", { type: "button", "data-side": side, "data-price": written(price), "aria-label": label }, written(price));
  return h(
    "tr",
    { class: side },
    h("td", {}, side === "buy" && size),
    h("td", {}, button ?? "market"),
    h("td", {}, side === "sell" && size),
  );
}

/**
 * A piece for each order, the oldest next to the price. The end of a long queue is one piece.
 * @param {ShownLevel} level
 * @param {Order[]} yours
 * @param {number} largest
 */
function bar(level, yours, largest) {
  const { quantity, queue = [], synthetic } = level;
  const first = queue.slice(0, MOST_PIECES);
  const rest = first.reduce((left, order) => left - BigInt(order.leaves), BigInt(quantity));
  return h(
    "div",
    { class: "bar", "--share": totalOf(level) / largest },
    first.map(({ id, leaves }) => h("i", { "--size": leaves, class: yours.some((order) => order.id === id) && "own" })),
    rest > 0 && h("i", { "--size": String(rest) }),
    synthetic && h("i", { "--size": synthetic, class: "synthetic" }),
  );
}
