import { get } from "../frame/api.js";
import { fill, h } from "../parts/dom.js";
import { afterTyping, field, input } from "../parts/fields.js";
import { count } from "../parts/words.js";

const MOST_SHOWN = 12;

/**
 * A combobox over the server's search.
 * @param {(id: string) => void} onChoice
 */
export function productSearch(onChoice) {
  const text = input("text", {
    role: "combobox",
    placeholder: "ID, name or ISIN",
    "aria-controls": "matches",
    "aria-keyshortcuts": "/",
  });
  const list = h("div", { id: "matches", role: "listbox", "aria-label": "Matching products" });
  const remark = h("p", { class: "hint", role: "status" });
  const popup = h("div", { class: "popup", mousedown: (event) => event.preventDefault() }, list, remark);
  /** @type {Listed[]} */
  let matches = [];
  let [day, active, searched, loading] = ["", 0, "", new AbortController()];

  /** @param {string} words */
  function draw(words) {
    fill(
      list,
      matches.map((match, index) => option(match, index, index === active, () => choose(match.product))),
    );
    remark.textContent = words;
    list.hidden = matches.length === 0;
    popup.hidden = list.hidden && !words;
    text.ariaExpanded = String(!list.hidden);
    text.setAttribute("aria-activedescendant", list.hidden ? "" : `match-${active}`);
  }

  function close() {
    loading.abort();
    [matches, searched] = [[], ""];
    draw("");
  }

  /** @param {string} id */
  function choose(id) {
    text.value = "";
    close();
    onChoice(id);
  }

  async function search() {
    const wanted = text.value.trim();
    if (!wanted || document.activeElement !== text) {
      return close();
    }
    loading.abort();
    loading = new AbortController();
    const { signal } = loading;
    /** @type {Catalog} */
    const found = await get("page/catalog", { text: wanted, on: day }, signal).catch((error) => ({
      products: [],
      notes: [error.message],
    }));
    if (!signal.aborted) {
      const more = found.products.length - MOST_SHOWN;
      [matches, active, searched] = [found.products.slice(0, MOST_SHOWN), 0, wanted];
      draw(more > 0 ? `${count(more, "more product")}. Type on to narrow the list.` : found.notes.join(" "));
    }
  }

  /** @param {KeyboardEvent} event */
  async function onKey(event) {
    const wanted = text.value.trim();
    if ((event.key === "ArrowDown" || event.key === "ArrowUp") && matches.length > 0) {
      event.preventDefault();
      active = (active + (event.key === "ArrowDown" ? 1 : -1) + matches.length) % matches.length;
      draw(remark.textContent);
    } else if (event.key === "Escape") {
      close();
    } else if (event.key === "Enter" && wanted) {
      // Enter may come before the list has caught up with the typed text.
      await (searched === wanted || search());
      choose(matches[active]?.product ?? wanted);
    }
  }

  const searchSoon = afterTyping(() => searched === text.value.trim() || search());
  text.addEventListener("input", searchSoon);
  text.addEventListener("keydown", onKey);
  text.addEventListener("blur", close);
  focusOnSlash(text);
  close();
  return {
    element: h("div", { class: "search" }, field("Product", text), popup),
    /** @param {string} on */
    show(on) {
      day = on;
    },
  };
}

/**
 * @param {Listed} match
 * @param {number} index
 * @param {boolean} isActive
 * @param {() => void} click
 */
const option = (match, index, isActive, click) =>
  h(
    "div",
    { id: `match-${index}`, role: "option", "aria-selected": String(isActive), click },
    h("span", { class: "id" }, match.product),
    h("span", {}, match.name),
    h("span", { class: "muted" }, match.class),
  );

/** @param {HTMLInputElement} text */
function focusOnSlash(text) {
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("input, textarea, select");
    if (event.key === "/" && !isTyping && text.checkVisibility()) {
      event.preventDefault();
      text.focus();
    }
  });
}
