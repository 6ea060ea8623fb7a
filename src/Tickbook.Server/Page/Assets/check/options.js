import { h } from "../parts/dom.js";
import { choice, field, input, valuesOf } from "../parts/fields.js";

/**
 * What the command line's options say about a file. They are named as there, because the server's messages name them so.
 * @param {() => void} onChange
 */
export function readingOptions(onChange) {
  const form = h(
    "form",
    { class: "fields", change: onChange },
    field("--set: fill missing columns", input("set", { placeholder: "product=FDAX; timezone=ET", class: "roomy" })),
    field("--column: name their headers", input("column", { placeholder: "price=AvgPx; id=Order No", class: "roomy" })),
    field("--decimal", choice("decimal", { "": "as the rows show", point: "point", comma: "comma" })),
    field("--date-order", choice("date_order", { "": "as the rows show", dmy: "day first", mdy: "month first" })),
    field("--utc: times without an offset", choice("utc", { "": "Frankfurt", true: "UTC" })),
    field("--sheet", input("sheet", { placeholder: "all that hold orders" })),
  );
  /** @param {string | undefined} list */
  const entries = (list) => list?.split(";").map((entry) => entry.trim());
  return {
    element: h("details", { class: "options" }, h("summary", {}, "How to read the file"), form),
    values() {
      const values = valuesOf(form);
      return { ...values, set: entries(values.set), column: entries(values.column) };
    },
  };
}
