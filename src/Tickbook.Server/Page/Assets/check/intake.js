import { h } from "../parts/dom.js";
import { bundle, droppedFile } from "./bundle.js";

const PASTED = "pasted.txt";

// Laying out more text than this in a text box stalls the browser.
const LONGEST_SHOWN = 100_000;

/**
 * Takes files that are chosen, dropped or pasted anywhere on the view, or rows that are typed.
 * @param {HTMLElement} view
 * @param {(file: File) => void} onFile
 */
export function intake(view, onFile) {
  const rows = h("textarea", { rows: 4, spellcheck: "false", wrap: "off", "aria-label": "Rows to check" });
  const picker = h("input", { type: "file", multiple: true, hidden: true });
  const checkRows = () => onFile(new File([rows.value], PASTED));
  /** @param {File | undefined} file */
  const take = (file) => {
    if (file) {
      rows.value = "";
      onFile(file);
    }
  };
  rows.placeholder =
    "Drop files or a folder here, or paste rows with their header.\n" +
    "CSV, Excel, Parquet, JSON, FIX logs and brokers' statements, packed or not.";
  rows.addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && checkRows());
  picker.addEventListener("change", () => {
    take(bundle([...(picker.files ?? [])]));
    picker.value = "";
  });

  addEventListener("paste", (event) => {
    const isIntoField = event.target instanceof HTMLInputElement;
    const [file, text] = [event.clipboardData?.files[0], event.clipboardData?.getData("text/plain")];
    if (view.hidden || isIntoField || (event.target === rows && rows.value && text && text.length <= LONGEST_SHOWN)) {
      return;
    }
    event.preventDefault();
    // Cells copied from a spreadsheet come as text and as a picture; a copied file, as itself and as its path.
    if (text && (!file || file.type.startsWith("image/"))) {
      rows.value = text.length <= LONGEST_SHOWN ? text : "";
      onFile(new File([text], PASTED));
    } else {
      take(file);
    }
  });
  acceptDrops(view, take);

  async function showExample() {
    rows.value = await (await fetch("page/check/example.csv")).text();
    checkRows();
  }

  return h(
    "div",
    { class: "intake" },
    rows,
    h(
      "div",
      {},
      h("button", { type: "button", class: "primary", click: () => picker.click() }, "Choose files"),
      h("button", { type: "button", click: checkRows }, "Check these rows"),
      h("button", { type: "button", class: "link", click: showExample }, "Try an example"),
      picker,
    ),
  );
}

/**
 * @param {HTMLElement} view
 * @param {(file: File | undefined) => void} take
 */
function acceptDrops(view, take) {
  addEventListener("dragover", (event) => {
    if (!view.hidden && event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      view.classList.add("dropping");
    }
  });
  addEventListener("dragleave", () => view.classList.remove("dropping"));
  addEventListener("drop", async (event) => {
    view.classList.remove("dropping");
    if (!view.hidden && event.dataTransfer?.files.length) {
      event.preventDefault();
      take(await droppedFile(event.dataTransfer));
    }
  });
}
