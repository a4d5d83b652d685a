// Everything known of the chosen rectangle.

import { getOfRun } from "../api.js";
import { messageOf } from "../dialogs.js";
import { button, el, field, fill, note, table } from "../dom.js";
import { gearTitle } from "../fleets.js";
import { change, inSentence, known, number, percent, title } from "../format.js";
import { oneSpecies, speciesSelect } from "../map/controls.js";
import { inOrder, state, update, watch } from "../state.js";
import { COLOURS, liveChart, pairOfLines } from "./chart.js";

/** @import { Line, Plot } from "./chart.js" */

/** @typedef {import("../types.js").OfRun<"rectangles/{code}">} Report */

const HEADINGS = ["Figure", "Baseline", "Scenario", "Change"];

/** @param {string} label @param {number | null | undefined} before @param {number | null | undefined} now */
const row = (label, before, now) => [label, number(before), number(now), change(now, before)];

/** @param {Report} report */
function facts({ rectangle, region, sea_km2, depth_m, closed_fraction }) {
  const where = region && state.run?.results.cod.regions[region]?.title;
  const parts = [
    where,
    `${number(sea_km2, "km²")} of sea`,
    known(depth_m) && `${number(Math.round(depth_m), "m")} deep`,
    `${percent(100 * (closed_fraction ?? NaN))} closed`,
  ];
  return [
    el(
      "div",
      { class: "row spread" },
      el("h2", {}, `Rectangle ${rectangle}`),
      el(
        "div",
        { class: "row fixed" },
        button("History", () => update({ tab: "history" }), { class: "small" }),
        button("Clear", () => update({ rectangle: "" }), { class: "small" }),
      ),
    ),
    note(parts.filter(Boolean).join(" · ")),
  ];
}

/** @param {Report} report */
function trawlTables({ mortality, effort, year, effort_known, surveyed }) {
  const gears = /** @type {const} */ (["beam", "otter"]);
  return [
    mortality
      ? table(`Swept-area mortality of ${inSentence(mortality.english_name)} (${year})`, HEADINGS, [
          row("Swept-area F, per year", mortality.f_baseline, mortality.f),
          ...gears.map((gear) =>
            row(`by ${gearTitle(gear).toLowerCase()}`, mortality[gear].f_baseline, mortality[gear].f),
          ),
          row("Catch, % of the fish here", mortality.removed_baseline_pct, mortality.removed_pct),
        ])
      : note("The fish data hold none of this species."),
    ...gears.map((gear) => {
      const [swept, rates] = [effort[gear].trawl_frequency_baseline, mortality?.[gear]];
      return (
        Boolean(swept) &&
        rates &&
        note(
          `${gearTitle(gear)}: ${number(swept)} sweeps a year × F of ${number(rates.f_per_pass)} a sweep = ${number(rates.f_baseline)}.`,
        )
      );
    }),
    Math.max(mortality?.removed_pct ?? 0, mortality?.removed_baseline_pct ?? 0) > 100 &&
      note(
        "The catch passes 100% of the fish that are here at one time, because more keep moving in from other rectangles.",
      ),
    !effort_known &&
      note("The effort data do not cover this rectangle, so its hours and swept-area F are unknown, not zero."),
    effort_known &&
      !surveyed &&
      note("No survey haul fell here, so the rectangle has an F but adds nothing to the species' totals."),
    table(
      `Trawling (${year})`,
      HEADINGS,
      gears.flatMap((gear) => [
        row(`${title(gear)} hours`, effort[gear].baseline_hours, effort[gear].hours),
        row(`Times swept by ${gear}`, effort[gear].trawl_frequency_baseline, effort[gear].trawl_frequency),
      ]),
    ),
  ];
}

/** @param {Report} report */
const codTable = ({ cod }) =>
  table(`Cod model (${cod.years.at(-1)})`, HEADINGS, [
    row("Spawning stock, t", cod.ssb_baseline_t.at(-1), cod.ssb_t.at(-1)),
    row("Cod-model F, per year", cod.cod_f_baseline.at(-1), cod.cod_f.at(-1)),
    row("Catch, t", cod.catch_baseline_t.at(-1), cod.catch_t.at(-1)),
  ]);

/** @param {Report} report @returns {Plot | null} */
function lengthPlot({ mortality, effort_known }) {
  if (!mortality || !effort_known) return null;
  const { by_length } = mortality;
  /** @type {Line[]} */
  const lines = /** @type {const} */ (["beam", "otter"]).flatMap((gear, i) => [
    {
      label: `${title(gear)}, baseline`,
      values: by_length[`f_${gear}_baseline`],
      colour: COLOURS.others[i],
      look: "dashed",
    },
    { label: `${title(gear)}, scenario`, values: by_length[`f_${gear}`], colour: COLOURS.others[i] },
  ]);
  return { title: "Swept-area F by length, per year", xLabel: "Length, cm", x: by_length.length_cm.map(Number), lines };
}

export function rectangleTab() {
  const [top, trawls, cod] = [el("div"), el("div", { class: "stack" }), el("div", { class: "stack" })];
  const [byLength, ssb] = [liveChart(), liveChart()];
  const body = el(
    "div",
    { class: "stack" },
    field("Species here", speciesSelect(false)),
    trawls,
    byLength.figure,
    cod,
    ssb.figure,
  );
  const ticket = inOrder();
  watch(["run", "rectangle", "species", "tab"], async () => {
    const { run, rectangle } = state;
    if (state.tab !== "rectangle" || !run) return;
    const isNewest = ticket();

    const report = rectangle
      ? await getOfRun(run, "rectangles/{code}", { code: rectangle, species: oneSpecies() }).catch(messageOf)
      : "Click a rectangle on the map, or find one by its code under the map.";
    if (!isNewest()) return;
    body.hidden = typeof report === "string";
    if (typeof report === "string") return fill(top, el("p", {}, report));
    fill(top, ...facts(report));
    fill(trawls, ...trawlTables(report));
    fill(cod, codTable(report), note("The cod model's F counts all gears, so it differs from the swept-area F."));
    byLength.show(lengthPlot(report));
    ssb.show({
      title: "Cod spawning stock here, t",
      x: report.cod.years,
      lines: pairOfLines(report.cod.ssb_t, report.cod.ssb_baseline_t),
    });
  });
  body.hidden = true;
  return el("div", { class: "stack" }, top, body);
}
