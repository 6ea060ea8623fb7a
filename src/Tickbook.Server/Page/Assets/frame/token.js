import { h } from "../parts/dom.js";
import { field } from "../parts/fields.js";

const KEY = "tickbook-token";

/** @type {Promise<void> | undefined} */
let asking;

/** The token is kept for this tab only. */
export const savedToken = () => sessionStorage.getItem(KEY);

/**
 * Asks the user for the token. Requests that are refused at the same time share one dialog.
 * @param {string | null} refused
 */
export async function askForToken(refused) {
  if (savedToken() === refused) {
    asking ??= ask(refused !== null).finally(() => {
      asking = undefined;
    });
    await asking;
  }
}

/** @param {boolean} wasWrong */
async function ask(wasWrong) {
  const input = h("input", { type: "password", required: true, pattern: "[ -~]+", autocomplete: "off" });
  const form = h(
    "form",
    { method: "dialog" },
    h("h2", { id: "token-title" }, "This server needs its token"),
    wasWrong && h("p", { class: "fault", role: "alert" }, "That token was not accepted."),
    field("Token", input),
    h("button", { class: "primary" }, "Continue"),
  );
  const dialog = h("dialog", { "aria-labelledby": "token-title" }, form);
  document.body.append(dialog);
  dialog.addEventListener("cancel", (event) => event.preventDefault());
  dialog.showModal();
  await new Promise((closed) => dialog.addEventListener("close", closed));
  if (input.validity.valid) {
    sessionStorage.setItem(KEY, input.value.trim());
  }
  dialog.remove();
}
