import { changesView } from "./changes/view.js";
import { checkView } from "./check/view.js";
import { address, onAddress } from "./frame/address.js";
import { get } from "./frame/api.js";
import { themeButton } from "./frame/theme.js";
import { marketView } from "./market/view.js";
import { h } from "./parts/dom.js";
import { Slot } from "./parts/slot.js";
import { productView } from "./product/view.js";

/**
 * @typedef {object} View It is made once and kept, so that what was typed or checked survives a look at another view.
 * @property {HTMLElement} element
 * @property {(address: URLSearchParams) => void} show
 * @property {() => void} [hide]
 */

/** @type {[name: string, title: string, make: (rulebook: Rulebook) => View][]} */
const VIEWS = [
  ["product", "Product", productView],
  ["check", "Check", checkView],
  ["changes", "Changes", changesView],
  ["market", "Market", marketView],
];

/** @param {Rulebook} rulebook */
function start(rulebook) {
  const tabs = VIEWS.map(([name, title, make]) => ({
    name,
    view: make(rulebook),
    link: h("a", { href: `?view=${name}` }, title),
  }));
  document.querySelector("nav")?.replaceChildren(...tabs.map((tab) => tab.link));
  // The page may stay open overnight. A failure is left for the views to report.
  setInterval(async () => Object.assign(rulebook, await get("page/rulebook", {}, null).catch(() => ({}))), 60_000);
  if (rulebook.demo && !location.search) {
    history.replaceState(null, "", "?view=market");
  }
  onAddress(() => {
    const current = tabs.find((tab) => tab.name === address().get("view")) ?? tabs[0];
    for (const tab of tabs) {
      tab.view.element.hidden = tab !== current;
      tab.link.ariaCurrent = tab === current ? "page" : null;
      if (tab === current) {
        // Setting `search` would make the link absolute, and a click on it would then reload the page.
        tab.link.setAttribute("href", location.search || `?view=${tab.name}`);
        document.title = [address().get("product"), tab.link.text, "Tickbook"].filter(Boolean).join(" · ");
        tab.view.show(address());
      } else {
        tab.view.hide?.();
      }
    }
  });
  return tabs.map((tab) => tab.view.element);
}

const views = new Slot();
document.querySelector(".masthead")?.append(themeButton());
document.querySelector("main")?.append(views.element);
views.load(async (signal) => start(await get("page/rulebook", {}, signal)));
