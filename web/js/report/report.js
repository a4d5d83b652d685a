// Writes one HTML file, with no script and no link to a server, for a scenario or a comparison.

import { stillChart } from "../answer/chart.js";
import { communityWords } from "../answer/community.js";
import { inputList } from "../answer/origins.js";
import { effectPlot, lfiPlot, spectrumPlot, ssbPlot } from "../answer/plots.js";
import { DOUBT_NOTE, codRangeWords, doubtMark, loadRules, rulesTable } from "../answer/rules.js";
import { REMOVAL_HEADINGS, closureTable, countryTable, fleetTable, removalCells } from "../answer/tables.js";
import {
  codWords,
  fleetWords,
  keyCautions,
  last,
  otherWarnings,
  questionWords,
  regionOf,
  speciesWords,
} from "../answer/words.js";
import { get, getOfRun, request } from "../api.js";
import { notify } from "../dialogs.js";
import { details, download, el, list, note, table } from "../dom.js";
import { DISPLACEMENTS, GROUPS, change, number, title } from "../format.js";
import { INTERVAL_NOTE, bandsOf, chanceWords, speciesIntervals, withUncertainty } from "../jobs/ensemble.js";
import { pictureOf } from "../map/themes.js";
import { hasMeasures, ruleOf } from "../scenario/edits.js";
import { loadSaved } from "../scenario/saving.js";
import { cornerLines, soleRing } from "../scenario/sources.js";
import { state } from "../state.js";
import { baselineCaution, comparisonMaps, comparisonPlot, comparisonTable, differenceWish } from "./comparison.js";
import { methodSection } from "./method.js";
import { stillMap } from "./still-map.js";

/** @import { Results, Rule, Run } from "../types.js" */

const MOST_CORNERS = 40;
const NO_UNCERTAINTY =
  "This report has no uncertainty, which had not been worked out when it was made. Its figures are those of a single run.";
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** @param {string} heading @param {...import("../dom.js").Child} content */
const section = (heading, ...content) => el("section", { class: "stack" }, el("h3", {}, heading), ...content);

/** The swept-area map is that of the species on the page. @param {Run} run */
async function maps(run) {
  const wishes = ["ssb", "cod_f", "mortality", "effort"].map((layer) => differenceWish(run, layer));
  const figures = await Promise.all(
    wishes.map(async (wish) => stillMap(withUncertainty(await pictureOf(run, wish), run, wish), run.scenario.closures)),
  );
  return el("div", { class: "maps" }, ...figures);
}

/** @param {Results} results */
const stockTable = ({ cod }) =>
  table(
    `Cod stocks in ${last(cod.years)}`,
    ["Stock", "Baseline SSB, t", "Scenario SSB, t", "Change", "Change in catch"],
    Object.values(cod.regions).map((region) => {
      const [now, before] = [last(region.ssb_t), last(region.ssb_baseline_t)];
      return [
        region.title,
        number(before),
        number(now),
        change(now, before),
        change(last(region.catch_t), last(region.catch_baseline_t)),
      ];
    }),
  );

/** @param {Run} run @param {Rule[]} rules */
function speciesSection(run, rules) {
  const { species, groups, year } = run.results;
  const intervals = speciesIntervals(run);
  const mark = (/** @type {string} */ key) => doubtMark(run, rules, key);
  const rows = species
    .toSorted((a, b) => a.english_name.localeCompare(b.english_name))
    .map((one) => [
      el("span", {}, `${title(one.english_name)}${mark(one.name)} `, el("i", {}, one.name)),
      ...removalCells(one, intervals.get(one.name)),
    ]);
  return section(
    "Species",
    table(
      `Share that trawls catch in a year (${year})`,
      ["Species", ...REMOVAL_HEADINGS],
      [...groups.map((one) => [el("strong", {}, GROUPS[one.group] + mark(one.group)), ...removalCells(one)]), ...rows],
    ),
    intervals.size > 0 && note(INTERVAL_NOTE),
    species.some(({ name }) => mark(name)) && note(DOUBT_NOTE),
  );
}

/** The corners of each drawn outline that is short enough to read. @param {Run} run */
const cornerNotes = ({ scenario, results }) =>
  scenario.closures.map((closure, i) => {
    const ring = soleRing(closure);
    return (
      ring &&
      ring.length <= MOST_CORNERS &&
      note(`Corners of ${results.closures[i].name}: ${cornerLines(ring).join("; ")}.`)
    );
  });

