const GROUPED = new Intl.NumberFormat("en-GB");

/** @type {Record<string, string>} */
const FIELDS = {
  max_term_months: "Longest term",
  group_markets: "Group's markets",
  off_book_ticks: "Off-book ticks",
  isin: "ISIN",
  underlying_isin: "Underlying's ISIN",
  max_quantity: "Largest quantity",
  cycle: "Listing cycle",
  closures: "Closed on",
};

/** @param {number | bigint | string} whole */
export const grouped = (whole) => GROUPED.format(BigInt(whole));

/**
 * @param {number | string} whole
 * @param {string} noun
 */
export const count = (whole, noun) => `${grouped(whole)} ${noun}${Number(whole) === 1 ? "" : "s"}`;

/** @param {string} name Of a field, such as `contract_size`. */
export const title = (name) => FIELDS[name] ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

/** @param {Dated} amendment */
export const when = ({ not_before, effective }) => (not_before ? `${not_before} to ${effective}` : effective);

/**
 * Writes prices with as many decimals as the longest of them, so that a column lines up. No digit is changed.
 * @param {readonly (Decimal | null | undefined)[]} prices
 * @returns {(price: Decimal) => string}
 */
export function aligned(prices) {
  const decimals = prices.reduce((most, price) => Math.max(most, price?.split(".")[1]?.length ?? 0), 0);
  return (price) => {
    const [whole, fraction = ""] = price.split(".");
    return decimals === 0 ? price : `${whole}.${fraction.padEnd(decimals, "0")}`;
  };
}
