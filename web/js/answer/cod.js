// The cod tab: one stock's projection, what the effect rests on, and how sure it is.

import { getOfRun } from "../api.js";
import { messageOf } from "../dialogs.js";
import { el, field, fill, options, select } from "../dom.js";
import { bandsOf, uncertaintyPanel } from "../jobs/ensemble.js";
import { hasMeasures } from "../scenario/edits.js";
import { state, update } from "../state.js";
import { liveChart } from "./chart.js";
import { codWords, recruitmentTable, stockKey, stockTable } from "./cod-words.js";
import { effectPlot, ssbPlot } from "./plots.js";
import { watchTab } from "./tab.js";

function recruitmentPanel() {
  const panel = el("div");
  watchTab("cod", ["stock", "dragging"], async (run, signal) => {
    fill(panel);
    if (state.dragging || !hasMeasures(run.scenario)) return;
    const reply = await getOfRun(run, "recruitment", {}, signal).catch(messageOf);
    if (signal.aborted) return;
    fill(
      panel,
      typeof reply === "string"
        ? el("p", { class: "problem" }, reply)
        : recruitmentTable(run.results, reply, stockKey(run.results)),
    );
  });
  return panel;
}

export function codTab() {
  const [words, stocks] = [el("div"), el("div")];
  const [level, effect] = [liveChart(), liveChart()];
  const choice = select([], (stock) => update({ stock }));
  watchTab("cod", ["stock", "ensemble"], (run) => {
    const { results } = run;
    const key = stockKey(results);
    const stock = results.cod.stocks[key];
    const [changed, bands] = [hasMeasures(run.scenario), bandsOf(run, key)];
    fill(choice, ...options(Object.entries(results.cod.stocks).map(([id, { title }]) => [id, title])));
    choice.value = key;
    fill(words, codWords(run, stock));
    fill(stocks, changed && stockTable(results));
    level.show(ssbPlot(run, stock, bands?.stock));
    effect.show(changed ? effectPlot(run, stock, bands?.effect) : null);
  });
  return el(
    "div",
    { class: "stack" },
    field("Cod stock", choice),
    words,
    level.figure,
    recruitmentPanel(),
    uncertaintyPanel(),
    effect.figure,
    stocks,
  );
}
