import { panel, table, unknown } from "../parts/blocks.js";
import { fill, h } from "../parts/dom.js";
import { count, title } from "../parts/words.js";
import { noteOn, sourceOf } from "./sources.js";

/** @import { Content } from "../parts/dom.js" */
/** @typedef {[field: string, value: Content]} Fact */

/** @param {Rulebook} rulebook */
export function factsPanel(rulebook) {
  const body = h("div", { class: "facts" });
  return {
    element: panel("Facts", null, body),
    /** @param {Product} product */
    show(product) {
      /** @type {import("../parts/blocks.js").Column<Fact>[]} */
      const columns = [
        ["Rule", ([field]) => title(field), "muted"],
        ["Value", ([field, value]) => [h("p", {}, value ?? unknown()), noteOn(product, field)]],
        ["Clause", ([field]) => sourceOf(product, field)?.clause, "muted"],
        ["Basis", ([field]) => since(sourceOf(product, field), rulebook), "muted"],
      ];
      fill(body, table("Facts", columns, factsOf(product)));
    },
  };
}

/**
 * How a fact is known, and since when. A fact of the rulebook's first day began on that day or an unknown earlier one.
 * @param {Source | undefined} source
 * @param {Rulebook} rulebook
 */
function since(source, rulebook) {
  if (!source) {
    return null;
  }
  const isExact = !source.not_before && source.effective !== rulebook.amendments[0]?.effective;
  const day = source.observed_on ? `on ${source.observed_on}` : `${isExact ? "from" : "by"} ${source.effective}`;
  const basis = h("span", { class: source.basis === "assumed" && "unknown" }, source.basis);
  return h("span", { title: `${source.amendment}. ${source.citation}` }, basis, " ", h("span", { class: "whole" }, day));
}

/** @param {string | null} list Of dates, which must not break at their hyphens. */
const dates = (list) => list?.split(/(?<=,) /).flatMap((date) => [h("span", { class: "whole" }, date), " "]);

/**
 * Ticks, strikes, hours and the entry interval have panels of their own.
 * @param {Product} product
 * @returns {Fact[]}
 */
function factsOf(product) {
  const { tes, enlight } = product.block_minimum;
  /** @type {Fact[]} */
  const rare = [
    ["group", product.group],
    ["cash_market", product.cash_market],
    ["max_term_months", product.max_term_months && count(product.max_term_months, "month")],
    ["group_markets", product.group_markets],
    ["off_book_ticks", product.off_book_ticks],
    ["listed_expiries", dates(product.listed_expiries)],
    ["underlying_isin", product.underlying_isin],
    ["linked", product.linked],
    ["order_types", product.order_types],
    ["extended_range", product.extended_range],
    ["vendor_roots", product.vendor_roots],
  ];
  return [
    ["class", product.class],
    ["isin", product.isin],
    ["currency", product.currency],
    ["contract_size", product.contract_size],
    ["allocation", product.allocation],
    ["path_priority", product.path_priority],
    ["block_minimum", (tes ?? enlight) && ["TES ", tes ?? unknown(), ", EnLight ", enlight ?? unknown()]],
    ["spread_ticks", product.spread_ticks],
    ["max_quantity", product.max_quantity],
    ["cycle", product.cycle],
    ["last_trading_day", product.last_trading_day],
    ["last_time", product.last_time],
    ["closures", dates(product.closures)],
    ...rare.filter(([, value]) => value),
  ];
}
