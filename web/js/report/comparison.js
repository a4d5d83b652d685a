// Runs side by side, for the comparison page and its report.

import { COLOURS } from "../answer/chart.js";
import { effectPlot } from "../answer/plots.js";
import { caughtChange } from "../answer/rules.js";
import { overFleets } from "../answer/tables.js";
import { last, regionOf } from "../answer/words.js";
import { englishName } from "../catalogue.js";
import { el, note, table } from "../dom.js";
import { DISPLACEMENTS, GROUPS, change, count, euros, fixed, number, signed } from "../format.js";
import { differenceScale } from "../map/scale.js";
import { pictureOf, themeOf, yearsOf } from "../map/themes.js";
import { wishOf } from "../map/wish.js";
import { ruleOf } from "../scenario/edits.js";
import { state } from "../state.js";
import { stillMap } from "./still-map.js";

/** @import { CodRegion, Run } from "../types.js" */

/** @param {Run[]} runs */
export function comparisonTable(runs) {
  /** @param {string} label @param {(run: Run, cod: CodRegion) => string} cell */
  const row = (label, cell) => [label, ...runs.map((run) => cell(run, regionOf(run.results, state.region)))];
  const stock = regionOf(runs[0].results, state.region).title;
  const figures = table(
    "Each scenario against its own baseline",
    ["Figure", ...runs.map(({ scenario }) => scenario.name)],
    [
      row("Closures", ({ results }) => count(results.closures.length)),
      row("Displaced boats", ({ scenario }) => DISPLACEMENTS[ruleOf(scenario)][0]),
      row("Last year", ({ results }) => String(last(results.cod.years))),
      row(`${stock} cod spawning stock in that year`, (_, cod) => number(last(cod.ssb_t), "t")),
      row("Change in spawning stock", (_, cod) => change(last(cod.ssb_t), last(cod.ssb_baseline_t))),
      row("Change in cod catch in that year", (_, cod) => change(last(cod.catch_t), last(cod.catch_baseline_t))),
      row("Trawling hours displaced a year", (run) =>
        number(overFleets(run.results, (fleet) => fleet.displaced_hours)),
      ),
      row("What those hours earned", (run) => euros(overFleets(run.results, (fleet) => fleet.displaced_value_eur))),
      row("Change in landed value", (run) =>
        change(
          overFleets(run.results, (fleet) => fleet.value_eur),
          overFleets(run.results, (fleet) => fleet.value_baseline_eur),
        ),
      ),
      ...[...new Set(["Gadus morhua", state.species, "elasmobranchs"])].map((key) =>
        row(`${GROUPS[key] ?? englishName(key)}: share caught, points`, (run) =>
          signed(fixed(caughtChange(run.results, key), 2)),
        ),
      ),
    ],
  );
  figures.className = "even";
  return figures;
}

/** A caution when the baselines differ. @param {Run[]} runs */
export function baselineCaution(runs) {
  const baselines = runs.map(({ results }) =>
    JSON.stringify([results.data, results.cod.regions.north_sea.ssb_baseline_t]),
  );
  return (
    new Set(baselines).size > 1 &&
    el(
      "p",
      { class: "cautions" },
      "These scenarios differ in their data, cod fit or years, so part of any difference between them is not due to their measures.",
    )
  );
}

/** @param {Run[]} runs @returns {import("../answer/chart.js").Plot} */
export function comparisonPlot(runs) {
  const plots = runs.map((run) => effectPlot(run, regionOf(run.results, state.region)));
  const x = [...new Set(plots.flatMap((plot) => plot.x))].sort((a, b) => a - b);
  const lines = plots.map((plot, i) => ({
    label: runs[i].scenario.name,
    values: x.map((year) => plot.lines[0].values[plot.x.indexOf(year)] ?? null),
    colour: COLOURS.others[i],
  }));
  return { title: plots[0].title, x, lines };
}

/** A run's map of differences in its usual year. @param {Run} run @param {string} layer */
export const differenceWish = (run, layer) => ({
  ...wishOf(run, layer),
  mode: "difference",
  gear: "",
  year: yearsOf(run, themeOf(layer)).usual,
});

/** One map for each run, all on one scale. @param {Run[]} runs @param {string} layer */
export async function comparisonMaps(runs, layer) {
  const pictures = await Promise.all(runs.map((run) => pictureOf(run, differenceWish(run, layer))));
  const scale = differenceScale(
    pictures.flatMap((one) => [...one.values.values(), 2 * last(one.scale.breaks)]),
    themeOf(layer).palette === "fish",
  );
  return el(
    "div",
    {},
    el(
      "div",
      { class: "maps" },
      ...pictures.map((picture, i) =>
        el("div", {}, el("h3", {}, runs[i].scenario.name), stillMap({ ...picture, scale }, runs[i].scenario.closures)),
      ),
    ),
    note(`${themeOf(layer).field.description} The maps share one scale, so a much smaller effect looks blank.`),
  );
}
