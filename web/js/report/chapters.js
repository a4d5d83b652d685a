// The parts of the report: one page that can stand alone, and the detail behind it.

import { stillChart } from "../answer/chart.js";
import { codWords, recruitmentTable, stockTable } from "../answer/cod-words.js";
import { communityWords } from "../answer/community.js";
import { cautionNote, figureList, otherCautions } from "../answer/figures.js";
import { inputList } from "../answer/origins.js";
import { effectPlot, ssbPlot } from "../answer/plots.js";
import { DOUBT_NOTE, doubtMark, rulesTable } from "../answer/rules.js";
import { seabedParts } from "../answer/seabed.js";
import { appraisalText, rankedSites, siteDetail, siteTable } from "../answer/site-tables.js";
import { questionText } from "../answer/summary.js";
import { LEVEL_NOTE, REMOVAL_HEADINGS, countryTable, fleetTable, removalCells } from "../answer/tables.js";
import { getOfRun } from "../api.js";
import { el, list, note, table } from "../dom.js";
import { gearTitle } from "../fleets.js";
import { DISPLACEMENTS, GROUPS, count, number, points, title } from "../format.js";
import { INTERVAL_NOTE, bandsOf, chanceWords, speciesIntervals } from "../jobs/ensemble.js";
import { DOMAIN } from "../map/geography.js";
import { pictureIn } from "../map/wish.js";
import { termsText } from "../scenario/closure-list.js";
import { hasMeasures, ruleOf, siteOf } from "../scenario/edits.js";
import { cornerLines, soleRing } from "../scenario/sources.js";
import { siteMap, siteNumber, usualWish } from "./site-map.js";
import { boxRound, stillMap } from "./still-map.js";

/** @import { Child } from "../dom.js" */
/** @import { Closure, Results, Run } from "../types.js" */
/** @import { Option } from "./comparison.js" */

const MOST_CORNERS = 40;
const SITES_ON_FIRST_PAGE = 5;
const SITES_IN_FULL = 15;
const MOST_SPECIES = 15;

/** Half the last digit that the species' table shows. */
const LEAST_POINTS = 0.005;

/** @param {string} heading @param {...Child} content */
export const section = (heading, ...content) => el("section", { class: "stack" }, el("h3", {}, heading), ...content);

/** @param {Option} option @param {import("../types.js").Site} site */
const numbered = (option, site) => [siteNumber(option, site), site.name].filter(Boolean).join(". ");

/** @param {Option} option @param {number} [most] */
const numberedSites = (option, most) =>
  siteTable(option.results, rankedSites(option.results).slice(0, most), (site) => numbered(option, site));

/** @param {Option} option */
export async function firstPage(option) {
  const { results, scenario, rules } = option;
  const { sites } = results;
  const isCut = sites.length > SITES_ON_FIRST_PAGE;
  return el(
    "section",
    { class: "stack summary" },
    el("h2", {}, scenario.name),
    el("p", {}, [questionText(option), ...otherMeasures(option)].filter(Boolean).join(" · ") || "No measures."),
    hasMeasures(scenario) && figureList(results, rules),
    sites.length > 0 &&
      el(
        "div",
        { class: "beside" },
        await siteMap(option, 1),
        el(
          "div",
          { class: "stack tight" },
          numberedSites(option, SITES_ON_FIRST_PAGE),
          note(
            `${isCut ? `The ${SITES_ON_FIRST_PAGE} dearest of ${count(sites.length)} sites. ` : ""}${appraisalText(results)}`,
          ),
        ),
      ),
  );
}

/** @param {Run} run */
const otherMeasures = ({ scenario }) => [
  ...Object.entries(scenario.effort_scale ?? {}).map(
    ([gear, scale]) => (scale ?? 1) !== 1 && `${gearTitle(gear)} at ${number(100 * Number(scale))}% of their effort`,
  ),
  ...Object.entries(scenario.mesh_mm ?? {}).map(([fleet, mm]) => mm && `${title(fleet)} mesh of ${mm} mm`),
];

/** One row for each set of terms, with the sites that share it. @param {string} caption @param {Closure[]} closures @param {number} [startYear] */
function termsTable(caption, closures, startYear) {
  const terms = closures.map((closure) => termsText([closure], startYear));
  const rows = [...new Set(terms)].map((text) => [
    text,
    [...new Set(closures.filter((_, i) => terms[i] === text).map(siteOf))].join(", "),
  ]);
  return rows.length > 0 && Object.assign(table(caption, ["Closed to", "Sites"], rows), { className: "wordy" });
}

