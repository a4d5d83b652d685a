// The first tab: what happens to the cod, the fleets and the other fish.

import { button, details, el, field, fill, list, options, select } from "../dom.js";
import { bandsOf, uncertaintyPanel } from "../jobs/ensemble.js";
import { hasMeasures } from "../scenario/edits.js";
import { state, update, watch } from "../state.js";
import { liveChart } from "./chart.js";
import { effectPlot, ssbPlot } from "./plots.js";
import { codRangeWords, rulesOf, rulesTable } from "./rules.js";
import { codWords, fleetWords, keyCautions, otherWarnings, questionWords, regionOf, speciesWords } from "./words.js";

function welcome() {
  return el(
    "div",
    { class: "card welcome stack" },
    el("h2", {}, "What would a closure do?"),
    el(
      "p",
      {},
      "Draw an area on the map and say which gears it keeps out. Gadus shows what happens to the cod, to the other fish and to the fleets.",
    ),
    el(
      "div",
      { class: "row edits" },
      button("Draw an area", () => update({ tool: "polygon", selected: [] }), { class: "primary" }),
    ),
  );
}

/** @param {string} label @param {string} tab */
const tabLink = (label, tab) =>
  el(
    "p",
    {},
    button(label, () => update({ tab }), { class: "link", "data-key": tab }),
  );

export function summaryTab() {
  const [intro, cod, others, cautions] = [
    welcome(),
    el("div", { class: "prose" }),
    el("div", { class: "prose" }),
    details("", el("div")),
  ];
  const [stock, effect] = [liveChart(), liveChart()];
  const region = select([], (key) => update({ region: key }));
  watch(["run", "region", "ensemble", "rules", "species"], () => {
    const { run } = state;
    const warnings = run ? otherWarnings(run.results) : [];
    cautions.hidden = warnings.length === 0;
    if (!run) return;
    const { regions } = run.results.cod;
    const rules = rulesOf(run);
    if (!region.length) region.append(...options(Object.entries(regions).map(([key, { title }]) => [key, title])));
    region.value = state.region;
    const chosen = regionOf(run.results, state.region);
    const changed = hasMeasures(run.scenario);
    intro.hidden = changed;
    fill(
      cod,
      questionWords(run.results),
      ...codWords(run, chosen),
      codRangeWords(run, rules, state.region),
      keyCautions(run.results),
    );
    fill(
      others,
      ...(changed
        ? [
            el("h3", {}, "Who is displaced"),
            ...fleetWords(run),
            el("h3", {}, "Which species gain and lose"),
            ...speciesWords(run, rules, state.species),
            tabLink("Look up any species", "species"),
            rulesTable(run, rules),
          ]
        : []),
    );
    const bands = bandsOf(run, state.region);
    stock.show(ssbPlot(run, chosen, bands?.stock));
    effect.show(changed ? effectPlot(run, chosen, bands?.effect) : null);
    cautions.children[0].textContent = `${warnings.length} ${warnings.length === 1 ? "caution" : "cautions"} about the data and models`;
    fill(cautions.children[1], list(warnings));
  });
  cautions.className = "cautions";
  return el(
    "div",
    { class: "stack" },
    intro,
    cod,
    stock.figure,
    uncertaintyPanel(),
    others,
    cautions,
    effect.figure,
    field("Cod stock", region),
  );
}
