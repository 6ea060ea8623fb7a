import { choice, field, input, number } from "../parts/fields.js";

const VALIDITY = { day: "day", ioc: "IOC", gtc: "GTC", boc: "book or cancel" };
const TYPES = { "": "plain", stop: "stop", oco: "OCO", tes: "TES block", enlight: "EnLight block" };
const SELF_MATCH_MODES = {
  "": "default",
  "cancel-incoming": "cancel incoming",
  "cancel-resting": "cancel resting",
  "reduce-both": "reduce both",
};

/** The ticket's fields. Those that the chosen type of order does not take are hidden, and are not sent. */
export function ticketFields() {
  const type = choice("type", TYPES);
  const validity = field("Validity", choice("tif", VALIDITY));
  const stop = field("Stop price", number("stop", { required: true }));
  const counterparty = field("Counterparty", input("counterparty", { required: true }));
  const selfMatchId = input("smp");
  const selfMatch = field("Self-match ID", selfMatchId);
  const selfMatchMode = field("On self-match", choice("smp_mode", SELF_MATCH_MODES));
  return {
    elements: [
      field("Product", input("product", { required: true })),
      field("Expiry", input("expiry", { placeholder: "YYYY-MM", title: "A month, or two for a spread: 2026-03/2026-06" })),
      field("Strike", number("strike")),
      field("Right", choice("put_call", { "": "none", C: "call", P: "put" })),
      field("Side", choice("side", { buy: "buy", sell: "sell" })),
      field("Quantity", input("quantity", { inputmode: "numeric", required: true })),
      field("Price", number("price", { placeholder: "market" })),
      field("Type", type),
      validity,
      stop,
      counterparty,
      selfMatch,
      selfMatchMode,
    ],
    arrange() {
      const isBlock = isBlockType(type.value);
      offer(validity, !isBlock);
      offer(stop, type.value === "stop" || type.value === "oco");
      offer(counterparty, isBlock);
      offer(selfMatch, !isBlock);
      offer(selfMatchMode, !isBlock && selfMatchId.value.trim() !== "");
    },
  };
}

/**
 * The fields of the venue's order that the ticket's type stands for.
 * @param {string | undefined} type
 */
export function fieldsOfType(type) {
  if (type === "oco") {
    return { type };
  }
  return type && isBlockType(type) ? { channel: type } : {};
}

/** @param {string} type */
const isBlockType = (type) => type === "tes" || type === "enlight";

/**
 * @param {HTMLElement} label
 * @param {boolean} isOffered
 */
export function offer(label, isOffered) {
  label.hidden = !isOffered;
  label.querySelector("input, select")?.toggleAttribute("disabled", !isOffered);
}
