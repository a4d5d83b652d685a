// The imported datasets: their reports and rows, and which of them new scenarios use.

import { get, send } from "../api.js";
import { loadDatasets } from "../catalogue.js";
import { openDialog, openForm } from "../dialogs.js";
import { button, el, fill, list, note, scrolling, table } from "../dom.js";
import { count, figure, title } from "../format.js";
import { evenScale, levelScale } from "../map/scale.js";
import { stillMap } from "../report/still-map.js";
import { editScenario } from "../scenario/edits.js";
import { rerun } from "../scenario/runner.js";
import { state, update, watch } from "../state.js";

/** @import { Dataset } from "../types.js" */

/** @param {Pick<Dataset, "rows_read" | "rows_used" | "skipped" | "warnings">} report */
export const importReport = ({ rows_read, rows_used, skipped, warnings }) => [
  el("p", {}, `${count(rows_used)} of ${count(rows_read)} rows were used.`),
  skipped.length > 0 &&
    table(
      "Rows that were skipped",
      ["Reason", "Rows"],
      skipped.map(({ reason, rows }) => [reason, count(rows)]),
    ),
  warnings.length > 0 && list(warnings),
];

/** A stored report ends with whether the dataset was chosen then, which its card says better. @param {Dataset} dataset */
const storedReport = (dataset) => importReport({ ...dataset, warnings: dataset.warnings.slice(0, -1) });

/** @param {string} role */
const inUseAs = (role) => state.datasets.some(({ chosen, serves_as }) => chosen && serves_as === role);

/**
 * Takes in a new dataset, and gives its card. The first c-square layer is put in use. A table that arrives later is not:
 * it would replace the layer's hours, unasked.
 * @param {Dataset} dataset
 */
export async function admit(dataset) {
  const { id, name, serves_as } = dataset;
  const hadLayer = inUseAs("effort_pattern");
  const isUsed = serves_as === "effort_pattern" ? !hadLayer : dataset.chosen && !(serves_as === "effort" && hadLayer);
  await change(isUsed !== dataset.chosen && send(isUsed ? "put" : "delete", "/api/datasets/{id}/chosen", { id }));
  return el(
    "div",
    { class: "card done stack", role: "status" },
    el("h3", {}, `Imported “${name}”`),
    el("p", {}, isUsed ? "New scenarios use it." : "It is stored, and not yet in use."),
    ...storedReport(dataset),
  );
}

/**
 * What the preview maps of each kind.
 * @type {Record<string, {title: string, unit: string, palette: import("../map/scale.js").Palette, value: (row: Record<string, unknown>) => number | null}>}
 */
const MAPS = {
  effort: {
    title: "Effort of all gears",
    unit: "",
    palette: "fishing",
    value: (row) => figure(row.effort),
  },
  survey: { title: "Survey hauls", unit: "hauls", palette: "fish", value: (row) => figure(row.hauls) },
  landings: { title: "Landings", unit: "t a year", palette: "fish", value: (row) => figure(row.landings_t) },
  bathymetry: {
    title: "Mean depth",
    unit: "m",
    palette: "water",
    value: (row) => (Number(row.elevation_m) < 0 ? -Number(row.elevation_m) : null),
  },
  temperature: {
    title: "Mean temperature of the top level",
    unit: "°C",
    palette: "fishing",
    value: (row) => figure(row.temperature_c),
  },
  currents: {
    title: "Mean current of the top level",
    unit: "m/s",
    palette: "water",
    value: (row) => Math.hypot(Number(row.eastward_m_per_s), Number(row.northward_m_per_s)),
  },
};

/** An assessment and a table of temperatures have no map. @param {Dataset} dataset */
async function coverage(dataset) {
  const shown = MAPS[dataset.kind];

  const layer = shown && (await get("/api/datasets/{id}/rectangles", { id: dataset.id }).catch(() => null));
  const values = new Map(
    layer?.features.map(({ properties }) => [String(properties.rectangle), shown.value(properties)]),
  );
  const unit = String(layer?.fields.find((field) => field.name === "effort")?.unit ?? shown?.unit);
  const series = [...values.values()];
  const scale = dataset.kind === "temperature" ? evenScale : levelScale;
  return (
    series.some(Boolean) &&
    stillMap(
      {
        title: dataset.kind === "landings" ? (layer?.title ?? shown.title) : shown.title,
        unit,
        notes: [],
        values,
        scale: scale(series, shown.palette),
      },
      [],
    )
  );
}

