// The address holds the state, so that every view can be bookmarked and the browser's Back works.

/** @typedef {Record<string, string | string[] | null | undefined>} Values */

export const address = () => new URLSearchParams(location.search);

/**
 * The query that holds these values, without the empty ones.
 * @param {Values} values
 */
export function query(values) {
  const given = Object.entries(values).flatMap(([name, value]) => [value].flat().flatMap((one) => (one ? [[name, one]] : [])));
  return `?${new URLSearchParams(given)}`;
}

/**
 * Changes some values of the address and keeps the others.
 * @param {Values} changes
 */
export function change(changes) {
  go(query({ ...Object.fromEntries(address()), ...changes }));
}

/** @param {string} target */
export function go(target) {
  if (target !== location.search) {
    history.pushState(null, "", target);
  }
  dispatchEvent(new PopStateEvent("popstate"));
}

/**
 * Calls the listener now, and whenever the address changes. Links within the page then change it without a reload.
 * @param {() => void} listener
 */
export function onAddress(listener) {
  addEventListener("popstate", listener);
  addEventListener("click", (event) => {
    const target = event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : null;
    if (target?.startsWith("?") && !event.ctrlKey && !event.metaKey && !event.shiftKey && !event.altKey) {
      event.preventDefault();
      go(target);
      scrollTo(0, 0);
    }
  });
  listener();
}
