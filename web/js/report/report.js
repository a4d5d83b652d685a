// Writes one HTML file, with no script and no link to a server, for a scenario or a comparison.

import { stillChart } from "../answer/chart.js";
import { communityWords } from "../answer/community.js";
import { inputList } from "../answer/origins.js";
import { effectPlot, lfiPlot, spectrumPlot, ssbPlot } from "../answer/plots.js";
import { REMOVAL_HEADINGS, closureTable, countryTable, fleetTable, removalCells } from "../answer/tables.js";
import { codWords, fleetWords, last, regionOf, speciesWords } from "../answer/words.js";
import { get, getOfRun, request } from "../api.js";
import { notify } from "../dialogs.js";
import { details, download, el, list, note, table } from "../dom.js";
import { DISPLACEMENTS, GROUPS, change, number, title } from "../format.js";
import { bandsOf, chanceWords, withUncertainty } from "../jobs/ensemble.js";
import { pictureOf } from "../map/themes.js";
import { loadSaved } from "../scenario/saving.js";
import { state } from "../state.js";
import { baselineCaution, comparisonMaps, comparisonPlot, comparisonTable, differenceWish } from "./comparison.js";
import { methodSection } from "./method.js";
import { stillMap } from "./still-map.js";

/** @import { Results, Run } from "../types.js" */

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** @param {string} heading @param {...import("../dom.js").Child} content */
const section = (heading, ...content) => el("section", { class: "stack" }, el("h3", {}, heading), ...content);

/** The swept-area map is that of the species on the page. @param {Run} run */
async function maps(run) {
  const wishes = ["ssb", "cod_f", "mortality", "effort"].map((layer) => differenceWish(run, layer));
  const figures = await Promise.all(wishes.map(async (wish) =>
    stillMap(withUncertainty(await pictureOf(run, wish), run, wish), run.scenario.closures)));
  return el("div", { class: "maps" }, ...figures);
}

/** @param {Results} results */
const stockTable = ({ cod }) =>
  table(`Cod stocks in ${last(cod.years)}`, ["Stock", "Baseline SSB, t", "Scenario SSB, t", "Change", "Change in catch"],
    Object.values(cod.regions).map((region) => {
      const [now, before] = [last(region.ssb_t), last(region.ssb_baseline_t)];
      return [region.title, number(before), number(now), change(now, before), change(last(region.catch_t), last(region.catch_baseline_t))];
    }));

/** @param {Results} results */
const speciesTable = ({ species, groups, year }) =>
  table(`Share that trawls catch in a year (${year})`, ["Species", ...REMOVAL_HEADINGS], [
    ...groups.map((one) => [el("strong", {}, GROUPS[one.group]), ...removalCells(one)]),
    ...species.toSorted((a, b) => a.english_name.localeCompare(b.english_name))
      .map((one) => [el("span", {}, `${title(one.english_name)} `, el("i", {}, one.name)), ...removalCells(one)]),
  ]);

/** @param {Run} run */
async function chapter(run) {
  const { results, scenario } = run;
  const region = regionOf(results, state.region);
  const bands = bandsOf(run, state.region);
  const community = await getOfRun(run, "community");
  const asRun = await loadSaved(run.id);
  return el("article", { class: "stack" },
    el("h2", {}, scenario.name),
    ...codWords(run, region), ...chanceWords(run, state.region), ...fleetWords(run), ...speciesWords(run),
    results.warnings.length > 0 && el("div", { class: "cautions" }, el("strong", {}, "Cautions"), list(results.warnings)),
    section("Measures", results.closures.length > 0 && closureTable(results), el("p", {}, DISPLACEMENTS[scenario.displacement ?? "cpue"][1]), otherMeasures(run)),
    section("Maps", await maps(run)),
    section("Cod", await stillChart(ssbPlot(run, region, bands?.stock)), await stillChart(effectPlot(run, region, bands?.effect)), stockTable(results)),
    section("Fleets", fleetTable(results), countryTable(results)),
    section("Species", speciesTable(results)),
    section("The fish community", communityWords(community),
      await stillChart(lfiPlot(community)), await stillChart(spectrumPlot(community)), ...[...community.notes, ...community.link_notes].map(note)),
    section("Inputs", inputList(results), details("The scenario as JSON, for “gadus run”", el("pre", {}, JSON.stringify(asRun.scenario)))));
}

/** @param {Run} run */
function otherMeasures({ scenario }) {
  const measures = [
    ...Object.entries(scenario.effort_scale ?? {}).map(([gear, scale]) => (scale ?? 1) !== 1 && `${title(gear)} effort is ${number(100 * scale)}% of the baseline's.`),
    ...Object.entries(scenario.mesh_mm ?? {}).map(([fleet, mm]) => mm && `${title(fleet)} mesh is ${mm} mm.`),
  ];
  return measures.some(Boolean) && list(measures);
}

/** @param {Run[]} runs */
const overview = async (runs) =>
  el("section", { class: "stack" },
    el("h2", {}, "Side by side"), baselineCaution(runs), comparisonTable(runs),
    await stillChart(comparisonPlot(runs)), await comparisonMaps(runs, "ssb"), await comparisonMaps(runs, "mortality"));

/** @param {Run[]} runs */
export async function downloadReport(runs) {
  notify("Making the report…");
  const styles = await Promise.all(["text", "report"].map(async (sheet) => (await request("GET", `/css/${sheet}.css`)).text()));
  const { version } = await get("/api/health");
  const name = runs.length > 1 ? "Comparison" : runs[0].scenario.name;
  const date = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  const page = el("html", { lang: "en" },
    el("head", {},
      el("meta", { charset: "utf-8" }),
      el("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
      el("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
      el("title", {}, `${name}: Gadus report`),
      el("style", {}, styles.join("\n"))),
    el("body", {}, el("main", { class: "stack" },
      el("header", {}, el("h1", {}, runs.length > 1 ? "Closure scenarios compared" : "Closure report"), note(`Modelled by Gadus ${version} on ${date}.`)),
      runs.length > 1 && (await overview(runs)),
      ...(await Promise.all(runs.map(chapter))),
      methodSection())));
  const file = `${name.replaceAll(/[^\p{L}\p{N}]+/gu, "-").replaceAll(/^-|-$/g, "").slice(0, 60) || "gadus"}-report.html`;
  download(new Blob(["<!doctype html>\n", page.outerHTML], { type: "text/html" }), file);
}
