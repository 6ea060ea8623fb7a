import { Refusal } from "../frame/api.js";
import { fill, h } from "./dom.js";

/** @import { Attributes, Content } from "./dom.js" */

/** A place whose content comes from the server. It shows that it loads or failed, and only the latest request counts. */
export class Slot {
  #loading = new AbortController();
  #hasAnswer = false;

  /** @param {Attributes} [attributes] */
  constructor(attributes = {}) {
    this.element = h("div", attributes);
    this.element.classList.add("slot");
  }

  /** @param {Content[]} content */
  show(...content) {
    this.#loading.abort();
    this.#hasAnswer = false;
    this.element.ariaBusy = null;
    fill(this.element, ...content);
  }

  /**
   * An earlier answer stays until the next is there, so that stepping through days does not flicker.
   * @param {(signal: AbortSignal) => Promise<Content>} produce
   * @param {string} [waiting]
   */
  async load(produce, waiting = "Loading…") {
    this.#loading.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    this.element.ariaBusy = "true";
    if (!this.#hasAnswer) {
      fill(this.element, h("p", { class: "state loading", role: "status" }, waiting));
    }
    try {
      const content = await produce(signal);
      signal.throwIfAborted();
      this.#finish(content, true);
    } catch (error) {
      if (!signal.aborted) {
        this.#finish(
          failure(error, () => this.load(produce, waiting)),
          false,
        );
      }
    }
  }

  /**
   * @param {Content} content
   * @param {boolean} isAnswer
   */
  #finish(content, isAnswer) {
    this.#hasAnswer = isAnswer;
    this.element.ariaBusy = null;
    // An element that is put in again would lose its focus.
    if (content !== this.element.firstChild) {
      fill(this.element, content);
    }
  }
}

/**
 * What went wrong, with a way to try again unless the question itself was at fault.
 * @param {unknown} error
 * @param {() => void} [retry]
 */
export function failure(error, retry) {
  const isFinal = error instanceof Refusal && Number(error.problem.status) < 500;
  return h(
    "div",
    { class: "state error", role: "alert" },
    h("p", {}, error instanceof Error ? error.message : String(error)),
    retry && !isFinal && h("button", { type: "button", click: retry }, "Try again"),
  );
}
