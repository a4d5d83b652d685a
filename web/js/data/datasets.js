// The imported datasets: their reports and rows, and which of them new scenarios use.

import { get, send } from "../api.js";
import { loadDatasets } from "../catalogue.js";
import { openDialog, openForm } from "../dialogs.js";
import { button, el, fill, list, note, scrolling, table } from "../dom.js";
import { count, title } from "../format.js";
import { levelScale } from "../map/scale.js";
import { stillMap } from "../report/still-map.js";
import { editScenario } from "../scenario/edits.js";
import { rerun } from "../scenario/runner.js";
import { state, update, watch } from "../state.js";

/** @import { Dataset, Series } from "../types.js" */

/** @param {Dataset} dataset */
const pathOf = ({ id }) => `/api/datasets/${encodeURIComponent(id)}`;

/** @param {Dataset} dataset */
export const importReport = ({ rows_read, rows_used, skipped, warnings }) => [
  el("p", {}, `${count(rows_used)} of ${count(rows_read)} rows were used.`),
  skipped.length > 0 && table("Rows that were skipped", ["Reason", "Rows"], skipped.map(({ reason, rows }) => [reason, count(rows)])),
  warnings.length > 0 && list(warnings),
];

/** @param {Dataset} dataset */
async function coverage(dataset) {
  const isEffort = dataset.kind === "effort";
  if (!isEffort && dataset.kind !== "survey") return null;
  /** @type {{features: {properties: Record<string, any>}[]} | null} */
  const layer = await get(`${pathOf(dataset)}/rectangles`).catch(() => null);
  const rows = layer?.features.map(({ properties }) => properties) ?? [];
  /** @type {Series} */
  const values = rows.map((row) => (isEffort ? ((row.hours_beam ?? null) === null ? null : row.hours_beam + row.hours_otter) : row.hauls || null));
  return values.some(Boolean) && stillMap({
    title: isEffort ? "Beam and otter trawling" : "Survey hauls",
    unit: isEffort ? "hours a year" : "hauls",
    notes: [],
    values: new Map(rows.map((row, i) => [row.rectangle, values[i]])),
    scale: levelScale(values, isEffort ? "fishing" : "fish"),
  }, []);
}

/** @param {Dataset} dataset */
async function preview(dataset) {
  const [{ columns, rows }, map] = await Promise.all([get(`${pathOf(dataset)}/preview`), coverage(dataset)]);
  const cells = rows.map((/** @type {unknown[]} */ row) => row.map((cell) => String(cell ?? "")));
  openDialog(dataset.name, ...importReport(dataset), map, cells.length > 0 && scrolling(table("The first rows, as stored", columns, cells)))
    .classList.add("wide");
}

/** @param {string} method @param {string} path */
async function change(method, path) {
  await send(method, path);
  await loadDatasets();
  rerun();
}

/** @param {Dataset} dataset */
function card(dataset) {
  const { id, name, kind, years, chosen, rows_used } = dataset;
  const span = years.length > 0 && [...new Set([years[0], years.at(-1)])].join("–");
  const canJoin = !chosen && ["effort", "survey"].includes(kind) && state.datasets.some((other) => other.chosen && other.kind === kind);
  /** @param {string} label @param {string} key @param {() => unknown} act */
  const edit = (label, key, act) => button(label, act, { class: "small edits", "data-key": `${key}-${id}` });
  const remove = () => openForm("Delete this dataset?", "Delete", () => change("DELETE", pathOf(dataset)),
    el("p", {}, `“${name}” will be deleted for everyone. The files that it came from are not touched.`));
  return el("li", { class: "card stack" },
    el("div", { class: "row spread" }, el("h3", {}, name), chosen && el("span", { class: "badge imported" }, "In use")),
    note([title(kind), span, `${count(rows_used)} rows`].filter(Boolean).join(" · ")),
    el("div", { class: "row" },
      button("Report and preview", () => preview(dataset), { class: "small" }),
      edit(chosen ? "Stop using" : "Use", "use", () => change(chosen ? "DELETE" : "PUT", `${pathOf(dataset)}/chosen`)),
      canJoin && edit("Use as well", "join", () => change("PUT", `${pathOf(dataset)}/chosen?add=true`)),
      edit("Delete", "delete", remove)));
}

/** @param {string} text @param {string} href */
const link = (text, href) => el("a", { href, target: "_blank", rel: "noreferrer" }, text);

function adopt() {
  editScenario({ data: undefined });
  update({ page: "map" });
}

export function datasetList() {
  const panel = el("div", { class: "stack" });
  watch(["datasets", "scenario"], () => fill(panel,
    state.datasets.length
      ? el("ul", { class: "stack plain" }, ...state.datasets.map(card))
      : el("div", { class: "card stack" },
        el("p", {}, "Nothing has been imported, so Gadus is using its starter data: smooth surfaces fitted to public effort and survey records."),
        el("p", {}, "For real data, download and import the ", link("trawling effort of Couce et al. (Cefas)", "https://doi.org/10.14466/CefasDataHub.61"),
          ", and a year or more of the NS-IBTS survey's exchange data from ", link("ICES DATRAS", "https://datras.ices.dk"), ".")),
    state.datasets.length > 0 && note("A new scenario takes the datasets marked “In use”. A saved one keeps those that it was saved with."),
    state.datasets.length > 0 && state.scenario.data && el("div", { class: "row edits" }, button("Use these in the scenario on the map", adopt))));
  return panel;
}
