// Options side by side with doing nothing, for the comparison page and its report.

import { COLOURS } from "../answer/chart.js";
import { horizons, last, ssbChangeIn } from "../answer/cod-words.js";
import { UNDER_RULE, changeText, lostEur, seabedPct, sharksPctOf, spanOf } from "../answer/figures.js";
import { effectPlot } from "../answer/plots.js";
import { impactText } from "../answer/site-tables.js";
import { el, note, table } from "../dom.js";
import { DISPLACEMENTS, count, money, number, pctText, share, whole } from "../format.js";
import { differenceScale } from "../map/scale.js";
import { pictureOf, themeOf } from "../map/themes.js";
import { termsText } from "../scenario/closure-list.js";
import { ruleOf } from "../scenario/edits.js";
import { usualWish } from "./site-map.js";
import { boxRound, stillMap } from "./still-map.js";

/** @import { Child } from "../dom.js" */
/** @import { Results, Rule, Run } from "../types.js" */
/** @typedef {Run & {rules: Rule[], siteNames?: string[]}} Option  The names are in the order of their numbers. */

/** The stock that any of the options changes most, among those that all have. @param {Run[]} runs */
function sharedStock(runs) {
  const leads = runs.map(({ results: { cod } }) => {
    const stock = cod.stocks[cod.lead_stock];
    return { key: cod.lead_stock, size: Math.abs(Number(last(stock.ssb_t)) - Number(last(stock.ssb_baseline_t))) };
  });
  const shared = leads.filter(({ key }) => runs.every(({ results }) => results.cod.stocks[key]));
  return (shared.sort((a, b) => b.size - a.size)[0] ?? leads[0]).key;
}

/** @param {string} text @param {string} span */
const withRange = (text, span) => el("div", {}, el("strong", {}, text), span !== text && el("small", {}, span));

/** @param {Option[]} runs */
export function comparisonTable(runs) {
  const [{ results: first }] = runs;
  const key = sharedStock(runs);
  const stock = first.cod.stocks[key];
  const nothing = money(first, 0);
  /** @param {string} label @param {string} idle  Under doing nothing. @param {(results: Results, option: Option) => Child} cell */
  const row = (label, idle, cell) => [label, idle, ...runs.map((run) => cell(run.results, run))];
  /** @param {(site: import("../types.js").Site, results: Results) => string} cell @param {string} none  With no site. */
  const ofSites = (cell, none) => (/** @type {Results} */ results) =>
    results.sites_total ? cell(results.sites_total, results) : none;
  /** @param {Results} results @param {string} id */
  const atRisk = ({ fleets }, id) => fleets.find((fleet) => fleet.id === id)?.value_at_risk_eur;
  /** @param {Results} results @param {number} year */
  const codIn = ({ cod }, year) => changeText(cod.stocks[key] ? ssbChangeIn(cod, cod.stocks[key], year) : null);
  const sections = {
    Measures: [
      row("Sites", "None", ({ sites }) => count(sites.length)),
      row(
        "Sea closed, km²",
        "0",
        ofSites((site) => whole(site.sea_km2), "0"),
      ),
      row("Closed to", "–", ({ cod }, { scenario }) =>
        scenario.closures.length ? termsText(scenario.closures, cod.first_projected_year) : "–",
      ),
      row("The boats", "Stay", (_, { scenario }) => DISPLACEMENTS[ruleOf(scenario)][0]),
    ],
    Cost: [
      row(
        "Value at risk a year",
        nothing,
        ofSites((site, results) => money(results, site.value_at_risk_eur), nothing),
      ),
      ...first.fleets
        .filter(({ id }) => runs.some(({ results }) => Number(atRisk(results, id)) >= 0.5))
        .map(({ id, title }) => [
          el("span", { class: "part" }, title),
          ...row("", nothing, (results) => money(results, atRisk(results, id))).slice(1),
        ]),
      row(
        "Its present value",
        nothing,
        ofSites((site, results) => money(results, site.present_value_eur), nothing),
      ),
      row("Not made up elsewhere, a year", nothing, (results, { rules }) =>
        withRange(
          money(results, lostEur(results)),
          spanOf(rules.map(UNDER_RULE.lostEur), (eur) => money(results, eur)),
        ),
      ),
    ],
    "The sea": [
      row("Seabed impact in the sites", "No change", ofSites(impactText, "–")),
      row("Seabed impact on the whole shelf", share(first.seabed.total.impact_baseline), (results, { rules }) =>
        withRange(changeText(seabedPct(results)), spanOf(rules.map(UNDER_RULE.seabedPct), pctText)),
      ),
      ...horizons(first.cod).map((year) =>
        row(
          `${stock.title} cod in ${year}`,
          number(stock.ssb_baseline_t[first.cod.years.indexOf(year)], "t"),
          (results, { rules }) =>
            year === last(results.cod.years)
              ? withRange(
                  codIn(results, year),
                  spanOf(
                    rules.map((rule) => UNDER_RULE.codPct(rule, key)),
                    pctText,
                  ),
                )
              : codIn(results, year),
        ),
      ),
      row("Sharks and rays caught a year", "No change", (results, { rules }) =>
        withRange(
          changeText(sharksPctOf(results)),
          spanOf(
            rules.map((rule) => sharksPctOf(results, rule)),
            pctText,
          ),
        ),
      ),
    ],
  };
  const headings = ["Figure", "Do nothing", ...runs.map(({ scenario }) => scenario.name)];
  const figures = table("The options against doing nothing", headings, []);
  figures.tBodies[0].remove();
  for (const [name, rows] of Object.entries(sections)) {
    const body = figures.appendChild(table("", [], rows).tBodies[0]);
    body.prepend(el("tr", {}, el("th", { scope: "rowgroup", colspan: headings.length }, name)));
  }
  figures.className = "even";
  return figures;
}

