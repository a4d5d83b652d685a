// Writes one HTML file, with no script and no link to a server, for a scenario or a comparison.

import { stillChart } from "../answer/chart.js";
import { loadRules } from "../answer/rules.js";
import { get, request } from "../api.js";
import { notify } from "../dialogs.js";
import { download, el, note } from "../dom.js";
import { detail, firstPage, measuresSection, sitesSection, sourcesSection } from "./chapters.js";
import { RANGE_NOTE, baselineCaution, comparisonMaps, comparisonPlot, comparisonTable } from "./comparison.js";
import { methodSection } from "./method.js";
import { siteMap, siteNamesOf } from "./site-map.js";

/** @import { Run } from "../types.js" */
/** @import { Option } from "./comparison.js" */

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** @param {...import("../dom.js").Child} content */
const chapter = (...content) => el("article", { class: "stack" }, ...content);

/** @param {Option} option */
const oneOption = async (option) => [
  await firstPage(option),
  chapter(el("h2", {}, "The detail"), ...(await detail(option))),
];

/** @param {Option[]} options */
async function severalOptions(options) {
  const siteMaps = await Promise.all(
    options.map(async (option) => el("div", {}, el("h3", {}, option.scenario.name), await siteMap(option, 1.3))),
  );
  const chapters = options.map(async (option) =>
    chapter(await firstPage(option), measuresSection(option), sitesSection(option), ...sourcesSection(option.results)),
  );
  return [
    el(
      "section",
      { class: "stack summary" },
      baselineCaution(options),
      comparisonTable(options),
      note(RANGE_NOTE),
      el("div", { class: "maps small" }, ...siteMaps),
    ),
    chapter(
      el("h2", {}, "Where the fishing goes, and the cod"),
      await comparisonMaps(options, "effort"),
      await stillChart(comparisonPlot(options)),
    ),
    ...(await Promise.all(chapters)),
  ];
}

/** @param {Run[]} runs */
export async function downloadReport(runs) {
  const notice = notify("Making the report…");
  await writeReport(runs).finally(() => notice.remove());
}

/** @param {Run[]} runs */
async function writeReport(runs) {
  const styles = await Promise.all(
    ["text", "answer", "report"].map(async (sheet) => (await request("GET", `/css/${sheet}.css`)).text()),
  );
  const siteNames = siteNamesOf(runs);
  const options = await Promise.all(runs.map(async (run) => ({ ...run, siteNames, rules: await loadRules(run) })));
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
          el("h1", {}, runs.length > 1 ? "Impact assessment: the options" : "Impact assessment"),
          note(`Modelled by Gadus ${version} on ${date}.`),
        ),
        ...(await (runs.length > 1 ? severalOptions(options) : oneOption(options[0]))),
        methodSection(),
      ),
    ),
  );
  // Paper cannot unfold a note.
  page.querySelectorAll("details").forEach((folded) => (folded.open = true));
  const file = `${
    name
      .replaceAll(/[^\p{L}\p{N}]+/gu, "-")
      .replaceAll(/^-|-$/g, "")
      .slice(0, 60) || "gadus"
  }-report.html`;
  download(new Blob(["<!doctype html>\n", page.outerHTML], { type: "text/html" }), file);
}
