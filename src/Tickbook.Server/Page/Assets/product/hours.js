import { about, get } from "../frame/api.js";
import { badge, panel, unknown } from "../parts/blocks.js";
import { h, percent, svg } from "../parts/dom.js";
import { field, input, liveForm, valuesOf } from "../parts/fields.js";
import { Slot } from "../parts/slot.js";
import { furtherNotes } from "./sources.js";

const [BAR, GAP, LABELS] = [16, 4, 18];

/** The day's phases as a bar, for the product or for one contract. */
export function hoursPanel() {
  const [clause, answer] = [h("span"), new Slot({ "aria-live": "polite" })];
  const form = liveForm(ask, field("For the contract", input("expiry", { placeholder: "YYYY-MM" })));
  /** @type {Product} */
  let shown;

  function ask() {
    answer.load(async (signal) => {
      /** @type {HoursAnswer | undefined} */
      let hours;
      try {
        hours = await get(about(shown.product, "hours"), { ...valuesOf(form), on: shown.on }, signal);
        return hours && tradingDay(hours, shown);
      } finally {
        clause.textContent = hours?.clause ?? "";
      }
    });
  }

  return {
    element: panel("Hours", clause, h("div", { class: "beside" }, form, answer.element)),
    /** @param {Product} product */
    show(product) {
      shown = product;
      ask();
    },
  };
}

/**
 * @param {HoursAnswer} answer
 * @param {Product} product
 */
function tradingDay(answer, product) {
  const { open, phases, expiry, last_trading_day } = answer;
  return [
    h(
      "p",
      {},
      open ? badge("pass", "open") : badge("closed"),
      open && (phases ? " Frankfurt time." : [" The hours are ", unknown(), "."]),
      expiry && [" Last trading day: ", last_trading_day ? h("strong", {}, last_trading_day) : unknown(), "."],
    ),
    phases && phases.length > 0 && [phaseBar(phases), legend(phases)],
    furtherNotes(answer, product),
  ];
}

/** @param {string} time */
const hourOf = (time) => Number(time.slice(0, 2)) + Number(time.slice(3, 5)) / 60;

/**
 * The order book's phases above the off-book ones. The legend says the same in words.
 * @param {Period[]} periods
 */
function phaseBar(periods) {
  const first = Math.floor(Math.min(...periods.map((period) => hourOf(period.from))));
  const last = Math.ceil(Math.max(...periods.map((period) => hourOf(period.until))));
  /** @param {Period} period */
  const rowOf = (period) => (period.phase.startsWith("off-book") ? 1 : 0);
  const floor = (Math.max(...periods.map(rowOf)) + 1) * (BAR + GAP);
  const bars = periods.map((period) => {
    const [x, width] = [hourOf(period.from) - first, hourOf(period.until) - hourOf(period.from)].map((hours) =>
      percent(hours / (last - first)),
    );
    return svg("rect", { class: "phase", "data-kind": period.phase, x, width, y: rowOf(period) * (BAR + GAP), height: BAR });
  });
  const hours = Array.from({ length: last - first + 1 }, (_, index) => {
    const [x, hour] = [percent(index / (last - first)), first + index];
    return [
      svg("line", { class: "axis", x1: x, x2: x, y1: floor, y2: floor + 4 }),
      hour % 2 === 0 && svg("text", { x, y: floor + LABELS - 2, "text-anchor": "middle" }, String(hour).padStart(2, "0")),
    ];
  });
  return svg("svg", { class: "plot phases", height: floor + LABELS, "aria-hidden": "true" }, bars, hours);
}

/** @param {Period[]} periods */
const legend = (periods) =>
  h(
    "ul",
    { class: "legend" },
    periods.map(({ phase, from, until }) =>
      h("li", { "data-kind": phase }, h("span", { class: "muted" }, phase), ` ${from}–${until}`),
    ),
  );
