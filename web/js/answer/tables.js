// The tables of species and fleets, for the page and the report.

import { el, table } from "../dom.js";
import { change, fixed, known, money, points, signed, whole } from "../format.js";

/** @import { Removal, Results } from "../types.js" */

export const LEVEL_NOTE = "Where a species is held to no record, trust the change more than the share.";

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

/** @param {Results} results */
export const fleetTable = (results) =>
  table(
    `Each fleet in ${results.year}`,
    ["Fleet", "Hours displaced", "Value at risk", "Change in value"],
    results.fleets.map((fleet) => [
      el(
        "div",
        {},
        fleet.title,
        el(
          "small",
          {},
          `${whole(fleet.hours_baseline, "h")}, ${money(results, fleet.value_baseline_eur)} ${fleet.value_source === "pattern" ? "partly recorded" : fleet.value_source}`,
        ),
      ),

      whole(results.sites_total?.displaced_hours === null ? null : fleet.displaced_hours),
      money(results, fleet.value_at_risk_eur),
      change(fleet.value_eur, fleet.value_baseline_eur),
    ]),
  );

/** Nothing when the data name no country. @param {Results} results */
export function countryTable(results) {
  const rows = (results.sites_total?.countries ?? [])
    .toSorted((a, b) => Number(b.value_at_risk_eur) - Number(a.value_at_risk_eur))
    .map((row) => [row.country ?? "Not stated", whole(row.displaced_hours), money(results, row.value_at_risk_eur)]);
  return rows.length > 0 && table("By country", ["Country", "Hours displaced", "Value at risk"], rows);
}
