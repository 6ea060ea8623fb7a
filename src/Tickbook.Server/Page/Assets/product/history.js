import { difference } from "../changes/difference.js";
import { change } from "../frame/address.js";
import { hint, notes, panel } from "../parts/blocks.js";
import { dayNumber, dayOf } from "../parts/days.js";
import { fill, h, percent, svg } from "../parts/dom.js";
import { count, title, when } from "../parts/words.js";

const [LINE, HEIGHT] = [26, 52];

/**
 * The product's amendments on a line of time and in a list. A click on either moves the date.
 * @param {Rulebook} rulebook
 */
export function historyPanel(rulebook) {
  const [total, line, list] = [h("span"), h("div"), h("div")];
  let listed = "";
  return {
    element: panel("History", total, line, list),
    /**
     * @param {Product} product
     * @param {Change[]} changes
     */
    show(product, changes) {
      const amendments = changes.filter((one, index) => changes.findIndex((other) => isSame(one, other)) === index);
      total.textContent = count(changes.length, "change");
      fill(line, timeline(amendments, rulebook, product));
      // The list stays while only the date moves, so that its button keeps the focus.
      if (listed !== product.product) {
        listed = product.product;
        const entries = amendments.map((amendment) => entry(amendment, changes));
        fill(
          list,
          entries.length > 0 ? h("ol", { class: "history" }, entries) : hint("No amendment in the rulebook changes it."),
        );
      }
      const inForce = amendments.findLastIndex((amendment) => amendment.effective <= product.on);
      list.querySelectorAll(".history > li").forEach((item, index) => {
        item.ariaCurrent = index === inForce ? "date" : null;
        item.classList.toggle("later", index > inForce);
      });
    },
  };
}

/**
 * @param {Dated} one
 * @param {Dated} other
 */
const isSame = (one, other) => one.amendment === other.amendment && one.effective === other.effective;

/**
 * @param {Dated} amendment
 * @param {Change[]} changes
 */
function entry(amendment, changes) {
  const own = changes.filter((one) => isSame(one, amendment));
  const listing = own.find((one) => one.field === "product");
  const rows = (listing ? [listing] : own).map((one) => [
    h("dt", {}, title(one.field)),
    h("dd", {}, one === listing ? difference(one.before_text && "known", one.after_text && "known") : folded(one)),
  ]);
  return h(
    "li",
    {},
    h(
      "button",
      { type: "button", class: "link", click: () => change({ on: amendment.effective }) },
      h("strong", {}, when(amendment)),
      " ",
      h("span", {}, amendment.amendment),
    ),
    h("dl", {}, rows),
    notes([...new Set((listing ? [] : own).map((one) => one.note))]),
  );
}

/**
 * Folds a long change away, because a whole strike grid would push the other changes out of sight.
 * @param {Change} change
 */
function folded({ before_text: before, after_text: after }) {
  const shown = difference(before, after);
  return shown.classList.contains("long") ? h("details", {}, h("summary", {}, "Before and after"), shown) : shown;
}

/**
 * @param {Dated[]} amendments
 * @param {Rulebook} rulebook
 * @param {Product} product
 */
function timeline(amendments, rulebook, { on, complete_until }) {
  const first = dayNumber(rulebook.amendments[0]?.effective ?? on);
  const last = Math.max(first + 1, ...[rulebook.today, ...amendments.map((amendment) => amendment.effective)].map(dayNumber));
  /** @param {string} day */
  const share = (day) => Math.min(1, Math.max(0, (dayNumber(day) - first) / (last - first)));
  /** @param {string} day */
  const x = (day) => percent(share(day));
  const complete = x(complete_until ?? dayOf(last));
  const marks = amendments.map(({ effective, not_before, amendment }) => [
    not_before && svg("line", { class: "window", x1: x(not_before), x2: x(effective), y1: LINE, y2: LINE }),
    svg("circle", { class: "mark", cx: x(effective), cy: LINE, r: 5, "data-day": effective }, svg("title", {}, amendment)),
  ]);
  const plot = svg(
    "svg",
    { class: "plot timeline", height: HEIGHT, "aria-hidden": "true" },
    svg("line", { class: "known", x1: 0, x2: complete, y1: LINE, y2: LINE }),
    svg("line", { class: "axis dashed", x1: complete, x2: "100%", y1: LINE, y2: LINE }),
    years(first, last).map((year, index) => [
      svg("line", { class: "axis", x1: x(`${year}-01-01`), x2: x(`${year}-01-01`), y1: LINE, y2: LINE + 8 }),
      index % 2 === 0 && svg("text", { x: x(`${year}-01-01`), y: HEIGHT - 4, "text-anchor": "middle" }, String(year)),
    ]),
    svg("line", { class: "cursor", x1: x(on), x2: x(on), y1: LINE - 11, y2: LINE + 9 }),
    svg("text", { class: "value", x: x(on), y: 11, "text-anchor": anchorAt(share(on)) }, on),
    marks,
  );
  plot.addEventListener("click", (event) => {
    const { left, width } = plot.getBoundingClientRect();
    const marked = event.target instanceof SVGElement ? event.target.dataset.day : undefined;
    change({ on: marked ?? dayOf(first + ((event.clientX - left) / width) * (last - first)) });
  });
  return plot;
}

/**
 * Keeps a label near an end of the line inside the plot.
 * @param {number} share
 */
function anchorAt(share) {
  if (share < 0.1) {
    return "start";
  }
  return share > 0.9 ? "end" : "middle";
}

/**
 * The years that begin between two days.
 * @param {number} first
 * @param {number} last
 */
function years(first, last) {
  const before = Number(dayOf(first).slice(0, 4));
  return Array.from({ length: Number(dayOf(last).slice(0, 4)) - before }, (_, index) => before + index + 1);
}
