// The tables of species, fleets and closures, for the page and the report.

import { el, table } from "../dom.js";
import { gearTitle, gearsText } from "../fleets.js";
import { change, euros, fixed, known, number, points, seasonText, signed, title } from "../format.js";

/** @import { Removal, Results } from "../types.js" */

export const REMOVAL_HEADINGS = ["Baseline, %", "Scenario, %", "Change, % points"];

/** @param {Removal} one @param {string} [interval]  Of the change. */
export function removalCells(one, interval) {
  const shift = points(one);
  const text = signed(fixed(shift, 2));
  const way = !known(shift) || text === "0.00" ? undefined : shift < 0 ? "gain" : "loss";
  return [
    fixed(one.removed_baseline_pct, 1),
    fixed(one.removed_pct, 1),
    el("div", {}, el("span", { class: way }, text), interval && el("small", {}, interval)),
  ];
}

/** A sum over the trawl fleets, which is no data if any part is. @param {Pick<Results, "effort">} figures @param {(fleet: Results["effort"][string]) => number | null} figure */
export function overFleets({ effort }, figure) {
  const parts = Object.values(effort).map(figure);
  return parts.includes(null) ? null : parts.reduce((sum, part) => Number(sum) + Number(part), 0);
}

/** @param {Results} results */
export function fleetTable({ effort, year }) {
  const fleets = Object.values(effort);
  return table(
    `Each fleet in a year (${year})`,
    ["Figure", ...Object.keys(effort).map((gear) => gearTitle(gear))],
    [
      ["Hours, baseline", ...fleets.map((fleet) => number(fleet.baseline_hours))],
      ["Hours, scenario", ...fleets.map((fleet) => number(fleet.hours))],
      ["Hours displaced", ...fleets.map((fleet) => number(fleet.displaced_hours))],
      ["What those hours earned", ...fleets.map((fleet) => euros(fleet.displaced_value_eur))],
      ["Landed value, baseline", ...fleets.map((fleet) => euros(fleet.value_baseline_eur))],
      ["Change in landed value", ...fleets.map((fleet) => change(fleet.value_eur, fleet.value_baseline_eur))],
      ["Change in landed weight", ...fleets.map((fleet) => change(fleet.landings_t, fleet.landings_baseline_t))],
    ],
  );
}

/** Nothing when the effort data name no country. @param {Results} results */
export function countryTable({ countries }) {
  const rows = countries
    .toSorted((a, b) => Number(b.displaced_hours) - Number(a.displaced_hours))
    .map((row) => [
      `${row.country ?? "Not stated"}, ${row.gear}`,
      number(row.displaced_hours),
      euros(row.displaced_value_eur),
      change(row.value_eur, row.value_baseline_eur),
    ]);
  return rows.length > 0 && table("By country", ["Fleet", "Hours displaced", "They earned", "Landed value"], rows);
}

/** @param {Results} results */
export const closureTable = ({ closures }) =>
  table(
    "Closures",
    ["Name", "Closed to", "Season", "Years", "Sea, km²"],
    closures.map((closure) => [
      closure.name,
      gearsText(closure.gears),
      title(seasonText(closure.season)),
      `${closure.first_year}–${closure.last_year}`,
      number(closure.sea_km2),
    ]),
  );
