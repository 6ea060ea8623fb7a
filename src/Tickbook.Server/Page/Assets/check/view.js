import { empty, panel } from "../parts/blocks.js";
import { h } from "../parts/dom.js";
import { Slot } from "../parts/slot.js";
import { intake } from "./intake.js";
import { readingOptions } from "./options.js";
import { problemsPanel } from "./problems.js";
import { checkFile, downloadButton } from "./report.js";
import { summaryPanel } from "./summary.js";

/**
 * A file of orders, and what is wrong with it.
 * @returns {import("../main.js").View}
 */
export function checkView() {
  const result = new Slot();
  const options = readingOptions(run);
  const element = h("div", { class: "view check" }, h("h1", { class: "unseen" }, "Check"));
  /** @type {File | undefined} */
  let chosen;

  function run() {
    const file = chosen;
    const reading = options.values();
    if (file) {
      // The earlier result is cleared, so that it is not taken for this file's.
      result.show();
      result.load(async (signal) => {
        const { summary, problems } = await checkFile(file, reading, signal);
        const download = downloadButton(file, { ...reading, with_file: summary.files === "1" ? null : "true" });
        return h("div", { class: "stack" }, summaryPanel(file.name, summary, download), problemsPanel(summary, problems));
      }, `Checking ${file.name}…`);
    }
  }

  const source = intake(element, (file) => {
    chosen = file;
    run();
  });
  element.append(
    panel("Orders or trades", h("span", {}, "They go to this Tickbook server and nowhere else."), source, options.element),
    result.element,
  );
  result.show(
    empty(
      "No file checked yet.",
      "Each row needs a product or a symbol, and a time. Expiry, strike, price, quantity and channel are checked where they are given.",
    ),
  );
  return { element, show() {} };
}
