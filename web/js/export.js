// Downloads the scenario's layers for a GIS or a spreadsheet.

import { requestOfRun } from "./api.js";
import { englishName } from "./catalogue.js";
import { openForm } from "./dialogs.js";
import { downloadReply, el, field, note, select } from "./dom.js";
import { GROUPS, speciesQuery, title } from "./format.js";
import { isSaved } from "./scenario/saving.js";
import { state } from "./state.js";

/** @import { Choice } from "./dom.js" */

/** @type {Choice[]} */
const FORMATS = [
  ["shapefile", "Shapefile (zip, with QGIS styles)"],
  ["gpkg", "GeoPackage (with QGIS styles)"],
  ["geojson", "GeoJSON"],
  ["csv", "CSV"],
  ["xlsx", "Excel workbook"],
];

/** @param {import("./types.js").Run} run */
export function askForExport(run) {
  const { cod, species: all, groups } = run.results;
  /** @param {string} value @param {string} label @returns {Choice} */
  const choice = (value, label) => [value, label];
  const format = select(FORMATS);
  const layer = select([
    ["", "Cod, mortality and effort"],
    ["all", "Every layer but the c-squares"],
    ...state.layers.map((one) => choice(one.name, one.title)),
  ]);
  const species = select([
    ["all", "Every species"],
    ...groups.map(({ group }) => choice(group, GROUPS[group])),
    ...all.map(({ name }) => choice(name, title(englishName(name)))).sort(([, a], [, b]) => a.localeCompare(b)),
  ]);
  species.value = state.species;
  const year = select([
    ["", "As in the summary"],
    ["all", "Every projected year"],
    ...cod.years.toReversed().map((y) => choice(String(y), String(y))),
  ]);
  const epsg = el("input", { inputmode: "numeric", pattern: "[0-9]{4,6}", placeholder: "4326" });
  async function fetchFile() {
    const query = {
      format: format.value,
      layer: layer.value,
      year: year.value,
      epsg: epsg.value,
      ...speciesQuery(species.value),
    };
    const response = await requestOfRun(run, "export", query);
    await downloadReply(response);
  }
  const saving = isSaved() ? "" : " Save this scenario to find its layers there.";
  openForm(
    "Export",
    "Download",
    fetchFile,
    field("Format", format),
    field("Layers", layer),
    el("div", { class: "pair" }, field("Species to export", species), field("Year to export", year)),
    field("EPSG code", epsg, "Leave it empty for WGS 84. 3035 is the European equal-area grid."),

    note(`QGIS can also connect to ${location.origin}/ogc (OGC API - Features).${saving}`),
  );
}
