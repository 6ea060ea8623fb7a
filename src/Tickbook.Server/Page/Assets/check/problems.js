import { badge, empty, notice, panel, scroller, table } from "../parts/blocks.js";
import { fill, h } from "../parts/dom.js";
import { choice, field, input, liveForm, valuesOf } from "../parts/fields.js";
import { aligned, count, grouped } from "../parts/words.js";
import { OUTCOMES } from "./summary.js";

const PAGE = 100;

/** @type {import("../parts/blocks.js").Column<Verdict>[]} */
const COLUMNS = [
  ["Line", (row) => row.line, "number muted"],
  ["ID", (row) => row.id, "id"],
  ["Product", (row) => row.product, "id"],
  ["Verdict", (row) => badge(row.verdict)],
  ["Code", (row) => row.codes, "id codes"],
  [
    "Nearest valid",
    (row) => [nearest("price", row.price_below, row.price_above), nearest("strike", row.strike_below, row.strike_above)],
  ],
  ["Why", (row) => [row.message, h("p", { class: "clause" }, row.clause)], "why"],
];

/** @type {import("../parts/blocks.js").Column<Verdict>} */
const FILE = ["File", (row) => row.file, "muted"];

/**
 * The rows that did not pass, a page at a time.
 * @param {Summary} summary
 * @param {Verdict[]} problems
 */
export function problemsPanel(summary, problems) {
  if (problems.length === 0) {
    return panel("Problems", null, empty(withoutProblems(summary)));
  }

  const columns = summary.files === "1" ? COLUMNS : [FILE, ...COLUMNS];
  const place = h("span", { class: "muted", role: "status" });
  const list = h("div", { class: "problems" });
  const earlier = h("button", { type: "button", click: () => draw(first - PAGE) }, "Previous");
  const later = h("button", { type: "button", click: () => draw(first + PAGE) }, "Next");
  const verdicts = OUTCOMES.filter((outcome) => outcome !== "pass").map((outcome) => [outcome, summary.verdicts[outcome]]);
  const form = liveForm(
    filter,
    field("Verdict", counted("verdict", Object.fromEntries(verdicts))),
    field("Code", counted("code", summary.codes)),
    field("Find", input("text", { type: "search", placeholder: "Line, ID, product or words", class: "roomy" })),
    h("div", { class: "pager" }, place, earlier, later),
  );
  let matching = problems;
  let first = 0;

  function filter() {
    matching = problems.filter(matcher(valuesOf(form)));
    draw(0);
  }

  /** @param {number} from */
  function draw(from) {
    first = from;
    const page = matching.slice(first, first + PAGE);
    place.textContent =
      page.length > 0 ? `${grouped(first + 1)} to ${grouped(first + page.length)} of ${grouped(matching.length)}` : "";
    earlier.hidden = later.hidden = matching.length <= PAGE;
    earlier.disabled = first === 0;
    later.disabled = first + PAGE >= matching.length;
    fill(
      list,
      page.length > 0 ? scroller("Problem rows", table("Problems", columns, page)) : empty("No problem matches the filter."),
    );
  }

  draw(0);
  const all = Number(summary.rows) - Number(summary.verdicts.pass);
  const cut =
    all > problems.length && notice(`The first ${count(problems.length, "problem")} are listed. The download has them all.`);
  return panel("Problems", h("span", {}, count(all, "row")), cut, form, list);
}

/** @param {Summary} summary */
function withoutProblems({ rows, alerts }) {
  if (alerts.length > 0) {
    return "No problem was found, but not all was checked. The summary says what is missing.";
  }
  return rows === "0" ? "The file has no rows." : "No problems: every row passes.";
}

/**
 * @param {string} name
 * @param {Record<string, Decimal>} counts
 */
function counted(name, counts) {
  const found = Object.entries(counts).filter(([, rows]) => rows !== "0");
  return choice(name, { "": "all", ...Object.fromEntries(found.map(([value, rows]) => [value, `${value} (${grouped(rows)})`])) });
}

/**
 * @param {Record<string, string>} wanted
 * @returns {(row: Verdict) => boolean}
 */
function matcher({ verdict, code, text = "" }) {
  const words = text.toLowerCase();
  return (row) =>
    (!verdict || row.verdict === verdict) &&
    (!code || row.codes.split(" ").includes(code)) &&
    (row.line === words || [row.file, row.id, row.product, row.message].some((cell) => cell?.toLowerCase().includes(words)));
}

/**
 * @param {string} what
 * @param {Decimal | null} below
 * @param {Decimal | null} above
 */
function nearest(what, below, above) {
  const values = [below, above].filter((value) => value !== null);
  const words = values.map(aligned(values)).join(", ");
  return words && h("p", { class: "nearest" }, h("span", { class: "muted" }, what), " ", h("strong", {}, words));
}
