// Who pays, and where the displaced trawling goes.

import { button, el, fill, note, table } from "../dom.js";
import { change, count, number } from "../format.js";
import { state, update, watch } from "../state.js";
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
  watch(["run"], () => {
    const results = state.run?.results;
    if (!results) return;
    fill(
      panel,
      fleetTable(results),
      note(
        "Landings are predicted from the area swept and today's fish. They leave out any later growth of the stocks, and costs such as fuel.",
      ),
      el(
        "p",
        {},
        button("Map the change in effort", () => update({ layer: "effort", mode: "difference" }), {
          class: "link",
          "data-key": "map",
        }),
      ),
      countryTable(results),
      receivingTable(results),
    );
  });
  return panel;
}
