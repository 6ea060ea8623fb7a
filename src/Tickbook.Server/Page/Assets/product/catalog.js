import { query } from "../frame/address.js";
import { empty, panel } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { count } from "../parts/words.js";

/**
 * @param {string} product
 * @param {string | null} on
 * @param {string | null} [name]
 */
export const productLink = (product, on, name) => h("a", { class: "id", href: query({ product, on }), title: name }, product);

/**
 * Every product of a day, by class: what there is to see before one is chosen.
 * @param {Catalog} found
 * @param {string | null} on
 */
export function catalog({ products, notes }, on) {
  if (products.length === 0) {
    return empty("No product is known on this day.", notes.join(" "));
  }
  const classes = [...new Set(products.map((product) => product.class))]
    .map((name) => ({ name, members: products.filter((product) => product.class === name) }))
    .sort((a, b) => b.members.length - a.members.length);
  const rows = classes.map(({ name, members }) => [
    h("dt", {}, name ?? "class unknown", " ", h("span", { class: "muted" }, String(members.length))),
    h(
      "dd",
      { class: "ids" },
      members.map((member) => productLink(member.product, on, member.name)),
    ),
  ]);
  return [
    empty(
      "Choose a product to see its rules on a day.",
      "Search by ID, name or ISIN. The ",
      h("kbd", {}, "/"),
      " key goes to the search.",
    ),
    panel("Products", h("span", {}, count(products.length, "product")), h("dl", { class: "catalog" }, rows)),
  ];
}

/**
 * @param {Problem} problem
 * @param {string} on
 */
export function unknownProduct({ detail, suggestions = [] }, on) {
  const ways = [
    ...suggestions.map((product) => productLink(product, on)),
    h("a", { href: query({ view: "product", on }) }, "All products"),
  ];
  return h("div", { role: "alert" }, empty(detail ?? "", h("span", { class: "ways" }, ways)));
}
