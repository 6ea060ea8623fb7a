import { hint, panel } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { onButton, refresh } from "../parts/live.js";
import { aligned, count, grouped } from "../parts/words.js";
import { LEVELS } from "./feed.js";

const MOST_PIECES = 20;

/**
 * The book's depth, asks above bids. A click on a price hands it to the ticket, with the side that would trade there.
 * @param {(side: Side, price: Decimal) => void} onPrice
 */
export function ladderPanel(onPrice) {
  const [range, body] = [h("span"), h("div")];
  onButton(body, ({ side, price }) => price && onPrice(side === "buy" ? "sell" : "buy", price));
  const element = panel("Depth", range, body, hint("Each piece of a bar is an order. Yours are solid."));
  element.classList.add("depth");
  return {
    element,
    /** @param {Market & {book: Book}} market */
    show({ book, own: yours }) {
      const levels = [...book.asks, ...book.bids];
      const written = aligned([book.last, book.low, book.high, ...levels.map((level) => level.price)]);
      const largest = Math.max(...levels.map((level) => Number(level.quantity)));
      /**
       * Empty rows keep the best prices in their place.
       * @param {Side} side
       * @param {Level[]} own
       */
      const rows = (side, own) =>
        Array.from({ length: LEVELS }, (_, index) => {
          const level = own[index];
          return level
            ? row(side, level, written, bar(level, yours, largest))
            : h("tr", { class: "blank" }, h("td", { colspan: 3 }));
        });
      const last = book.last
        ? ["last ", h("strong", {}, written(book.last))]
        : levels.length > 0
          ? "no trade yet"
          : "The book is empty.";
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
            rows("sell", book.asks).reverse(),
            h("tr", { class: "last" }, h("td", { colspan: 3 }, last)),
            rows("buy", book.bids),
          ),
        ),
      );
    },
  };
}

/**
 * @param {Side} side
 * @param {Level} level
 * @param {(price: Decimal) => string} written
 * @param {HTMLElement} pieces
 */
function row(side, { price, quantity, orders }, written, pieces) {
  const size = h("div", { class: "size", title: count(orders, "order") }, h("span", {}, grouped(quantity)), h("div", {}, pieces));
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
 * @param {Level} level
 * @param {Order[]} yours
 * @param {number} largest
 */
function bar({ quantity, queue = [] }, yours, largest) {
  const first = queue.slice(0, MOST_PIECES);
  const rest = first.reduce((left, order) => left - BigInt(order.leaves), BigInt(quantity));
  return h(
    "div",
    { class: "bar", "--share": Number(quantity) / largest },
    first.map(({ id, leaves }) => h("i", { "--size": leaves, class: yours.some((order) => order.id === id) && "own" })),
    rest > 0 && h("i", { "--size": String(rest) }),
  );
}
