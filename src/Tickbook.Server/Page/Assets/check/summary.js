import { hint, notes, panel } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { count, grouped } from "../parts/words.js";

/** @type {Outcome[]} */
export const OUTCOMES = ["error", "reject", "unknown", "warn", "pass"];

/**
 * @param {string} name
 * @param {Summary} summary
 * @param {HTMLElement} download
 */
export function summaryPanel(name, { rows, verdicts, unchecked, notes: remarks }, download) {
  const shares = OUTCOMES.filter((outcome) => verdicts[outcome] !== "0");
  const skipped = Object.entries(unchecked).map(([rule, times]) => `${rule} in ${count(times, "row")}`);
  const figures = OUTCOMES.map((outcome) =>
    h(
      "div",
      { "data-kind": shares.includes(outcome) ? outcome : "none" },
      h("dt", {}, outcome),
      h("dd", {}, grouped(verdicts[outcome])),
    ),
  );
  return panel(
    "Summary",
    h("span", { role: "status" }, `${name}: ${count(rows, "row")}`),
    h("div", { class: "totals" }, h("dl", {}, figures), download),
    h(
      "div",
      { class: "shares" },
      shares.map((outcome) => h("span", { "data-kind": outcome, "--size": verdicts[outcome] })),
    ),
    h(
      "div",
      {},
      skipped.length > 0 && hint(`Not checked, for want of a rule or a value: ${skipped.join(", ")}.`),
      notes(remarks),
    ),
  );
}
