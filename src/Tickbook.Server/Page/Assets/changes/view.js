import { change, query } from "../frame/address.js";
import { get } from "../frame/api.js";
import { empty, notes, notice, panel } from "../parts/blocks.js";
import { addDays } from "../parts/days.js";
import { h } from "../parts/dom.js";
import { dayField, field, input } from "../parts/fields.js";
import { Slot } from "../parts/slot.js";
import { count, title, when } from "../parts/words.js";
import { productLink } from "../product/catalog.js";
import { difference } from "./difference.js";

const MOST_PRODUCTS = 24;

/**
 * What differs between the rules of two days.
 * @param {Rulebook} rulebook
 * @returns {import("../main.js").View}
 */
export function changesView(rulebook) {
  const [first, second] = [dayField("From", (from) => change({ from })), dayField("To", (to) => change({ to }))];
  const only = input("product", { placeholder: "all", change: () => change({ product: only.value.trim() }) });
  const [body, list] = [new Slot(), amendmentList(rulebook)];
  const element = h(
    "div",
    { class: "view" },
    h("h1", { class: "unseen" }, "Changes"),
    h("div", { class: "toolbar" }, first.element, second.element, field("Product ID", only)),
    h("div", { class: "changes" }, body.element, list.element),
  );
  return {
    element,
    show(address) {
      const from = address.get("from") || (rulebook.amendments[0]?.effective ?? rulebook.today);
      const [to, product] = [address.get("to") || rulebook.today, address.get("product")];
      first.show(from);
      second.show(to);
      only.value = product ?? "";
      list.show(from, to, product);
      body.load(async (signal) => differences(await get("page/changes", { from, to, product }, signal)));
    },
  };
}

/**
 * @param {Changes} changes
 */
function differences({ from, to, products, amendments, notes: remarks, outdated_notice }) {
  return h(
    "div",
    { class: "stack" },
    amendments.length === 0
      ? empty(`Nothing differs between ${from} and ${to}.`, "Choose other days, or an amendment from the list.")
      : h(
          "p",
          { class: "lead", role: "status" },
          `${count(products, "product")} changed `,
          h("span", { class: "whole" }, `from ${from} to ${to}.`),
        ),
    outdated_notice && notice(outdated_notice),
    remarks.map((note) => notice(note)),
    amendments
      .filter((amendment) => amendment.groups.length > 0)
      .map((amendment) =>
        panel(
          amendment.amendment,
          h("span", {}, when(amendment), amendment.not_before && " (day unknown)"),
          h(
            "dl",
            { class: "groups" },
            amendment.groups.map((group) => groupRow(group, amendment.effective)),
          ),
        ),
      ),
  );
}

/**
 * @param {ChangeGroup} group
 * @param {string} effective
 */
function groupRow({ field: name, before, after, clauses, notes: remarks, products }, effective) {
  const links = h(
    "div",
    { class: "ids" },
    products.map((product) => productLink(product, effective)),
  );
  const folded = products.length > MOST_PRODUCTS && h("details", {}, h("summary", {}, count(products.length, "product")), links);
  return h(
    "div",
    {},
    h("dt", {}, title(name), h("span", { class: "muted" }, clauses.join("; "))),
    h("dd", {}, difference(before, after), folded || links, notes(remarks)),
  );
}

/**
 * Each amendment as a link to its own two days. Those between the chosen days are marked.
 * @param {Rulebook} rulebook
 */
function amendmentList(rulebook) {
  const changing = rulebook.amendments.filter((amendment) => amendment.effective !== rulebook.amendments[0]?.effective);
  const entries = changing.map((amendment) => ({
    amendment,
    link: h("a", {}, h("strong", {}, when(amendment)), " ", h("span", {}, amendment.amendment)),
  }));
  const items = entries.map(({ link }) => h("li", {}, link));
  return {
    element: panel("Amendments", null, h("ol", { class: "amendments" }, items)),
    /**
     * @param {string} from
     * @param {string} to
     * @param {string | null} product
     */
    show(from, to, product) {
      for (const { amendment, link } of entries) {
        const { effective, not_before } = amendment;
        link.setAttribute("href", query({ view: "changes", from: addDays(not_before ?? effective, -1), to: effective, product }));
        link.classList.toggle("within", from < effective !== to < effective);
      }
    },
  };
}
