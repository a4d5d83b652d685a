// What trawling does to the seabed: inside the sites and outside, by sea and by habitat.

import { button, details, el, fill, note, table } from "../dom.js";
import { change, fixed, known, percent, whole } from "../format.js";
import { update } from "../state.js";
import { watchTab } from "./tab.js";

/** @import { Results } from "../types.js" */
/** @typedef {Results["seabed"]["total"]} Seabed */

const HEADINGS = ["Times swept", "Impact now", "Impact after", "Change"];

/** @param {number | null} impact */
const impactText = (impact) => percent(known(impact) ? 100 * impact : null);

/** @param {string} caption @param {string} heading @param {[string, Seabed | null][]} parts */
function stateTable(caption, heading, parts) {
  const rows = parts.flatMap(([name, part]) =>
    part
      ? [
          [
            name,
            fixed(part.swept_area_ratio_baseline, 2),
            impactText(part.impact_baseline),
            impactText(part.impact),
            change(part.impact, part.impact_baseline),
          ],
        ]
      : [],
  );
  return rows.length > 0 && table(caption, [heading, ...HEADINGS], rows);
}

/** @param {Results} results */
export const seabedParts = ({ seabed, cod }) => [
  el(
    "p",
    {},
    "Impact is the share of the seabed's animals, by weight, that steady trawling removes.",
    known(seabed.recovery_years) &&
      ` The sites make nine tenths of their recovery in about ${whole(Math.max(1, seabed.recovery_years), "years")}.`,
  ),
  stateTable("The shelf, down to 200 m", "Where", [
    ["Inside the sites", seabed.inside],
    ["Outside them", seabed.inside && seabed.outside],
    ["The whole shelf", seabed.total],
    ...Object.entries(seabed.regions).map(
      ([key, part]) => /** @type {[string, Seabed]} */ ([cod.regions[key]?.title ?? key, part]),
    ),
  ]),
  stateTable(
    "Habitats inside the sites",
    "Habitat",
    seabed.habitats.map(({ name, inside }) => [name, inside]),
  ),
  stateTable(
    "Habitats on the whole shelf",
    "Habitat",
    seabed.habitats.map(({ name, total }) => [name, total]),
  ),
];

export function seabedTab() {
  const panel = el("div", { class: "stack" });
  watchTab("seabed", [], ({ results }) =>
    fill(
      panel,
      ...seabedParts(results),
      el(
        "p",
        {},
        button("Map the impact", () => update({ layer: "impact" }), { class: "link", "data-key": "map" }),
      ),
      details("About these figures", el("div", { class: "prose" }, ...results.seabed.notes.map(note))),
    ),
  );
  return panel;
}
