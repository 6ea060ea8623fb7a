import { parse, Refusal, request, send } from "../frame/api.js";
import { badge, hint, panel } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { choice, field, input, liveForm, number, valuesOf } from "../parts/fields.js";
import { onButton } from "../parts/live.js";
import { Slot } from "../parts/slot.js";
import { ACCOUNT } from "./feed.js";
import { receipt, verdict } from "./receipts.js";
import { nameOf, seriesOf } from "./series.js";

const SERIES_FIELDS = "[name=product], [name=expiry], [name=strike]";
const VALIDITY = { day: "day", ioc: "IOC", gtc: "GTC", boc: "book or cancel" };

/**
 * An order ticket. The server checks it as it is typed, as the one row of a file.
 * @param {(order: Order) => void} onSent
 */
export function ticketPanel(onSent) {
  const [answer, submit] = [new Slot({ class: "verdict", "aria-live": "polite" }), h("button", { class: "primary" })];
  const outcome = new Slot({ class: "outcome", "aria-live": "polite" });
  const form = liveForm(check, ticketFields(), submit);
  let [now, shown, version, id] = ["", "", "", newId()];

  /** @param {Record<string, string | null | undefined>} values */
  function enter(values) {
    for (const [name, value] of Object.entries(values)) {
      const control = form.elements.namedItem(name);
      if (control instanceof HTMLInputElement || control instanceof HTMLSelectElement) {
        control.value = value ?? "";
      }
    }
    edited();
    check();
  }

  function terms() {
    const given = Object.entries({ ...valuesOf(form), version }).filter(([, value]) => value);
    return /** @type {Record<string, string | undefined>} */ (Object.fromEntries(given));
  }

  // An ID stays until the order changes or is answered, so that a second try after a lost answer cannot trade twice.
  function edited() {
    const { side, quantity, price } = terms();
    id = newId();
    outcome.element.querySelector(".refused")?.remove();
    submit.textContent = `${side === "buy" ? "Buy" : "Sell"}${quantity ? ` ${quantity} at ${price ?? "market"}` : ""}`;
    submit.className = `primary ${side}`;
  }

  function check() {
    const { tif: _, ...order } = terms();
    if (order.product && (order.price || order.quantity)) {
      answer.load(async (signal) => {
        const response = await request(
          "check",
          { decimal: "point" },
          { method: "POST", body: JSON.stringify({ ...order, time: now }), signal },
        );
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
      [id, shown] = [newId(), nameOf(order)];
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
    // An adjusted series' version has no field, and must not stick to another series.
    version = target instanceof Element && target.matches(SERIES_FIELDS) ? "" : version;
    edited();
  });
  form.addEventListener("submit", () => {
    const body = { ...terms(), id, account: ACCOUNT };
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
        [shown, version] = [nameOf(book), seriesOf(book).version ?? ""];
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

const ticketFields = () => [
  field("Product", input("product", { required: true })),
  field("Expiry", input("expiry", { placeholder: "YYYY-MM" })),
  field("Strike", number("strike")),
  field("Right", choice("put_call", { "": "none", C: "call", P: "put" })),
  field("Side", choice("side", { buy: "buy", sell: "sell" })),
  field("Quantity", input("quantity", { inputmode: "numeric", required: true })),
  field("Price", number("price", { placeholder: "market" })),
  field("Validity", choice("tif", VALIDITY)),
];
