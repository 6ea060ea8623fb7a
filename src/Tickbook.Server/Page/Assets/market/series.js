import { query } from "../frame/address.js";

/**
 * @param {Series} series
 * @returns {Series} The series alone, out of a book or an order.
 */
export const seriesOf = ({ product, expiry, strike, put_call, version }) => ({
  product,
  expiry,
  strike,
  put_call,
  version: version === "0" ? null : version,
});

/**
 * @param {URLSearchParams} address
 * @returns {Series | null}
 */
export function seriesIn(address) {
  const [product, expiry, strike] = [address.get("product"), address.get("expiry"), address.get("strike")];
  return product ? { product, expiry, strike, put_call: address.get("put_call"), version: address.get("version") } : null;
}

/** @param {Series} series */
export const addressOf = (series) => query({ view: "market", ...seriesOf(series) });

/** @param {Series} series */
export function nameOf(series) {
  const { product, expiry, strike, put_call, version } = seriesOf(series);
  return [product, expiry, strike, put_call, version && `v${version}`].filter(Boolean).join(" ");
}

/** @param {string} time With Frankfurt's offset, as the venue gives it. */
export const timeOfDay = (time) => time.slice(11, 19);

/** @param {Series} series */
export const isSpread = (series) => series.expiry?.includes("/") === true;

/**
 * @param {Side} side
 * @returns {Side}
 */
export const opposite = (side) => (side === "buy" ? "sell" : "buy");
