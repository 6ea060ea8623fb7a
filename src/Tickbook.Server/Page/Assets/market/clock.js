import { query } from "../frame/address.js";
import { send } from "../frame/api.js";
import { badge } from "../parts/blocks.js";
import { weekday } from "../parts/days.js";
import { h } from "../parts/dom.js";
import { field, input } from "../parts/fields.js";
import { refresh } from "../parts/live.js";
import { Slot } from "../parts/slot.js";
import { nameOf, timeOfDay } from "./series.js";

/**
 * The book's name and phase and the venue's clock, with the means to move them on.
 * @param {boolean} isDemo
 */
export function clockBar(isDemo) {
  const name = h("div", { class: "headline" });
  const clock = h("p", { class: "clock" });
  const outcome = new Slot();
  const time = input("time", { placeholder: "YYYY-MM-DD HH:MM", class: "roomy", required: true });
  let product = "";
  let isPaused = false;

  /**
   * @param {string} route
   * @param {Record<string, string>} body
   */
  const command = (route, body) => outcome.load(() => send("POST", route, body).then(() => null), "");
  /**
   * @param {string} label
   * @param {string} phase
   */
  const force = (label, phase) => h("button", { type: "button", click: () => command("phases", { product, phase }) }, label);
  const phases = h(
    "div",
    { class: "fields" },
    force("Start an auction", "auction"),
    force("Halt", "halt"),
    force("Resume trading", "continuous"),
  );
  const pause = h("button", { type: "button", click: () => command("clock", { paused: String(!isPaused) }) });
  const form = h("form", { class: "fields" }, field("Move the clock forward to", time), h("button", {}, "Move"), pause);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    command("clock", { time: time.value.trim() });
  });
  const controls = h(
    "div",
    { class: "panel controls", id: "venue-controls", hidden: true },
    h("div", {}, phases, form),
    outcome.element,
  );
  const toggle = h("button", { type: "button", "aria-expanded": "false", "aria-controls": controls.id }, "Clock and phase");
  toggle.addEventListener("click", () => {
    controls.hidden = !controls.hidden;
    toggle.ariaExpanded = String(!controls.hidden);
  });

  return {
    element: h("div", { class: "stack" }, h("div", { class: "clockbar" }, name, clock, toggle), controls),
    /** @param {Market} market */
    show({ time: now, paused, book }) {
      isPaused = paused;
      refresh(pause, paused ? "Run the clock" : "Pause the clock");
      const day = now.slice(0, 10);
      product = book?.product ?? "";
      phases.hidden = !book;
      refresh(name, book && headline(book, day));
      refresh(
        clock,
        isDemo && badge("unknown", "demo"),
        paused && [" ", badge("warn", "paused")],
        h("span", { class: "muted" }, ` ${weekday(day)}, ${day}, Frankfurt `),
        h("time", { datetime: now }, timeOfDay(now)),
      );
    },
  };
}

/**
 * @param {Book} book
 * @param {string} on
 */
const headline = (book, on) => [
  h("h2", {}, h("strong", {}, nameOf(book))),
  h("p", {}, badge(book.phase), " ", h("a", { href: query({ product: book.product, on }) }, `Rules of ${book.product}`)),
];
