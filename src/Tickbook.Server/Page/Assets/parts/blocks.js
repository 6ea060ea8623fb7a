import { h } from "./dom.js";

/** @import { Content } from "./dom.js" */

/**
 * @param {string} title
 * @param {Content} aside What stands at the right of the title.
 * @param {Content[]} content
 */
export const panel = (title, aside, ...content) =>
  h("section", { class: "panel", "aria-label": title }, h("header", {}, h("h2", {}, title), aside), ...content);

/**
 * @param {string} title
 * @param {Content[]} help
 */
export const empty = (title, ...help) =>
  h("div", { class: "state empty" }, h("p", { class: "lead" }, title), help.length > 0 && h("p", {}, ...help));

/** @param {Content[]} content */
export const notice = (...content) => h("p", { class: "notice" }, ...content);

/** @param {Content[]} content */
export const hint = (...content) => h("p", { class: "hint" }, ...content);

/** @param {readonly (string | null | undefined)[]} texts */
export const notes = (texts) => texts.map((text) => text && h("p", { class: "note" }, text));

export const unknown = () => h("span", { class: "unknown" }, "unknown");

/**
 * @param {string} kind A verdict or a phase, which gives the colour.
 * @param {string} [text]
 */
export const badge = (kind, text = kind) => h("span", { class: "badge", "data-kind": kind }, text);

/**
 * @template Row
 * @typedef {[heading: string, cell: (row: Row) => Content, className?: string]} Column
 */

/**
 * @template Row
 * @param {string} label
 * @param {Column<Row>[]} columns
 * @param {readonly Row[]} rows
 */
export function table(label, columns, rows) {
  const headings = columns.map(([heading, , className]) => h("th", { scope: "col", class: className }, heading));
  /** @param {Row} row */
  const cells = (row) => columns.map(([, cell, className]) => h("td", { class: className }, cell(row)));
  const body = rows.map((row) => h("tr", {}, cells(row)));
  return h("table", { "aria-label": label }, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, body));
}

/**
 * A box that scrolls, by keyboard too.
 * @param {string} label
 * @param {Content[]} content
 */
export const scroller = (label, ...content) =>
  h("div", { class: "scroller", role: "group", tabindex: 0, "aria-label": label }, ...content);
