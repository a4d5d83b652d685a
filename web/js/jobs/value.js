// The value of closing each rectangle alone, as layers of the map.

import { button, el, note } from "../dom.js";
import { gearsText } from "../fleets.js";
import { DISPLACEMENTS, seasonText } from "../format.js";
import { differenceScale } from "../map/scale.js";
import { originOf, themeOf, valuesOf } from "../map/themes.js";
import { state, update } from "../state.js";
import { jobRunner } from "./job.js";

/** @import { Displacement, Season } from "../types.js" */

/** @typedef {import("../types.js").Jobs["value"]["result"]["features"][number]} Row */
/** @typedef {{gears: string[], season: Season, displacement: Displacement}} Terms */
/** @typedef {{terms: Terms, scenarioName: string, origin: string, notes: string[], rows: Row[]}} ValueLayer */

/** Each field's name on the page, and its unit. */
const FIELDS = {
  ssb_gain_kg_per_hour: ["Cod gained for each hour displaced", "kg of SSB an hour"],
  ssb_gain_kg_per_eur: ["Cod gained for each euro displaced", "kg of SSB a euro"],
  ssb_gain_t: ["Cod gained by closing each rectangle", "t of SSB"],
  seabed_gain_km2: ["Seabed gained by closing each rectangle", "km² of impact removed"],
};

/** @returns {Record<string, import("../map/wish.js").Extra>} */
export function valuePictures() {
  if (!state.valueLayer) return {};
  const { terms, scenarioName, origin, notes, rows } = state.valueLayer;
  const closed = `${gearsText(terms.gears).toLowerCase()}, ${seasonText(terms.season)}`;
  return Object.fromEntries(
    Object.entries(FIELDS).map(([field, [label, unit]]) => [
      field,
      {
        group: "Value of closing",
        label,
        picture: () => ({
          title: `${label}: ${closed}`,
          unit,
          origin,
          notes: [
            `The change in cod spawning stock, anywhere, when that rectangle alone is added to “${scenarioName}” as it stood when this layer was made.`,
            DISPLACEMENTS[terms.displacement][1],
            ...notes,
          ],
          values: new Map(valuesOf(rows, field)),
          scale: differenceScale(
            valuesOf(rows, field).map(([, value]) => value),
            true,
            0.95,
          ),
        }),
      },
    ]),
  );
}

/** @param {() => Terms} readTerms */
export function valueSection(readTerms) {
  const job = jobRunner("value", "Closing each rectangle in turn");
  async function start() {
    const { scenario } = state;
    const terms = readTerms();
    const origin = state.run ? originOf(state.run, themeOf("landings").layer) : "";

    const layer = await job.start(scenario, terms);
    if (!layer) return;
    const rows = layer.features;
    update({
      valueLayer: { terms, scenarioName: scenario.name, origin, notes: layer.notes ?? [], rows },
      layer: "ssb_gain_kg_per_hour",
    });
  }
  return el(
    "div",
    { class: "card stack" },
    el("h3", {}, "What is each rectangle worth?"),
    note(
      "Closes one rectangle at a time, and maps the cod gained for each hour or euro displaced. The gain often appears far away.",
    ),
    el("div", { class: "row" }, button("Map the value of closing", start)),
    job.status,
  );
}