export const RANGE_NOTE =
  "Modelled. A figure with a sign is the change from doing nothing. Under it is its range over the rules for where the boats go.";

/** A caution when the options do not share their assumptions. @param {Run[]} runs */
export function baselineCaution(runs) {
  const baselines = runs.map(({ results: { data, cod, appraisal, seabed } }) =>
    JSON.stringify([data, appraisal, seabed.total.impact_baseline, cod.regions.north_sea.ssb_baseline_t]),
  );
  return (
    new Set(baselines).size > 1 &&
    el(
      "p",
      { class: "cautions" },
      "These options differ in their data, baseline, years or currency, which makes part of the difference. “Do nothing” is the first one's baseline.",
    )
  );
}

/** @param {Run[]} runs @returns {import("../answer/chart.js").Plot} */
export function comparisonPlot(runs) {
  const key = sharedStock(runs);
  const having = runs.filter(({ results }) => results.cod.stocks[key]);
  const plots = having.map((run) => effectPlot(run, run.results.cod.stocks[key]));
  const x = [...new Set(plots.flatMap((plot) => plot.x))].sort((a, b) => a - b);
  const lines = plots.map((plot, i) => ({
    label: having[i].scenario.name,
    values: x.map((year) => plot.lines[0].values[plot.x.indexOf(year)] ?? null),
    colour: COLOURS.others[i],
  }));
  return { title: plots[0].title, x, lines };
}

/** One map of differences for each run, all on one scale and in one frame. @param {Run[]} runs @param {string} layer */
export async function comparisonMaps(runs, layer) {
  const theme = themeOf(layer);
  const pictures = await Promise.all(runs.map((run) => pictureOf(run, usualWish(run, layer, "difference"))));
  const scale = differenceScale(
    pictures.flatMap((one) => [...one.values.values(), 2 * last(one.scale.breaks)]),
    theme.palette === "fish",
  );
  const box =
    theme.years === "all"
      ? undefined
      : boxRound(
          runs.flatMap(({ scenario }) => scenario.closures),
          1.2,
        );
  return el(
    "div",
    {},
    el(
      "div",
      { class: "maps" },
      ...pictures.map((picture, i) =>
        el(
          "div",
          {},
          el("h3", {}, runs[i].scenario.name),
          stillMap({ ...picture, scale }, runs[i].scenario.closures, { box }),
        ),
      ),
    ),
    note("The maps share one scale."),
  );
}
