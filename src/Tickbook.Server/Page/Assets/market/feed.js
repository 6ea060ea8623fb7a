import { get, lines, request } from "../frame/api.js";
import { seriesOf } from "./series.js";

export const ACCOUNT = "page";
export const LEVELS = 10;
export const TRADES = 200;

const SHORTEST_PAUSE = 250;
const LONGEST_PAUSE = 1000;

/**
 * Follows one book until the signal ends it. An event only says when to look: what is shown is always the venue's own
 * answer, so the page keeps no book that could drift, and a flood of orders costs it four looks a second.
 * @param {Series | null} asked Without one, the first book that the venue has.
 * @param {AbortSignal} signal
 * @param {(market: Market) => void} onMarket
 * @param {(error: unknown) => void} onFault
 */
export async function follow(asked, signal, onMarket, onFault) {
  let [series, isListening, wake] = [asked, false, () => {}];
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
  const [{ time }, { books }, { orders: own }] = await Promise.all([
    get("clock", {}, signal),
    get("books", {}, signal),
    get("orders", { account: ACCOUNT }, signal),
  ]);
  const series = asked ?? (books[0] ? seriesOf(books[0]) : null);
  if (!series) {
    return { time, books, own, book: null, trades: [] };
  }
  const exact = { ...series, version: series.version ?? "0" };
  const [book, { trades }] = await Promise.all([
    get("book", { ...series, levels: `${LEVELS}`, queue: "true" }, signal),
    get("trades", { ...exact, order: "desc", limit: `${TRADES}` }, signal),
  ]);
  // A query that leaves out a part of the series, as a future's does, matches every value of it.
  return { time, books, own, book, trades: trades.filter(isOf(book)) };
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
    // The next look reports whatever broke the stream, and listens again.
  }
}