/** @param {Option} option */
export function measuresSection(option) {
  const { scenario, results, rules } = option;
  const [rule, assumption] = DISPLACEMENTS[ruleOf(scenario)];
  const corners = scenario.closures.map((closure) => {
    const ring = soleRing(closure);
    return (
      ring && ring.length <= MOST_CORNERS && note(`Corners of ${siteOf(closure)}: ${cornerLines(ring).join("; ")}.`)
    );
  });
  return (
    scenario.closures.length > 0 &&
    section(
      "Measures",
      termsTable("New closures", scenario.closures, results.cod.first_projected_year),
      ...corners,
      termsTable("Closed already, and so in the baseline", scenario.baseline_closures ?? []),
      el("p", {}, `The displaced boats are taken to ${rule.toLowerCase()}. ${assumption}`),
      rulesTable(option, rules),
    )
  );
}

/** @param {Option} option */
export function sitesSection(option) {
  const { results } = option;
  const sites = rankedSites(results);
  return (
    sites.length > 0 &&
    section(
      "Sites",
      sites.length > SITES_ON_FIRST_PAGE && numberedSites(option),
      sites.length > 1 && note("The total counts overlapping sites once."),
      el(
        "div",
        { class: "site-cards" },
        ...sites
          .slice(0, SITES_IN_FULL)
          .map((site) =>
            el("div", { class: "stack tight" }, el("h4", {}, numbered(option, site)), ...siteDetail(results, site)),
          ),
      ),
    )
  );
}

/** @param {Run} run @param {string[]} layers @param {number[]} box */
async function maps(run, layers, box) {
  const { closures, baseline_closures } = run.scenario;
  const pictures = await Promise.all(
    layers.map((layer) => pictureIn(run, { ...usualWish(run, layer, "difference"), species: "elasmobranchs" }, box)),
  );
  return el(
    "div",
    { class: "maps" },
    ...pictures.map((picture) => stillMap(picture, closures, { box, standing: baseline_closures ?? [] })),
  );
}

/** @param {Run} run */
async function codSection(run) {
  const { results } = run;
  const key = results.cod.lead_stock;
  const [stock, bands] = [results.cod.stocks[key], bandsOf(run, key)];
  return section(
    "Cod",
    codWords(run, stock),
    await stillChart(ssbPlot(run, stock, bands?.stock)),
    stockTable(results),
    recruitmentTable(results, await getOfRun(run, "recruitment"), key),
    ...(bands
      ? [...chanceWords(run, key), await stillChart(effectPlot(run, stock, bands.effect))]
      : [note("These figures are those of one run with average year classes, and have no interval.")]),
  );
}

/** The groups, and the species that change most. @param {Option} option */
async function speciesSection(option) {
  const { species, groups, year } = option.results;
  const intervals = speciesIntervals(option);
  const mark = (/** @type {string} */ key) => doubtMark(option, option.rules, key);
  const changed = species
    .filter((one) => Math.abs(points(one) ?? 0) >= LEAST_POINTS)
    .sort((a, b) => Math.abs(Number(points(b))) - Math.abs(Number(points(a))))
    .slice(0, MOST_SPECIES)
    .sort((a, b) => Number(points(a)) - Number(points(b)));
  const rows = changed.map((one) => [
    el("span", {}, `${title(one.english_name)}${mark(one.name)} `, el("i", {}, one.name)),
    ...removalCells(one, intervals.get(one.name)),
  ]);
  return section(
    "Other fish",
    cautionNote(option.results, "species"),
    table(
      `Share that trawls catch in a year (${year})`,
      ["Species", ...REMOVAL_HEADINGS],
      [...groups.map((one) => [el("strong", {}, GROUPS[one.group] + mark(one.group)), ...removalCells(one)]), ...rows],
    ),
    changed.length > 0 &&
      changed.length < species.length &&
      note(`The other ${count(species.length - changed.length)} species change less, or have no data.`),
    note(LEVEL_NOTE),
    intervals.size > 0 && note(INTERVAL_NOTE),
    [...changed.map(({ name }) => name), ...groups.map(({ group }) => group)].some(mark) && note(DOUBT_NOTE),
    communityWords(await getOfRun(option, "community")),
    await maps(option, ["ssb", "mortality"], DOMAIN),
  );
}

/** @param {Results} results */
export function sourcesSection(results) {
  const cautions = otherCautions(results);
  return [cautions.length > 0 && section("Cautions", list(cautions)), section("Sources", inputList(results))];
}

/** @param {Option} option */
export const detail = async (option) => [
  measuresSection(option),
  sitesSection(option),
  section("Fleets", fleetTable(option.results), countryTable(option.results)),
  section(
    "Seabed",
    ...seabedParts(option.results),
    await maps(option, ["effort", "impact"], boxRound(option.scenario.closures, 1)),
  ),
  await codSection(option),
  await speciesSection(option),
  ...sourcesSection(option.results),
];
