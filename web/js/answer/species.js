// The table of species, which can be searched and sorted.

import { button, el, field, fill, note, table } from "../dom.js";
import { GROUPS, points, title } from "../format.js";
import { INTERVAL_NOTE, speciesIntervals } from "../jobs/ensemble.js";
import { state, update } from "../state.js";
import { cautionNote } from "./figures.js";
import { DOUBT_NOTE, doubtMark, rulesOf } from "./rules.js";
import { watchTab } from "./tab.js";
import { LEVEL_NOTE, REMOVAL_HEADINGS, removalCells } from "./tables.js";

/** @import { SpeciesResult } from "../types.js" */

/** @type {((one: SpeciesResult) => string | number | null)[]} */
const SORT_KEYS = [
  (one) => one.english_name.toLowerCase(),
  (one) => one.removed_baseline_pct,
  (one) => one.removed_pct,
  points,
];

/** @type {Record<string, string>} */
const LEVELS = { assessed: "held to its assessment", catch: "held to its recorded catch" };

/** @param {string} label @param {string} species */
const mapLink = (label, species) =>
  button(label, () => update({ layer: "mortality", species }), { class: "link", "data-key": species });

/** @param {SpeciesResult} one @param {string} mark @param {string} [interval] */
function speciesRow(one, mark, interval) {
  const name = el(
    "div",
    {},
    mapLink(title(one.english_name), one.name),
    mark,
    el("small", { class: "latin" }, one.name),
    LEVELS[one.level] && el("small", {}, LEVELS[one.level]),
  );
  return [name, ...removalCells(one, interval)];
}

export function speciesTab() {
  const search = el("input", { type: "search", placeholder: "ray, cod, Solea…", oninput: () => show() });
  const tables = el("div", { class: "stack" });
  let sort = { column: 3, ascending: true };

  /** @param {string} label @param {number} column */
  function heading(label, column) {
    const order = sort.column === column && (sort.ascending ? "ascending" : "descending");
    const resort = () => {
      sort = { column, ascending: order !== "ascending" };
      show();
    };
    return el(
      "th",
      { scope: "col", "aria-sort": order },
      button(label, resort, { class: "sort", "data-key": `sort-${column}` }),
    );
  }

  /** No data sorts last either way. @param {SpeciesResult} a @param {SpeciesResult} b */
  function compare(a, b) {
    const [x, y] = [a, b].map(SORT_KEYS[sort.column]);
    if (x === y) return a.english_name.localeCompare(b.english_name);
    if (x === null || y === null) return x === null ? 1 : -1;
    return x < y === sort.ascending ? -1 : 1;
  }

  function show() {
    const { run } = state;
    if (!run) return;
    const { species, groups, year } = run.results;
    const mark = (/** @type {string} */ key) => doubtMark(run, rulesOf(run), key);
    const wanted = search.value.trim().toLowerCase();
    const found = species.filter((one) =>
      [one.english_name, one.name].some((name) => name.toLowerCase().includes(wanted)),
    );
    const intervals = speciesIntervals(run);
    const rows = found.sort(compare).map((one) => speciesRow(one, mark(one.name), intervals.get(one.name)));
    fill(
      tables,
      cautionNote(run.results, "species"),
      table(
        `Share of each species that trawls catch in a year (${year})`,
        ["Species", ...REMOVAL_HEADINGS].map(heading),
        rows,
      ),
      note(LEVEL_NOTE),
      intervals.size > 0 && note(INTERVAL_NOTE),
      found.some(({ name }) => mark(name)) && note(DOUBT_NOTE),
      rows.length === 0 && note("The fish data hold no species of that name."),

      table(
        "By group",
        ["Group", ...REMOVAL_HEADINGS],
        groups.map((one) => [mapLink(GROUPS[one.group], one.group), ...removalCells(one)]),
      ),
    );
  }

  watchTab("species", ["ensemble", "rules"], show);
  return el(
    "div",
    { class: "stack" },
    field("Find a species", search, "Choose a name to map it. A fall is a gain for the fish."),
    tables,
  );
}
