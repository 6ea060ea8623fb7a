import { about, get } from "../frame/api.js";
import { badge, hint, panel, unknown } from "../parts/blocks.js";
import { fill, h, percent, svg } from "../parts/dom.js";
import { choice, field, liveForm, number, valuesOf } from "../parts/fields.js";
import { Slot } from "../parts/slot.js";
import { aligned } from "../parts/words.js";
import { citation, furtherNotes, noteOn, sourceOf } from "./sources.js";

const [TOP, LABELS] = [24, 22];

/** The tick against the premium, and a price to try on it. */
export function ticksPanel() {
  const [clause, plot, answer] = [citation(), h("div"), new Slot({ class: "answer", "aria-live": "polite" })];
  const channel = choice("channel", { book: "Order book", tes: "TES", enlight: "EnLight" });
  const form = liveForm(ask, field("Try a price", number("price")), field("Channel", channel), answer.element);
  /** @type {Product} */
  let shown;

  function ask() {
    const values = valuesOf(form);
    if (values.price) {
      answer.load(async (signal) => verdict(await get(about(shown.product, "tick"), { ...values, on: shown.on }, signal), shown));
    } else {
      answer.show();
    }
  }

  return {
    element: panel("Ticks", clause.element, plot, form),
    /** @param {Product} product */
    show(product) {
      shown = product;
      clause.show(sourceOf(product, "ticks"));
      const none = hint("The tick is ", unknown(), " on this day.");
      fill(plot, product.ticks ? ladderPlot(product.ticks, product) : none, noteOn(product, "ticks"));
      form.hidden = !product.ticks;
      ask();
    },
  };
}

/**
 * @param {TickAnswer} answer
 * @param {Product} product
 */
function verdict(answer, product) {
  const { valid, tick, below, above } = answer;
  const known = valid ? badge("pass", "valid") : badge("reject", "not valid");
  const nearest = [below, above].filter((price) => price !== null).map(aligned([below, above, tick]));
  return [
    valid === null ? badge("unknown") : known,
    tick && ` The ${product.ticks_complete ? "tick" : "smallest increment"} ${valid === null ? "may be" : "is"} ${tick}.`,
    valid === false && [" Nearest: ", h("strong", {}, nearest.join(", ")), "."],
    furtherNotes(answer, product),
  ];
}

/**
 * Bands get the same width, since thresholds lie orders of magnitude apart. Heights are to scale.
 * @param {TickStep[]} steps
 * @param {Product} product
 */
function ladderPlot(steps, product) {
  const axis = product.class?.endsWith("option") ? "premium" : "price";
  const first = product.ticks_complete === false ? "tick unknown, but a multiple of" : "tick";
  const floor = TOP + (steps.length > 1 ? 84 : 20);
  const height = floor + LABELS;
  const coarsest = Math.max(...steps.map((step) => Number(step.tick)));
  const bands = steps.map(({ from, tick }, index) => {
    const [x1, middle, x2] = [0, 0.5, 1].map((part) => percent((index + part) / steps.length));
    const y = floor - ((floor - TOP) * Number(tick)) / coarsest;
    return [
      svg("rect", { class: "area", x: x1, y, width: percent(1 / steps.length), height: floor - y }),
      svg("line", { class: "series", x1, x2, y1: y, y2: y }),
      svg("text", { class: "value", x: middle, y: y - 7, "text-anchor": "middle" }, index === 0 ? `${first} ${tick}` : tick),
      svg("line", { class: "axis", x1, x2: x1, y1: y, y2: floor + 5 }),
      index > 0 && svg("circle", { class: "dot", cx: x1, cy: y, r: 3.5 }),
      svg("text", { x: x1, y: height - 4, "text-anchor": index === 0 ? "start" : "middle" }, from),
    ];
  });
  const words = steps.map(({ from, tick }) => `${tick} from ${from}`).join(", ");
  return svg(
    "svg",
    { class: "plot", height, role: "img", "aria-label": `Tick against ${axis}: ${words}` },
    bands,
    svg("line", { class: "axis", x1: 0, x2: "100%", y1: floor, y2: floor }),
    svg("text", { x: "100%", y: height - 4, "text-anchor": "end" }, `${axis} →`),
  );
}
