import { about, get } from "../frame/api.js";
import { hint, panel, scroller, table, unknown } from "../parts/blocks.js";
import { fill, h } from "../parts/dom.js";
import { field, input, liveForm, number, valuesOf } from "../parts/fields.js";
import { Slot } from "../parts/slot.js";
import { aligned, count } from "../parts/words.js";
import { citation, furtherNotes, noteOn, sourceOf } from "./sources.js";

/** The strike grid by term, and the strikes of a contract. */
export function strikesPanel() {
  const [clause, grid, answer] = [citation(), h("div"), new Slot({ class: "answer", "aria-live": "polite" })];
  const expiry = field("List the strikes of", input("expiry", { placeholder: "YYYY-MM" }));
  const form = liveForm(ask, expiry, field("From", number("from")), field("To", number("to")), answer.element);
  /** @type {Product} */
  let shown;

  function ask() {
    const values = valuesOf(form);
    if (Object.values(values).every(Boolean)) {
      answer.load(async (signal) =>
        listing(await get(about(shown.product, "strikes"), { ...values, on: shown.on }, signal), shown),
      );
    } else {
      answer.show();
    }
  }

  const element = panel("Strikes", clause.element, grid, form);
  return {
    element,
    /** @param {Product} product */
    show(product) {
      shown = product;
      clause.show(sourceOf(product, "strikes"));
      const terms = product.strike_grid && h("div", { class: "terms" }, product.strike_grid.map(termTable));
      fill(grid, terms ?? hint("The strike grid is ", unknown(), " on this day."), noteOn(product, "strikes"));
      form.hidden = !terms;
      element.hidden = !terms && product.class?.endsWith("future") === true;
      ask();
    },
  };
}

/** @param {StrikeColumn} column */
function termTable({ term_from: first, term_to: last, bands }) {
  const months =
    last === null ? `from ${count(first, "month")}` : `${first === last ? "" : `${first} to `}${count(last, "month")}`;
  const heading = first === "1" && last === null ? "Any term" : `Term ${months}`;
  /** @type {import("../parts/blocks.js").Column<StrikeBand>[]} */
  const columns = [
    ["Above", (band) => band.above, "number muted"],
    ["Up to", (band) => band.up_to ?? "any", "number"],
    ["Step", (band) => band.step, "number strong"],
  ];
  return h("div", {}, h("h3", {}, heading), table(heading, columns, bands));
}

/**
 * @param {StrikesAnswer} answer
 * @param {Product} product
 */
function listing(answer, product) {
  const { strikes, term_months: term } = answer;
  const list = strikes?.map(aligned(strikes)).join("  ");
  return [
    strikes && term && `${count(strikes.length, "strike")} at a term of ${count(term, "month")}.`,
    list && scroller("Listed strikes", h("p", { class: "strikes" }, list)),
    furtherNotes(answer, product),
  ];
}
