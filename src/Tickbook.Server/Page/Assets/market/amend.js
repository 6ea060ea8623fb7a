import { send } from "../frame/api.js";
import { h } from "../parts/dom.js";
import { field, input, number, setValues, valuesOf } from "../parts/fields.js";
import { onButton } from "../parts/live.js";
import { Slot } from "../parts/slot.js";
import { question, readNumbers } from "./numbers.js";
import { receipt } from "./receipts.js";
import { offer } from "./ticket-fields.js";

/** Changes the price, the stop price or the total quantity of one open order. */
export function amendForm() {
  const title = h("p", { class: "strong" });
  const total = input("quantity", { inputmode: "numeric", required: true });
  const price = field("New price", number("price", { required: true }));
  const stop = field("New stop price", number("stop", { required: true }));
  const outcome = new Slot({ "aria-live": "polite" });
  const form = h(
    "form",
    { class: "fields" },
    field("New total", total),
    price,
    stop,
    h("button", { class: "primary" }, "Save"),
    h("button", { type: "button", click: close }, "Leave as it is"),
  );
  const editor = h("div", { class: "amend", hidden: true }, title, form);
  let id = "";

  function close() {
    editor.hidden = true;
    outcome.show();
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const { values, doubt } = readNumbers(valuesOf(form));
    if (doubt) {
      outcome.show(question(doubt));
      return;
    }
    outcome.load(async () => {
      const order = await send("PATCH", `orders/${encodeURIComponent(id)}`, values);
      editor.hidden = true;
      return receipt(order);
    }, "Sending…");
  });
  onButton(outcome.element, ({ name, value }) => {
    if (name) {
      setValues(form, { [name]: value });
      outcome.show();
    }
  });
  return {
    element: h("div", {}, editor, outcome.element),
    close,
    /** @param {Order} order */
    open(order) {
      id = order.id;
      title.textContent = `Amend ${order.id}`;
      setValues(form, { quantity: order.quantity, price: order.price, stop: order.stop });
      offer(price, order.price !== null);
      offer(stop, order.stop !== null && !order.triggered);
      outcome.show();
      editor.hidden = false;
      total.focus();
    },
  };
}
