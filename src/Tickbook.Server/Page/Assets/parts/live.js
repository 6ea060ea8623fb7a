import { h } from "./dom.js";

/** @import { Content } from "./dom.js" */

/**
 * Like `fill`, but keeps the elements that are there, and with them the focus, a selection and a click that has begun.
 * A kept element keeps its old listeners, so refreshed content must have none: listen on an element around it.
 * @param {Element} element
 * @param {Content[]} content
 */
export function refresh(element, ...content) {
  adopt(element, h("div", {}, ...content));
}

/**
 * @param {Node} kept
 * @param {Node} fresh
 */
function adopt(kept, fresh) {
  const [olds, news] = [[...kept.childNodes], [...fresh.childNodes]];
  news.forEach((node, index) => {
    const old = olds[index];
    if (!old) {
      kept.appendChild(node);
    } else if (old.isEqualNode(node)) {
      return;
    } else if (old instanceof HTMLElement && node instanceof HTMLElement && old.tagName === node.tagName) {
      adoptAttributes(old, node);
      adopt(old, node);
    } else {
      old.replaceWith(node);
    }
  });
  for (const old of olds.slice(news.length)) {
    old.remove();
  }
}

/**
 * @param {HTMLElement} kept
 * @param {HTMLElement} fresh
 */
function adoptAttributes(kept, fresh) {
  for (const name of new Set([...kept.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (value === null) {
      kept.removeAttribute(name);
    } else if (name === "style") {
      // The content security policy forbids setting the attribute itself.
      kept.style.cssText = value;
    } else {
      kept.setAttribute(name, value);
    }
  }
}

/**
 * Listens on an element for clicks on the buttons inside it, which `refresh` may replace.
 * @param {HTMLElement} element
 * @param {(data: DOMStringMap) => void} listener Gets the button's `data-` attributes.
 */
export function onButton(element, listener) {
  element.addEventListener("click", ({ target }) => {
    const button = target instanceof Element && target.closest("button");
    if (button) {
      listener(button.dataset);
    }
  });
}
