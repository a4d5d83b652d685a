// Who pays, and where the displaced trawling goes.

import { button, el, fill, note, table } from "../dom.js";
import { change, count, number } from "../format.js";
import { update } from "../state.js";
import { watchTab } from "./tab.js";
import { countryTable, fleetTable } from "./tables.js";

/** @param {import("../types.js").Results} results */
function receivingTable({ worse_off: { rectangles, rectangle_count } }) {
  const rows = rectangles.map(({ rectangle, hours, hours_baseline }) => [
    button(rectangle, () => update({ rectangle, tab: "rectangle" }), { class: "link" }),
    number(hours_baseline),
    number(hours),
    change(hours, hours_baseline),
  ]);
  const caption = `Trawled more than before: the top ${rows.length} of ${count(rectangle_count)} rectangles`;
  return rows.length > 0 && table(caption, ["Rectangle", "Hours, baseline", "Hours, scenario", "Change"], rows);
}

export function fleetsTab() {
  const panel = el("div", { class: "stack" });
  watchTab("fleets", [], ({ results }) => {
    fill(
      panel,
      fleetTable(results),
      note(
        "Value at risk is what the closed ground lands in a year. The change counts what the boats make up elsewhere, but not fuel, quotas or later growth of the stocks.",
      ),
      el(
        "p",
        {},
        button("Map the change in effort", () => update({ layer: "effort", mode: "difference" }), {
          class: "link",
          "data-key": "map",
        }),
      ),
      countryTable(results) || note("Import landings or effort by country to see each country's share."),
      receivingTable(results),
    );
  });
  return panel;
}