/** @param {Run} run */
async function chapter(run) {
  const { results, scenario } = run;
  const region = regionOf(results, state.region);
  const bands = bandsOf(run, state.region);
  const community = await getOfRun(run, "community");
  const asRun = await loadSaved(run.id);
  const rules = await loadRules(run);
  const cautions = otherWarnings(results);
  const [rule, assumption] = DISPLACEMENTS[ruleOf(scenario)];
  return el(
    "article",
    { class: "stack" },
    el("h2", {}, scenario.name),
    questionWords(results),
    ...codWords(run, region),
    codRangeWords(run, rules, state.region),
    keyCautions(results),
    ...chanceWords(run, state.region),
    !bands && hasMeasures(scenario) && note(NO_UNCERTAINTY),
    ...fleetWords(run),
    ...speciesWords(run, rules, state.species),
    rulesTable(run, rules),
    cautions.length > 0 && el("div", { class: "cautions" }, el("strong", {}, "Cautions"), list(cautions)),
    section(
      "Measures",
      results.closures.length > 0 && closureTable(results),
      ...cornerNotes(run),
      el("p", {}, el("strong", {}, `The displaced boats: ${rule.toLowerCase()}. `), assumption),
      otherMeasures(run),
    ),
    section("Maps", await maps(run)),
    section(
      "Cod",
      await stillChart(ssbPlot(run, region, bands?.stock)),
      await stillChart(effectPlot(run, region, bands?.effect)),
      stockTable(results),
    ),
    section("Fleets", fleetTable(results), countryTable(results)),
    speciesSection(run, rules),
    section(
      "The fish community",
      communityWords(community),
      await stillChart(lfiPlot(community)),
      await stillChart(spectrumPlot(community)),
      ...[...community.notes, ...community.link_notes].map(note),
    ),
    section(
      "Inputs",
      inputList(results),
      details("The scenario as JSON, for “gadus run”", el("pre", {}, JSON.stringify(asRun.scenario))),
    ),
  );
}

/** @param {Run} run */
function otherMeasures({ scenario }) {
  const measures = [
    ...Object.entries(scenario.effort_scale ?? {}).map(
      ([gear, scale]) => (scale ?? 1) !== 1 && `${title(gear)} effort is ${number(100 * scale)}% of the baseline's.`,
    ),
    ...Object.entries(scenario.mesh_mm ?? {}).map(([fleet, mm]) => Boolean(mm) && `${title(fleet)} mesh is ${mm} mm.`),
  ];
  return measures.some(Boolean) && list(measures);
}

/** @param {Run[]} runs */
const overview = async (runs) =>
  el(
    "section",
    { class: "stack" },
    el("h2", {}, "Side by side"),
    baselineCaution(runs),
    comparisonTable(runs),
    await stillChart(comparisonPlot(runs)),
    await comparisonMaps(runs, "ssb"),
    await comparisonMaps(runs, "mortality"),
  );

/** @param {Run[]} runs */
export async function downloadReport(runs) {
  const notice = notify("Making the report…");
  await writeReport(runs).finally(() => notice.remove());
  if (runs.length === 1 && hasMeasures(runs[0].scenario) && !bandsOf(runs[0], state.region)) {
    notify("The report has no uncertainty. To add it, make the report again once the Summary shows it.");
  }
}

/** @param {Run[]} runs */
async function writeReport(runs) {
  const styles = await Promise.all(
    ["text", "report"].map(async (sheet) => (await request("GET", `/css/${sheet}.css`)).text()),
  );
  const { version } = await get("/api/health");
  const name = runs.length > 1 ? "Comparison" : runs[0].scenario.name;
  const date = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  const page = el(
    "html",
    { lang: "en" },
    el(
      "head",
      {},
      el("meta", { charset: "utf-8" }),
      el("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
      el("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
      el("title", {}, `${name}: Gadus report`),
      el("style", {}, styles.join("\n")),
    ),
    el(
      "body",
      {},
      el(
        "main",
        { class: "stack" },
        el(
          "header",
          {},
          el("h1", {}, runs.length > 1 ? "Closure scenarios compared" : "Closure report"),
          note(`Modelled by Gadus ${version} on ${date}.`),
        ),
        runs.length > 1 && (await overview(runs)),
        ...(await Promise.all(runs.map(chapter))),
        methodSection(),
      ),
    ),
  );
  // Paper cannot unfold a note. Only the scenario's JSON stays folded, and unprinted.
  page.querySelectorAll("details").forEach((folded) => (folded.open = !folded.querySelector("pre")));
  const file = `${
    name
      .replaceAll(/[^\p{L}\p{N}]+/gu, "-")
      .replaceAll(/^-|-$/g, "")
      .slice(0, 60) || "gadus"
  }-report.html`;
  download(new Blob(["<!doctype html>\n", page.outerHTML], { type: "text/html" }), file);
}
