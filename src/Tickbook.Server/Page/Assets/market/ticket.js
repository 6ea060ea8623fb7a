import { parse, Refusal, request, send } from "../frame/api.js";
import { badge, hint, notes, panel } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { choice, field, input, liveForm, number, valuesOf } from "../parts/fields.js";
import { onButton } from "../parts/live.js";
import { Slot } from "../parts/slot.js";
import { aligned, grouped } from "../parts/words.js";
import { ACCOUNT } from "./feed.js";
import { nameOf, seriesOf } from "./series.js";

const VALIDITY = { day: "day", ioc: "IOC", gtc: "GTC", boc: "book or cancel" };

/**
 * An order ticket. The server checks it as it is typed, as the one row of a file.
 * @param {(order: Order) => void} onSent
 */
export function ticketPanel(onSent) {
  const [answer, submit] = [new Slot({ class: "verdict", "aria-live": "polite" }), h("button", { class: "primary" })];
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
      answer.show(hint("The order is checked as you type. A click on a price in the depth fills it in."));
    }
  }

  async function sendOrder() {
    try {
      /** @type {Order} */
      const order = await send("POST", "orders", { ...terms(), id, account: ACCOUNT });
      [id, shown] = [newId(), nameOf(order)];
      onSent(order);
      return receipt(order);
    } catch (error) {
      if (error instanceof Refusal && error.problem.status === "422") {
        id = newId();
        return [h("p", {}, badge("reject", "refused"), " ", error.message), notes([error.problem.clause])];
      }
      throw error;
    }
  }

  form.className = "ticket";
  form.addEventListener("input", edited);
  form.addEventListener("submit", () => answer.load(sendOrder, "Sending…"));
  onButton(answer.element, ({ name, value }) => name && enter({ [name]: value }));
  enter({});
  return {
    element: panel("Ticket", null, form, answer.element),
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

/** @param {Verdict} row */
function verdict(row) {
  const unchecked = row.unchecked && ` Not checked: ${row.unchecked.replaceAll(" ", ", ")}.`;
  const mends = [...nearest("price", row.price_below, row.price_above), ...nearest("strike", row.strike_below, row.strike_above)];
  return [
    h("p", {}, badge(row.verdict), " ", row.message ?? "No rule forbids it.", h("span", { class: "muted" }, unchecked)),
    notes([row.clause]),
    mends.length > 0 && h("div", { class: "fields" }, mends),
  ];
}

/**
 * @param {string} name
 * @param {(Decimal | null)[]} values
 */
const nearest = (name, ...values) =>
  values
    .filter((value) => value !== null)
    .map(aligned(values))
    .map((value) => h("button", { type: "button", "data-name": name, "data-value": value }, `Use ${name} ${value}`));

/** @param {Order} order */
function receipt({ id, status, filled, leaves, average_price, code }) {
  const words = [
    average_price && `${grouped(filled)} traded at ${average_price} on average.`,
    leaves !== "0" && `${grouped(leaves)} left in the book.`,
    code,
  ];
  return h(
    "p",
    {},
    badge(code ? "warn" : "pass", status),
    " ",
    h("span", { class: "id" }, id),
    " ",
    words.filter(Boolean).join(" "),
  );
}
