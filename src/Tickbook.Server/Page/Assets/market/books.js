import { hint, panel, scroller, table } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { refresh } from "../parts/live.js";
import { aligned, count } from "../parts/words.js";
import { withSynthetic } from "./ladder.js";
import { addressOf, nameOf } from "./series.js";

const MOST_SHOWN = 200;

export function booksPanel() {
  const [total, body] = [h("span"), h("div", { class: "books" })];
  return {
    element: panel("Books", total, body),
    /** @param {Market} market */
    show({ books, book: chosen }) {
      /** @param {Book} book */
      const isChosen = (book) => chosen !== null && nameOf(book) === nameOf(chosen);
      /** @type {import("../parts/blocks.js").Column<Book>[]} */
      const columns = [
        ["Series", (book) => h("a", { href: addressOf(book), "aria-current": isChosen(book) && "true" }, nameOf(book))],
        ["Allocation", (book) => book.allocation, "muted"],
        ["Bid", (book) => best(book, withSynthetic("buy", book.bids, book.synthetic_bids)), "number buy"],
        ["Ask", (book) => best(book, withSynthetic("sell", book.asks, book.synthetic_asks)), "number sell"],
      ];
      const list = table("Books", columns, books.slice(0, MOST_SHOWN));
      total.textContent = books.length > MOST_SHOWN ? `the first ${MOST_SHOWN} of ${count(books.length, "book")}` : "";
      refresh(body, books.length > 0 ? scroller("List of books", list) : hint("None yet."));
    },
  };
}

/**
 * @param {Book} book
 * @param {Level[]} side
 */
function best(book, [level]) {
  const written = aligned([level?.price, book.bids[0]?.price, book.asks[0]?.price, book.last]);
  return level && (level.price ? written(level.price) : "market");
}
