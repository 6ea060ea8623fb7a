import { change } from "../frame/address.js";
import { about, get, Refusal } from "../frame/api.js";
import { notice } from "../parts/blocks.js";
import { weekday } from "../parts/days.js";
import { fill, h } from "../parts/dom.js";
import { dayField } from "../parts/fields.js";
import { Slot } from "../parts/slot.js";
import { catalog, unknownProduct } from "./catalog.js";
import { expiriesPanel } from "./expiries.js";
import { factsPanel } from "./facts.js";
import { historyPanel } from "./history.js";
import { hoursPanel } from "./hours.js";
import { intervalPanel } from "./interval.js";
import { productSearch } from "./search.js";
import { strikesPanel } from "./strikes.js";
import { ticksPanel } from "./ticks.js";

/**
 * One product's rules on one day.
 * @param {Rulebook} rulebook
 * @returns {import("../main.js").View}
 */
export function productView(rulebook) {
  const search = productSearch((product) => change({ product }));
  const day = dayField("Date", (on) => change({ on }));
  const sheet = productSheet(rulebook);
  const body = new Slot();
  const toolbar = h("div", { class: "toolbar" }, search.element, day.element);
  return {
    element: h("div", { class: "view" }, h("h1", { class: "unseen" }, "Product"), toolbar, body.element),
    show(address) {
      const [id, on] = [address.get("product")?.trim(), address.get("on") || rulebook.today];
      search.show(on);
      day.show(on);
      body.load(async (signal) => {
        if (!id) {
          return catalog(await get("page/catalog", { on }, signal), address.get("on"));
        }
        try {
          /** @type {Product} */
          const product = await get(about(id), { on }, signal);
          return sheet(product, await get(about(product.product, "history"), {}, signal));
        } catch (error) {
          if (error instanceof Refusal && error.problem.suggestions) {
            return unknownProduct(error.problem, on);
          }
          throw error;
        }
      });
    },
  };
}

/**
 * The panels are kept from day to day, and with them the values typed in.
 * @param {Rulebook} rulebook
 */
function productSheet(rulebook) {
  const heading = h("div", { class: "heading" });
  const facts = factsPanel(rulebook);
  const history = historyPanel(rulebook);
  const rules = [ticksPanel(), expiriesPanel(), strikesPanel(), hoursPanel(), intervalPanel()];
  const right = rules.map((panel) => panel.element);
  const element = h(
    "div",
    { class: "stack" },
    heading,
    h(
      "div",
      { class: "sheet" },
      h("div", { class: "stack" }, facts.element, history.element),
      h("div", { class: "stack" }, right),
    ),
  );
  /**
   * @param {Product} product
   * @param {Change[]} changes
   */
  return (product, changes) => {
    fill(heading, headline(product), doubts(product));
    history.show(product, changes);
    for (const panel of [facts, ...rules]) {
      panel.show(product);
    }
    return element;
  };
}

/** @param {Product} product */
const headline = (product) =>
  h(
    "div",
    { class: "headline" },
    h("h2", {}, h("strong", {}, product.product), " ", product.name),
    h("p", {}, [product.class, `rules of ${weekday(product.on)}, ${product.on}`].filter(Boolean).join(" · ")),
  );

/**
 * The notes that belong to no single fact. The others stand beside theirs.
 * @param {Product} product
 */
function doubts(product) {
  return [
    product.outdated_notice && notice(product.outdated_notice),
    ...product.notes.filter((note) => !product.sources.some((source) => source.note === note)).map((note) => notice(note)),
  ];
}
