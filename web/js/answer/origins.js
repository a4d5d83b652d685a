// The strip that keeps the origin and the limits of the data in sight.

import { openDialog } from "../dialogs.js";
import { button, byId, el, fill, list } from "../dom.js";
import { percent } from "../format.js";
import { state, update, watch } from "../state.js";

/** @import { Results } from "../types.js" */

export const LIMITS = [
  "Every figure is a model's result. Differences between scenario and baseline are more reliable than levels.",
  "Fish are mixed within each ICES rectangle (about 55 km by 60 km), so a smaller closure shelters none of its own.",
  "The cod projection is not a stock forecast: it knows nothing of future year classes, quotas or changes in the fleets.",
  "The swept-area model gives one year's catch of today's fish. It does not project any species but cod.",
];

/** @param {Results} results */
export function inputList({ data, cod }) {
  const error = cod.regions.north_sea.hindcast_error_pct;
  return list([
    ...Object.values(data).map(({ label }) => `${label}.`),
    error !== null &&
      `In the fitted years that have an assessed figure on the chart, the modelled North Sea cod stock is on average ${percent(error)} from it. That is a fit, not a test.`,
  ]);
}

/** @param {Results} results */
function explain(results) {
  openDialog(
    "Data and limits",
    el("h3", {}, "Inputs"),
    inputList(results),
    results.warnings.length > 0 && el("h3", {}, "Cautions about this answer"),
    list(results.warnings),
    el("h3", {}, "Limits of every answer"),
    list(LIMITS),
  );
}

export function startOrigins() {
  watch(["run"], () => {
    const results = state.run?.results;
    if (!results) return;
    const { effort, survey, currents } = results.data;
    const shown = Object.entries({ Effort: effort, Fish: survey, Currents: currents });
    const isStarter = [effort, survey].some(({ origin }) => origin !== "imported");
    fill(
      byId("sources"),
      ...shown.map(([name, { origin, label }]) =>
        el("span", { class: `badge ${origin}`, title: label }, `${name}: ${origin}`),
      ),
      el(
        "span",
        {},
        isStarter ? "Modelled data are approximations, good for a first look." : "Every figure is a model's result.",
      ),
      isStarter && button("Import real data", () => update({ page: "data" }), { class: "link", "data-key": "import" }),
      button(`Data, limits and cautions (${results.warnings.length})`, () => explain(results), {
        class: "link end",
        "data-key": "limits",
      }),
    );
  });
}
