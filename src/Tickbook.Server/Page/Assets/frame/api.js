import { query } from "./address.js";
import { askForToken, savedToken } from "./token.js";

/** @import { Values } from "./address.js" */

/** A request that was refused, or that found no server. */
export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail ?? problem.title);
    this.problem = problem;
  }
}

/**
 * Reads JSON with each number as the text that the server wrote, because a double cannot hold every price.
 * @param {string} json
 */
export const parse = (json) => JSON.parse(json, numberAsText);

/**
 * @param {string} _name
 * @param {unknown} value
 * @param {{source?: string}} [context]
 */
function numberAsText(_name, value, context) {
  return typeof value === "number" ? (context?.source ?? String(value)) : value;
}

/**
 * @param {string} route What follows /api/.
 * @param {Values} values
 * @param {RequestInit} init
 * @returns {Promise<Response>}
 */
export async function request(route, values, init) {
  const token = savedToken();
  const headers = { ...init.headers, ...(token ? { Authorization: `Bearer ${token}` } : {}) };
  const response = await fetch(`api/${route}${query(values)}`, { ...init, headers }).catch((error) => {
    throw init.signal?.aborted ? error : new Refusal({ title: "Tickbook does not answer. Is 'tickbook serve' still running?" });
  });
  if (response.status === 401) {
    await askForToken(token);
    return request(route, values, init);
  }
  if (!response.ok) {
    const isProblem = response.headers.get("Content-Type")?.includes("json");
    throw new Refusal(isProblem ? parse(await response.text()) : { title: `Tickbook answered with HTTP ${response.status}.` });
  }
  return response;
}

/**
 * @param {string} route
 * @param {Values} values
 * @param {AbortSignal | null} signal
 */
export const get = async (route, values, signal) => parse(await (await request(route, values, { signal })).text());

/**
 * @param {"POST" | "PATCH" | "DELETE"} method
 * @param {string} route
 * @param {Values} [body]
 */
export async function send(method, route, body) {
  const json = body && { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  return parse(await (await request(route, {}, { method, ...json })).text());
}

/**
 * The lines of a response, in the batches in which they arrive.
 * @param {Response} response
 */
export async function* lines(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece = await reader?.read(); piece && !piece.done; piece = await reader?.read()) {
    const batch = (rest + piece.value).split("\n");
    rest = batch.pop() ?? "";
    yield batch;
  }
}

/**
 * The route of a question about a product.
 * @param {string} id
 * @param {string} [question]
 */
export const about = (id, question) => `products/${encodeURIComponent(id)}${question ? `/${question}` : ""}`;
