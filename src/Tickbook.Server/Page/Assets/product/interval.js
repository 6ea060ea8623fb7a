import { about, get } from "../frame/api.js";
import { hint, panel, unknown } from "../parts/blocks.js";
import { fill, h } from "../parts/dom.js";
import { field, input, liveForm, number, valuesOf } from "../parts/fields.js";
import { Slot } from "../parts/slot.js";
import { aligned, title } from "../parts/words.js";
import { citation, furtherNotes, noteOn, sourceOf } from "./sources.js";

/** The prices at which a block trade may be entered, from the market's values as they are typed. */
export function intervalPanel() {
  const [clause, rule, answer] = [citation(), h("div"), new Slot({ class: "answer wide", "aria-live": "polite" })];
  const form = liveForm(
    ask,
    field("Settlement", number("settlement")),
    field("Margin", input("margin", { placeholder: "15 or 10%" })),
    ["high", "low", "synthetic_high", "synthetic_low"].map((name) =>
      field(title(name), number(name, { placeholder: "optional" })),
    ),
    answer.element,
  );
  /** @type {Product} */
  let shown;

  function ask() {
    const values = valuesOf(form);
    if (values.settlement && values.margin) {
      answer.load(async (signal) =>
        limits(await get(about(shown.product, "interval"), { ...values, on: shown.on }, signal), shown),
      );
    } else {
      answer.show(hint("Type the previous day's settlement price and the margin parameter."));
    }
  }

  return {
    element: panel("Entry interval", clause.element, rule, form),
    /** @param {Product} product */
    show(product) {
      shown = product;
      clause.show(sourceOf(product, "entry_interval"));
      const words = product.entry_interval
        ? h("p", {}, `${product.entry_interval}.`)
        : hint("The entry interval is ", unknown(), ".");
      fill(rule, words, noteOn(product, "entry_interval"));
      form.hidden = !product.entry_interval;
      ask();
    },
  };
}

/**
 * @param {IntervalAnswer} answer
 * @param {Product} product
 */
function limits(answer, product) {
  const { lower, upper } = answer;
  const written = aligned([lower, upper]);
  return [
    lower && upper
      ? [
          "A block trade may be entered from ",
          h("strong", {}, written(lower)),
          " to ",
          h("strong", {}, written(upper)),
          ", both included.",
        ]
      : unknown(),
    furtherNotes(answer, product),
  ];
}
