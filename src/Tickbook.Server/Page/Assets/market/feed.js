import { get, lines, request } from "../frame/api.js";
import { isSpread, seriesOf } from "./series.js";

export const ACCOUNT = "page";
export const LEVELS = 10;
export const TRADES = 200;

const FILLS = 50;
const SHORTEST_PAUSE = 250;
const LONGEST_PAUSE = 1000;

/**
 * Follows one book until the signal ends it. An event makes the page ask the venue again, at most four times a second.
 * The page shows only the venue's answers, so it keeps no copy of the book that could go wrong.
 * @param {Series | null} asked Without one, the first book that the venue has.
 * @param {AbortSignal} signal
 * @param {(market: Market) => void} onMarket
 * @param {(error: unknown) => void} onFault
 */
export async function follow(asked, signal, onMarket, onFault) {
  let series = asked;
  let isListening = false;
  let wake = () => {};
  while (!signal.aborted) {
    const news = new Promise((resolve) => {
      wake = () => resolve(null);
    });
    try {
      const market = await look(series, signal);
      onMarket(market);
      series ??= market.book && seriesOf(market.book);
      if (series && !isListening) {
        isListening = true;
        listen(series, signal, () => wake()).then(() => {
          isListening = false;
        });
      }
    } catch (error) {
      if (!signal.aborted) {
        onFault(error);
      }
    }
    await Promise.all([pause(SHORTEST_PAUSE), Promise.race([news, pause(LONGEST_PAUSE)])]);
  }
}

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * @param {Series | null} asked
 * @param {AbortSignal} signal
 * @returns {Promise<Market>}
 */
async function look(asked, signal) {
  const [{ time, paused }, { books }, account] = await Promise.all([
    get("clock", {}, signal),
    get("books", {}, signal),
    lookAtAccount(signal),
  ]);
  const venue = { time, paused, books, ...account };
  const series = asked ?? (books[0] ? seriesOf(books[0]) : null);
  if (!series) {
    return { ...venue, book: null, trades: [], legs: [] };
  }
  const exact = { ...series, version: series.version ?? "0" };
  const [book, page] = await Promise.all([
    get("book", { ...series, levels: `${LEVELS}`, queue: "true" }, signal),
    get("trades", { ...exact, order: "desc", limit: `${TRADES}` }, signal),
  ]);
  // A query that leaves out a part of the series, as a future's does, matches every value of it.
  const trades = page.trades.filter(isOf(book));
  return { ...venue, book, trades, legs: isSpread(book) ? await legsOfLatest(trades, signal) : [] };
}

/** @param {AbortSignal} signal */
async function lookAtAccount(signal) {
  const [own, offered, fills, { positions }] = await Promise.all([
    get("orders", { account: ACCOUNT }, signal),
    get("orders", { counterparty: ACCOUNT }, signal),
    get("trades", { account: ACCOUNT, order: "desc", limit: `${FILLS}` }, signal),
    get("positions", { account: ACCOUNT }, signal),
  ]);
  return { own: own.orders, offered: offered.orders, fills: fills.trades, positions };
}

/**
 * The legs of a spread's fill are the trades of its order that come before it, and after that order's previous fill.
 * @param {Trade[]} newestFirst
 * @param {AbortSignal} signal
 */
async function legsOfLatest([latest, ...earlier], signal) {
  if (!latest) {
    return [];
  }
  const previous = earlier.find((fill) => fill.id === latest.id || fill.contra_id === latest.id);
  const after = Math.max(Number(previous?.seq ?? 0), Number(latest.seq) - TRADES);
  /** @type {{trades: Trade[]}} */
  const { trades } = await get("trades", { product: latest.product, after: `${after}`, limit: `${TRADES}` }, signal);
  return trades.filter((leg) => Number(leg.seq) < Number(latest.seq) && (leg.id === latest.id || leg.contra_id === latest.id));
}

/**
 * @param {Series} series
 * @returns {(other: Series) => boolean}
 */
const isOf = (series) => (other) => JSON.stringify(seriesOf(other)) === JSON.stringify(seriesOf(series));

/**
 * @param {Series} series
 * @param {AbortSignal} signal
 * @param {() => void} onEvent
 */
async function listen(series, signal, onEvent) {
  try {
    for await (const _ of lines(await request("events", { ...series }, { signal }))) {
      onEvent();
    }
  } catch {
    // The next request for the book reports what broke the stream, and opens it again.
  }
}
