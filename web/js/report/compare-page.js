// The page that sets scenarios side by side.

import { liveChart } from "../answer/chart.js";
import { loadRules } from "../answer/rules.js";
import { listScenarios, loadClosures } from "../catalogue.js";
import { messageOf } from "../dialogs.js";
import { button, byId, checkbox, details, el, field, fill, note, scrolling, select } from "../dom.js";
import { themes } from "../map/themes.js";
import { hasMeasures } from "../scenario/edits.js";
import { isCurrent, runScenario } from "../scenario/runner.js";
import { isSaved, loadSaved } from "../scenario/saving.js";
import { inOrder, state, update, watch } from "../state.js";
import { RANGE_NOTE, baselineCaution, comparisonMaps, comparisonPlot, comparisonTable } from "./comparison.js";
import { downloadReport } from "./report.js";

/** @import { Run } from "../types.js" */

const ON_THE_MAP = "map";
const MOST = 4;

const chosenIds = () =>
  state.compare
    .split(",")
    .filter((id) => id && id !== "none")
    .slice(0, MOST);

/** @param {string} id @returns {Promise<Run | null>} */
const runOf = async (id) =>
  id === ON_THE_MAP ? (isCurrent() ? state.run : null) : runScenario((await loadSaved(id)).scenario, id);

/** Numbers the runs when two share a name, as a scenario and its unsaved edit do. @param {Run[]} runs */
const toldApart = (runs) =>
  new Set(runs.map(({ scenario }) => scenario.name)).size === runs.length
    ? runs
    : runs.map((run, i) => ({ ...run, scenario: { ...run.scenario, name: `${i + 1}. ${run.scenario.name}` } }));

function chooser() {
  const panel = el("fieldset", { class: "card" });
  /** @type {HTMLInputElement[]} */
  let inputs = [];
  function tick() {
    const ids = chosenIds();
    for (const input of inputs) {
      input.checked = ids.includes(input.value);
      input.disabled = !input.checked && ids.length >= MOST;
    }
  }
  /** @param {{id: string, name: string}} entry */
  function box({ id, name }) {
    const { input, label } = checkbox(
      name,
      (checked) => {
        update({
          compare: (checked ? [...chosenIds(), id] : chosenIds().filter((other) => other !== id)).join(",") || "none",
        });
      },
      { value: id },
    );
    inputs.push(input);
    return label;
  }
  watch(["page"], async () => {
    if (state.page !== "compare") return;
    const [{ saved, readyMade }] = await Promise.all([listScenarios(), loadClosures()]);
    inputs = [];
    fill(
      panel,
      el("h2", {}, "Compare up to four"),
      box({ id: ON_THE_MAP, name: "The one on the map" }),
      ...saved.map(box),
      saved.length === 0 && note("Save each option on the map to compare it here."),
      details("Ready-made", ...readyMade.map(box)),
    );
    const offered = chosenIds().filter((id) => inputs.some(({ value }) => value === id));
    const onTheMap = isSaved() && state.saved?.revision ? [] : [ON_THE_MAP];
    const usual = [
      ...(saved.length && !hasMeasures(state.scenario) ? [] : onTheMap),
      ...saved.map(({ id }) => id),
    ].slice(0, MOST);
    update({ compare: (offered.length ? offered : usual).join(",") });
    tick();
  });
  watch(["compare"], tick);
  panel.ariaLabel = "Scenarios to compare";
  return panel;
}

export function startComparePage() {
  const [figures, maps, chart] = [el("div", { class: "stack" }), el("div"), liveChart()];
  const paired = themes().filter(({ field: { baseline } }) => baseline);
  const layer = select(
    paired.map(({ key, label }) => [key, label]),
    show,
  );
  layer.value = "effort";
  /** @type {import("./comparison.js").Option[]} */
  let runs = [];
  const body = el(
    "div",
    { class: "stack", hidden: true },
    el(
      "div",
      { class: "row spread" },
      field("Map the change in", layer),
      button("Download comparison report", () => downloadReport(runs), { class: "primary" }),
    ),
    maps,
    chart.figure,
  );
  const ticket = inOrder();
  async function show() {
    if (state.page !== "compare") return;
    const isNewest = ticket();
    figures.ariaBusy = "true";
    if (!figures.firstChild) fill(figures, note("Running the options…"));
    try {
      const found = toldApart((await Promise.all(chosenIds().map(runOf))).filter((run) => run !== null));
      const [drawn, ranged] = await Promise.all([
        found.length > 0 && comparisonMaps(found, layer.value),
        Promise.all(found.map(async (run) => ({ ...run, rules: await loadRules(run) }))),
      ]);
      if (!isNewest()) return;
      runs = ranged;
      body.hidden = !drawn;
      fill(
        figures,
        drawn ? scrolling(comparisonTable(runs)) : note("Tick the scenarios to compare."),
        drawn && note(RANGE_NOTE),
        baselineCaution(runs),
      );
      fill(maps, drawn);
      chart.show(drawn ? comparisonPlot(runs) : null);
    } catch (error) {
      if (!isNewest()) return;
      body.hidden = true;
      fill(figures, el("p", { class: "problem" }, messageOf(error)));
    }
    figures.ariaBusy = "false";
  }
  watch(["page", "compare", "run"], show);
  byId("page-compare").append(
    el(
      "div",
      { class: "compare" },
      chooser(),
      el("section", { class: "card stack", "aria-label": "Comparison" }, figures, body),
    ),
  );
}