/** @param {Dataset} dataset */
async function preview(dataset) {
  const [{ columns, rows }, map] = await Promise.all([
    get("/api/datasets/{id}/preview", { id: dataset.id }),
    coverage(dataset),
  ]);
  const cells = rows.map((/** @type {unknown[]} */ row) => row.map((cell) => String(cell ?? "")));
  // A grid's stored rows hold no values, so its map says more.
  const isGrid = map && !["effort", "survey", "landings"].includes(dataset.kind);
  openDialog(
    dataset.name,
    ...storedReport(dataset),
    map,
    !isGrid && cells.length > 0 && scrolling(table("The first rows, as stored", columns, cells)),
  ).classList.add("wide");
}

/** @param {Promise<unknown> | false} request */
async function change(request) {
  await request;
  await loadDatasets();
  rerun();
}

/** @param {Dataset} dataset */
function card(dataset) {
  const { id, name, kind, years, chosen, rows_used } = dataset;
  const span = years.length > 0 && [...new Set([years[0], years.at(-1)])].join("–");
  const canJoin =
    !chosen &&
    ["effort", "survey", "landings", "assessment", "seabed"].includes(kind) &&
    state.datasets.some((other) => other.chosen && other.kind === kind);
  /** @param {string} label @param {string} key @param {() => unknown} act */
  const edit = (label, key, act) => button(label, act, { class: "small edits", "data-key": `${key}-${id}` });
  const remove = () =>
    openForm(
      "Delete this dataset?",
      "Delete",
      () => change(send("delete", "/api/datasets/{id}", { id })),
      el("p", {}, `“${name}” will be deleted for everyone. The files that it came from are not touched.`),
    );
  return el(
    "li",
    { class: "card stack" },
    el("div", { class: "row spread" }, el("h3", {}, name), chosen && el("span", { class: "badge imported" }, "In use")),
    chosen &&
      dataset.serves_as === "effort_pattern" &&
      inUseAs("effort") &&
      note("It only places the hours. The table of effort that is in use gives them."),
    note([title(kind), span, `${count(rows_used)} rows`].filter(Boolean).join(" · ")),
    el(
      "div",
      { class: "row" },
      button("Report and preview", () => preview(dataset), { class: "small" }),
      edit(chosen ? "Stop using" : "Use", "use", () =>
        change(send(chosen ? "delete" : "put", "/api/datasets/{id}/chosen", { id })),
      ),
      canJoin && edit("Use as well", "join", () => change(send("put", "/api/datasets/{id}/chosen", { id, add: true }))),
      edit("Delete", "delete", remove),
    ),
  );
}

/** @param {string} text @param {string} href */
const link = (text, href) => el("a", { href, target: "_blank", rel: "noreferrer" }, text);

function adopt() {
  editScenario({ data: undefined });
  update({ page: "map" });
}

export function datasetList() {
  const panel = el("div", { class: "stack" });
  watch(["datasets", "scenario"], () =>
    fill(
      panel,
      state.datasets.length
        ? el("ul", { class: "stack plain" }, ...state.datasets.map(card))
        : el(
            "div",
            { class: "card stack" },
            el(
              "p",
              {},
              "Nothing has been imported, so Gadus is using its starter data: smooth surfaces fitted to public effort and survey records.",
            ),
            el(
              "p",
              {},
              "For real data, import the ICES VMS layers for today's effort, the ",
              link("trawling effort of Couce et al. (Cefas)", "https://doi.org/10.14466/CefasDataHub.61"),
              " for its history, and a year or more of the NS-IBTS survey from ",
              link("ICES DATRAS", "https://datras.ices.dk"),
              ".",
            ),
          ),
      state.datasets.length > 0 &&
        note("A new scenario takes the datasets marked “In use”. A saved one keeps those that it was saved with."),
      state.datasets.length > 0 &&
        state.scenario.data &&
        el("div", { class: "row edits" }, button("Use these in the scenario on the map", adopt)),
    ),
  );
  return panel;
}
