// The table of species, which can be searched and sorted.

import { button, el, field, fill, note, table } from "../dom.js";
import { GROUPS, fixed, signed, title } from "../format.js";
import { speciesIntervals } from "../jobs/ensemble.js";
import { state, update, watch } from "../state.js";
import { REMOVAL_HEADINGS, removalCells } from "./tables.js";
import { points } from "./words.js";

/** @import { SpeciesResult } from "../types.js" */

/** @type {((one: SpeciesResult) => string | number | null)[]} */
const SORT_KEYS = [(one) => one.english_name.toLowerCase(), (one) => one.removed_baseline_pct, (one) => one.removed_pct, points];

/** @param {string} label @param {string} species */
const mapLink = (label, species) =>
  button(label, () => update({ layer: "mortality", species }), { class: "link", "data-key": species });

/** @param {SpeciesResult} one @param {{p5: number, p95: number}} [interval] */
function speciesRow(one, interval) {
  const [before, now, shift] = removalCells(one);
  const spread = interval && [interval.p5, interval.p95].map((end) => signed(fixed(end, 2))).join(" to ");
  const name = el("div", {}, mapLink(title(one.english_name), one.name), el("small", { class: "latin" }, one.name));
  return [name, before, now, el("div", {}, shift, spread && el("small", {}, spread))];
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
    return el("th", { scope: "col", "aria-sort": order }, button(label, resort, { class: "sort", "data-key": `sort-${column}` }));
  }

  /** No data sorts last either way. @param {SpeciesResult} a @param {SpeciesResult} b */
  function compare(a, b) {
    const [x, y] = [a, b].map(SORT_KEYS[sort.column]);
    if (x === y) return a.english_name.localeCompare(b.english_name);
    if (x === null || y === null) return x === null ? 1 : -1;
    return x < y === sort.ascending ? -1 : 1;
  }

  function show() {
    if (!state.run) return;
    const { species, groups, year } = state.run.results;
    const wanted = search.value.trim().toLowerCase();
    const found = species.filter((one) => [one.english_name, one.name].some((name) => name.toLowerCase().includes(wanted)));
    const intervals = speciesIntervals(state.run);
    const rows = found.sort(compare).map((one) => speciesRow(one, intervals.get(one.name)));
    fill(tables,
      table(`Share of each species that trawls catch in a year (${year})`, ["Species", ...REMOVAL_HEADINGS].map(heading), rows),
      intervals.size > 0 && note("Under each change is its 90% interval."),
      rows.length === 0 && note("The fish data hold no species of that name."),
      table("By group", ["Group", ...REMOVAL_HEADINGS], groups.map((one) => [mapLink(GROUPS[one.group], one.group), ...removalCells(one)])));
  }

  watch(["run", "ensemble"], show);
  return el("div", { class: "stack" },
    field("Find a species", search, "A fall in the share caught is a gain for the fish. Choose a name to map its swept-area F."),
    tables);
}
