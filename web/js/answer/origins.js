// The strip that keeps the origin and the limits of the data in sight.

import { openDialog } from "../dialogs.js";
import { button, byId, el, fill, list } from "../dom.js";
import { joined, title } from "../format.js";
import { state, update, watch } from "../state.js";

/** @import { Results } from "../types.js" */

export const LIMITS = [
  "Every figure is a model's result. Differences between scenario and baseline are more reliable than levels.",
  "Fish are mixed within each ICES rectangle (about 55 km by 60 km), so a smaller closure shelters none of its own.",
  "The cod projection is not a stock forecast: it knows nothing of future year classes, quotas or changes in the fleets.",
  "The swept-area model gives one year's catch of today's fish. It does not project any species but cod.",
];

/** @param {Results} results */
export const inputList = ({ data }) =>
  list(
    Object.entries(data).map(([kind, { ids, label }]) => {
      const names = state.datasets
        .filter(({ id, name }) => ids.includes(id) && !label.includes(name))
        .map(({ name }) => `“${name}”`);
      return el(
        "span",
        {},
        el("strong", {}, `${title(kind)}. `),
        `${label}${names.length ? `, from ${joined(names)}` : ""}.`,
      );
    }),
  );

/** @param {Results} results */
function explain(results) {
  openDialog(
    "Sources and limits",
    el("h3", {}, "Sources"),
    inputList(results),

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
      button("Sources and limits", () => explain(results), {
        class: "link end",
        "data-key": "limits",
      }),
    );
  });
}
