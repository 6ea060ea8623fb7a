import { notes } from "../parts/blocks.js";
import { h } from "../parts/dom.js";

/**
 * @param {Product} product
 * @param {string} field
 */
export const sourceOf = (product, field) => product.sources.find((source) => source.field === field);

/**
 * The note of a fact, if the answer counts it among the product's notes.
 * @param {Product} product
 * @param {string} field
 */
export const noteOn = (product, field) => notes(product.notes.filter((note) => note === sourceOf(product, field)?.note));

/**
 * The notes of an answer that the product's own have not given already.
 * @param {RuleAnswer} answer
 * @param {Product} product
 */
export const furtherNotes = (answer, product) => notes(answer.notes.filter((note) => !product.notes.includes(note)));

/** A panel's clause, beside its title. */
export function citation() {
  const element = h("span");
  return {
    element,
    /** @param {Source | undefined} source */
    show(source) {
      element.textContent = source?.basis === "stated" ? `${source.citation}; stated` : (source?.citation ?? "");
      element.title = source?.amendment ?? "";
    },
  };
}
