import { parse, Refusal, request, send } from "../frame/api.js";
import { badge, hint, panel } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { liveForm, setValues, valuesOf } from "../parts/fields.js";
import { onButton } from "../parts/live.js";
import { Slot } from "../parts/slot.js";
import { ACCOUNT } from "./feed.js";
import { question, readNumbers } from "./numbers.js";
import { receipt, verdict } from "./receipts.js";
import { nameOf, seriesOf } from "./series.js";
import { fieldsOfType, ticketFields } from "./ticket-fields.js";

const CHECKED_FIELDS = ["product", "expiry", "strike", "put_call", "version", "side", "quantity", "price", "channel"];
const SERIES_FIELDS = "[name=product], [name=expiry], [name=strike]";

/**
 * An order ticket. The server checks it as it is typed, as the one row of a file.
 * @param {(order: Order) => void} onSent
 */
export function ticketPanel(onSent) {
  const answer = new Slot({ class: "verdict", "aria-live": "polite" });
  const outcome = new Slot({ class: "outcome", "aria-live": "polite" });
  const submit = h("button", { class: "primary" });
  const fields = ticketFields();
  const form = liveForm(check, fields.elements, submit);
  let now = "";
  let shown = "";
  let version = "";
  let id = newId();

  /** @param {Record<string, string | null | undefined>} values */
  function enter(values) {
    setValues(form, values);
    edited();
    check();
  }

  function read() {
    const { type, ...typed } = valuesOf(form);
    const { values, doubt } = readNumbers({ ...typed, version });
    /** @type {Record<string, string | undefined>} */
    const order = { ...values, ...fieldsOfType(type) };
    return { order, doubt };
  }

  // An ID stays until the order changes or is answered, so that a second try after a lost answer cannot trade twice.
  function edited() {
    fields.arrange();
    const { side, quantity, price, stop } = read().order;
    const terms = quantity ? ` ${quantity} at ${price ?? "market"}${stop ? `, stop ${stop}` : ""}` : "";
    id = newId();
    outcome.element.querySelector(".refused")?.remove();
    submit.textContent = `${side === "buy" ? "Buy" : "Sell"}${terms}`;
    submit.className = `primary ${side}`;
  }

  function check() {
    const { order, doubt } = read();
    if (doubt) {
      answer.show(question(doubt));
    } else if (order.product && (order.price || order.quantity)) {
      const row = Object.fromEntries(CHECKED_FIELDS.map((name) => [name, order[name]]));
      const body = JSON.stringify({ ...row, time: now });
      answer.load(async (signal) => {
        const response = await request("check", { decimal: "point" }, { method: "POST", body, signal });
        return verdict(parse(await response.text()));
      }, "Checking…");
    } else {
      answer.show(hint("Checked as you type. Click a price in the depth to take it."));
    }
  }

  /** @param {import("../frame/address.js").Values} body */
  async function sendOrder(body) {
    try {
      /** @type {Order} */
      const order = await send("POST", "orders", body);
      id = newId();
      shown = nameOf(order);
      onSent(order);
      return receipt(order);
    } catch (error) {
      if (!(error instanceof Refusal && error.problem.status === "422")) {
        throw error;
      }
      id = newId();
      const isExplained = answer.element.textContent.includes(error.message);
      return h("p", { class: "refused" }, badge("reject", "refused"), " ", isExplained ? "Nothing was entered." : error.message);
    }
  }

  form.className = "ticket";
  form.addEventListener("input", ({ target }) => {
    // The ticket has no field for the version of an adjusted series, so it is dropped when the user names another series.
    version = target instanceof Element && target.matches(SERIES_FIELDS) ? "" : version;
    edited();
  });
  form.addEventListener("submit", () => {
    const { order, doubt } = read();
    const body = { ...order, id, account: ACCOUNT };
    if (doubt) {
      answer.show(question(doubt));
      outcome.show(h("p", { class: "refused" }, `Nothing was sent. Choose the ${doubt.name} first.`));
      return;
    }
    outcome.show();
    outcome.load(() => sendOrder(body), "Sending…");
  });
  onButton(answer.element, ({ name, value }) => name && enter({ [name]: value }));
  enter({});
  return {
    element: panel("Ticket", null, form, answer.element, outcome.element),
    /** @param {Market} market */
    show({ time, book }) {
      now = time;
      if (book && nameOf(book) !== shown) {
        shown = nameOf(book);
        version = seriesOf(book).version ?? "";
        enter({ ...seriesOf(book), price: "" });
      }
    },
    /**
     * @param {Side} side
     * @param {Decimal} price
     */
    take: (side, price) => enter({ side, price }),
  };
}

const newId = () => `page-${crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36).slice(-8)}`;
