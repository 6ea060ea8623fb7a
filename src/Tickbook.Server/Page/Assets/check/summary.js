import { hint, notes, notice, panel } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { count, grouped } from "../parts/words.js";

/** @type {Outcome[]} */
export const OUTCOMES = ["error", "reject", "unknown", "warn", "pass"];

/**
 * @param {string} name
 * @param {Summary} summary
 * @param {HTMLElement} download
 */
export function summaryPanel(name, summary, download) {
  const { rows, verdicts } = summary;
  const shares = OUTCOMES.filter((outcome) => verdicts[outcome] !== "0");
  const skipped = Object.entries(summary.unchecked).map(([rule, times]) => `${rule} in ${count(times, "row")}`);
  const passedOver = Object.entries(summary.passed_over).map(([what, times]) => `${what} (${grouped(times)})`);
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
    h(
      "div",
      { class: "alerts" },
      summary.alerts.map((alert) => notice(alert)),
    ),
    h("div", { class: "totals" }, h("dl", {}, figures), download),
    h(
      "div",
      { class: "shares" },
      shares.map((outcome) => h("span", { "data-kind": outcome, "--size": verdicts[outcome] })),
    ),
    h(
      "div",
      {},
      rows !== "0" && hint(`Judged: ${share(summary.judged, rows)}. Checked in full: ${share(summary.checked_in_full, rows)}.`),
      passedOver.length > 0 && hint(`Passed over: ${passedOver.join(", ")}.`),
      skipped.length > 0 && hint(`Not checked, for want of a rule or a value: ${skipped.join(", ")}.`),
      notes(summary.notes),
    ),
  );
}

/**
 * The share is rounded down, so that only all rows are 100%.
 * @param {Decimal} part
 * @param {Decimal} whole
 */
function share(part, whole) {
  return `${Math.floor((1000 * Number(part)) / Number(whole)) / 10}% of the rows`;
}
