import { notice } from "./blocks.js";
import { h } from "./dom.js";

/** @import { Content } from "./dom.js" */

/**
 * @param {Rulebook} rulebook
 * @param {Content} [more]
 */
export const outdated = (rulebook, more) => notice(rulebook.incomplete_notice, more && h("span", {}, " ", more));
