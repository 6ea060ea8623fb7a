import { go } from "../frame/address.js";
import { Refusal } from "../frame/api.js";
import { empty } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { refresh } from "../parts/live.js";
import { failure, Slot } from "../parts/slot.js";
import { allocationPanel } from "./allocation.js";
import { booksPanel } from "./books.js";
import { clockBar } from "./clock.js";
import { follow } from "./feed.js";
import { ladderPanel } from "./ladder.js";
import { ordersPanel } from "./orders.js";
import { addressOf, seriesIn } from "./series.js";
import { ticketPanel } from "./ticket.js";
import { tradesPanel } from "./trades.js";

/**
 * The venue, live.
 * @param {Rulebook} rulebook
 * @returns {import("../main.js").View}
 */
export function marketView(rulebook) {
  const floor = tradingFloor(rulebook);
  const [body, fault] = [new Slot(), h("div", { hidden: true })];
  const element = h("div", { class: "view" }, h("h1", { class: "unseen" }, "Market"), fault, body.element);
  let following = new AbortController();
  /** @type {Series | null} */
  let series = null;

  /** @param {Market} market */
  function show(market) {
    fault.hidden = true;
    floor.element.classList.remove("stale");
    floor.show(market);
    if (!floor.element.isConnected) {
      body.show(floor.element);
    }
  }

  /** @param {unknown} error */
  function showFault(error) {
    fault.hidden = false;
    floor.element.classList.add("stale");
    const isWrongSeries = series && error instanceof Refusal && Number(error.problem.status) < 500;
    refresh(
      fault,
      failure(error),
      isWrongSeries && h("p", { class: "ways" }, h("a", { href: "?view=market" }, "Show the first book")),
    );
    if (!floor.element.isConnected) {
      body.show();
    }
  }

  // A tab that is out of sight gives its connection back: a browser has only six for each server.
  function restart() {
    following.abort();
    following = new AbortController();
    if (!element.hidden && !document.hidden) {
      follow(series, following.signal, show, showFault);
    }
  }

  body.show(h("p", { class: "state loading", role: "status" }, "Loading…"));
  document.addEventListener("visibilitychange", restart);
  return {
    element,
    show(address) {
      series = seriesIn(address);
      restart();
    },
    hide: () => following.abort(),
  };
}

/** @param {Rulebook} rulebook */
function tradingFloor(rulebook) {
  const ticket = ticketPanel((order) => go(addressOf(order)));
  const [clock, books, orders] = [clockBar(rulebook.demo), booksPanel(), ordersPanel()];
  const [ladder, allocation, trades] = [ladderPanel(ticket.take), allocationPanel(), tradesPanel()];
  const nothing = empty(
    "No book has an order yet.",
    "Send one from the ticket, over FIX or over HTTP, or start ",
    h("code", {}, "tickbook serve --demo"),
    " to see a market at work.",
  );
  const desk = h("div", { class: "stack desk" }, books.element, ticket.element, orders.element);
  const tape = h("div", { class: "stack tape" }, allocation.element, trades.element);
  return {
    element: h("div", { class: "stack" }, clock.element, h("div", { class: "floor" }, desk, nothing, ladder.element, tape)),
    /** @param {Market} market */
    show(market) {
      const { book } = market;
      nothing.hidden = book !== null;
      ladder.element.hidden = tape.hidden = book === null;
      for (const part of [clock, books, ticket, orders]) {
        part.show(market);
      }
      for (const part of book ? [ladder, allocation, trades] : []) {
        part.show(/** @type {Market & {book: Book}} */ (market));
      }
    },
  };
}
