import { go } from "../frame/address.js";
import { Refusal } from "../frame/api.js";
import { empty } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { refresh } from "../parts/live.js";
import { failure, Slot } from "../parts/slot.js";
import { fillsPanel, positionPanel } from "./account.js";
import { allocationPanel } from "./allocation.js";
import { booksPanel } from "./books.js";
import { clockBar } from "./clock.js";
import { follow } from "./feed.js";
import { ladderPanel } from "./ladder.js";
import { legsPanel } from "./legs.js";
import { blocksPanel, ordersPanel } from "./orders.js";
import { addressOf, isSpread, seriesIn } from "./series.js";
import { ticketPanel } from "./ticket.js";
import { tradesPanel } from "./trades.js";

/**
 * The Market view: books, trades and own orders, kept up to date.
 * @param {Rulebook} rulebook
 * @returns {import("../main.js").View}
 */
export function marketView(rulebook) {
  const panels = marketPanels(rulebook);
  const [body, fault] = [new Slot(), h("div", { hidden: true })];
  const element = h("div", { class: "view" }, h("h1", { class: "unseen" }, "Market"), fault, body.element);
  let following = new AbortController();
  /** @type {Series | null} */
  let series = null;

  /** @param {Market} market */
  function show(market) {
    fault.hidden = true;
    panels.element.classList.remove("stale");
    panels.show(market);
    if (!panels.element.isConnected) {
      body.show(panels.element);
    }
  }

  /** @param {unknown} error */
  function showFault(error) {
    fault.hidden = false;
    panels.element.classList.add("stale");
    const isWrongSeries = series && error instanceof Refusal && Number(error.problem.status) < 500;
    refresh(
      fault,
      failure(error),
      isWrongSeries && h("p", { class: "ways" }, h("a", { href: "?view=market" }, "Show the first book")),
    );
    if (!panels.element.isConnected) {
      body.show();
    }
  }

  // A hidden tab closes its event stream, because a browser allows only six connections to a server.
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
function marketPanels(rulebook) {
  const ticket = ticketPanel((order) => go(addressOf(order)));
  const clock = clockBar(rulebook.demo);
  const books = booksPanel();
  const ladder = ladderPanel(ticket.take);
  const allocation = allocationPanel();
  const legs = legsPanel();
  const trades = tradesPanel();
  const account = [ordersPanel(), blocksPanel(), fillsPanel(), positionPanel()];
  const nothing = empty(
    "No book has an order yet.",
    "Send one from the ticket, over FIX or over HTTP, or start ",
    h("code", {}, "tickbook serve --demo"),
    " to see a market at work.",
  );
  const entry = h("div", { class: "stack entry" }, books.element, ticket.element);
  const tape = h("div", { class: "stack tape" }, allocation.element, legs.element, trades.element);
  const columns = h("div", { class: "columns" }, entry, nothing, ladder.element, tape);
  const accountRow = h("div", { class: "account" }, ...account.map((part) => part.element));
  return {
    element: h("div", { class: "stack market" }, clock.element, columns, accountRow),
    /** @param {Market} market */
    show(market) {
      const { book } = market;
      nothing.hidden = book !== null;
      ladder.element.hidden = book === null;
      tape.hidden = book === null;
      for (const part of [clock, books, ticket, ...account]) {
        part.show(market);
      }
      if (book) {
        allocation.element.hidden = isSpread(book);
        legs.element.hidden = !isSpread(book);
        for (const part of [ladder, allocation, legs, trades]) {
          part.show({ ...market, book });
        }
      }
    },
  };
}
