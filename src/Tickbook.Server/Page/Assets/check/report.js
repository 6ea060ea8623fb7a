import { lines, parse, Refusal, request } from "../frame/api.js";
import { h } from "../parts/dom.js";
import { failure } from "../parts/slot.js";

/** @import { Values } from "../frame/address.js" */

/** This bounds the page's memory. The summary and the download still cover every row. */
const MOST_PROBLEMS = 200_000;
const MOST_BYTES = 256 * 1024 * 1024;
const LINES_AT_A_TIME = 1000;

/**
 * @param {File} file
 * @param {Values} values
 * @param {AbortSignal | null} signal
 */
function upload(file, values, signal) {
  // A browser reports the server's early refusal as a broken connection.
  if (file.size > MOST_BYTES) {
    throw new Refusal({
      title: `${file.name} is larger than 256 MiB. Compress it with gzip, or run 'tickbook check'.`,
      status: "413",
    });
  }
  return request("check", { ...values, name: file.name }, { method: "POST", body: file, signal });
}

/**
 * @param {File} file
 * @param {Values} reading
 * @param {AbortSignal} signal
 * @returns {Promise<{summary: Summary, problems: Verdict[]}>}
 */
export async function checkFile(file, reading, signal) {
  const parsed = [];
  const values = { ...reading, only_problems: "true", summary: "true", with_file: "true" };
  for await (const batch of lines(await upload(file, values, signal))) {
    for (const line of batch) {
      if (parsed.push(parse(line)) % LINES_AT_A_TIME === 0) {
        await letInputThrough();
      }
    }
    if (parsed.length > MOST_PROBLEMS) {
      break;
    }
  }
  return { summary: parsed[0].summary, problems: parsed.slice(1, MOST_PROBLEMS + 1) };
}

// A timer would do, but it is slowed to one a second in a tab that is out of sight.
function letInputThrough() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/**
 * The server writes the report, so it is the one of `tickbook check --format csv`.
 * @param {File} file
 * @param {Values} reading
 */
export function downloadButton(file, reading) {
  const fault = h("div");
  /**
   * @param {string} label
   * @param {string} suffix
   * @param {Values} values
   */
  function button(label, suffix, values) {
    const element = h("button", { type: "button" }, label);
    element.addEventListener("click", async () => {
      element.ariaBusy = "true";
      try {
        const report = await (await upload(file, { ...reading, ...values, format: "csv" }, null)).blob();
        save(report, `${file.name.replace(/\.\w+(\.gz)?$/, "")}-${suffix}.csv`);
        fault.replaceChildren();
      } catch (error) {
        fault.replaceChildren(failure(error));
      }
      element.ariaBusy = null;
    });
    return element;
  }
  return h(
    "div",
    { class: "fields" },
    fault,
    button("Download report", "report", {}),
    button("Download problems", "problems", { only_problems: "true" }),
  );
}

/**
 * @param {Blob} content
 * @param {string} name
 */
function save(content, name) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
