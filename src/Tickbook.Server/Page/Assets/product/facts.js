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
        ["In force", ([field]) => since(sourceOf(product, field), rulebook), "muted"],
      ];
      fill(body, table("Facts", columns, factsOf(product)));
    },
  };
}

/**
 * What holds when the rulebook starts is older than that, by an unknown time.
 * @param {Source | undefined} source
 * @param {Rulebook} rulebook
 */
function since(source, rulebook) {
  const isExact = !source?.not_before && source?.effective !== rulebook.amendments[0]?.effective;
  return source && h("span", { title: `${source.amendment}. ${source.citation}` }, isExact ? "from " : "by ", source.effective);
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
    ["group_markets", product.group_markets],
    ["off_book_ticks", product.off_book_ticks],
    ["listed_expiries", dates(product.listed_expiries)],
  ];
  return [
    ["class", product.class],
    ["group", product.group],
    ["cash_market", product.cash_market],
    ["currency", product.currency],
    ["contract_size", product.contract_size],
    ["max_term_months", product.max_term_months && count(product.max_term_months, "month")],
    ["allocation", product.allocation],
    ["path_priority", product.path_priority],
    ["block_minimum", (tes ?? enlight) && ["TES ", tes ?? unknown(), ", EnLight ", enlight ?? unknown()]],
    ["last_trading_day", product.last_trading_day],
    ["closures", dates(product.closures)],
    ...rare.filter(([, value]) => value),
  ];
}
