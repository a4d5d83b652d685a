// Imports files, with a look at their columns first.

import { formData, send, upload } from "../api.js";
import { loadDatasets } from "../catalogue.js";
import { form, messageOf } from "../dialogs.js";
import { button, details, el, field, fill, note, scrolling, select, table } from "../dom.js";
import { title } from "../format.js";
import { rerun } from "../scenario/runner.js";
import { importReport } from "./datasets.js";

/** Each kind's name, and the files that it takes. @type {Record<string, [string, string]>} */
const KINDS = {
  effort: [
    "Fishing effort",
    "Hours by gear, year and rectangle (such as Couce et al. 2020 or STECF), or ICES VMS c-squares.",
  ],
  survey: ["Trawl survey", "ICES DATRAS exchange files or catch-rate products. Choose several years at once."],
  landings: ["Landings", "Weights by species, year and rectangle."],
  assessment: ["Stock assessment", "ICES Stock Assessment Graphs tables, or numbers and F at age."],
  bathymetry: ["Bathymetry", "NetCDF, GeoTIFF or ESRI ASCII."],
  temperature: ["Temperature", "A NetCDF or GeoTIFF grid, or a table by year."],
  currents: ["Currents", "NetCDF with eastward and northward velocity."],
};

/** @type {[name: string, label: string, example: string][]} */
const OPTIONS = [
  ["gear", "Gear codes", "TBS=shrimp_beam, SSC=other"],
  ["unit", "Unit of effort or landings", "kW-days"],
  ["hours_per_unit", "Hours for each unit", "0.02"],
  ["year", "Year, if the file has none", "2024"],
  ["decimal", "Decimal mark", "comma"],
  ["encoding", "Character set", "ISO-8859-15"],
  ["stock", "ICES stock key", "cod.27.47d20"],
  ["variable", "Variable", "thetao"],
];

/** @typedef {import("../types.js").Reply<"post", "/api/datasets/{kind}/columns">} Preview */

/** A select for each role, set to the column that was recognised. @param {Preview} preview */
function columnFields({ file, header, rows, columns }) {
  /** @type {import("../dom.js").Choice[]} */
  const choices = [
    ["", "(none)"],
    ...header.filter(Boolean).map((name) => /** @type {[string, string]} */ ([name, name])),
  ];
  const fields = Object.entries(columns).map(([role, found]) => {
    const control = select(found ? choices.slice(1) : choices, undefined, {
      "data-role": role,
      "data-found": found ?? "",
    });
    control.value = found ?? "";
    return field(`${title(role)} column`, control);
  });
  return [
    el("div", { class: "grid" }, ...fields),
    scrolling(table(`The first rows of ${file}`, header, rows.slice(0, 6))),
  ];
}

export function uploadForm() {
  const help = el("span", {}, KINDS.effort[1]);
  const columns = el("div", { class: "stack" });
  const kind = select(
    Object.entries(KINDS).map(([key, [label]]) => [key, label]),
    (key) => {
      help.textContent = KINDS[key][1];
      fill(columns);
    },
  );
  const files = el("input", { type: "file", multiple: true, required: true, onchange: () => fill(columns) });
  const name = el("input", { placeholder: "The file's name", maxlength: 200 });
  const extra = OPTIONS.map(([key, , placeholder]) => el("input", { name: key, placeholder }));
  const [progress, outcome] = [el("div", { role: "status" }), el("div")];

  /** @returns {[string, string][]} */
  const given = () =>
    extra.flatMap((input) =>
      (input.name === "gear" ? input.value.split(",") : [input.value]).map(
        (value) => /** @type {[string, string]} */ ([input.name, value.trim()]),
      ),
    );

  /** @returns {[string, string][]} */
  const mapped = () =>
    [...columns.querySelectorAll("select")]
      .filter((control) => control.value !== control.dataset.found)
      .map((control) => ["column", `${control.dataset.role}=${control.value}`]);

  async function showColumns() {
    const first = files.files?.[0];
    if (!first) return void files.reportValidity();
    const preview = await send(
      "post",
      "/api/datasets/{kind}/columns",
      { kind: kind.value },
      formData([first], given()),
    ).catch(messageOf);
    fill(columns, ...(typeof preview === "string" ? [note(preview)] : columnFields(preview)));
  }

  /** Once all is sent the bar has no value: the server is reading. @param {number} share */
  function showProgress(share) {
    const text = share < 1 ? `Uploading, ${Math.round(100 * share)}%` : "Reading and checking the files…";
    fill(progress, el("label", { class: "progress" }, text, el("progress", { value: share < 1 && share })));
  }

  async function importFiles() {
    fill(outcome);
    showProgress(0);
    const body = formData(files.files ?? [], [["name", name.value], ...given(), ...mapped()]);
    const dataset = await upload("/api/datasets/{kind}", { kind: kind.value }, body, showProgress).finally(() =>
      fill(progress),
    );
    files.value = name.value = "";
    fill(columns);
    fill(
      outcome,
      el(
        "div",
        { class: "card done stack", role: "status" },
        el("h3", {}, `Imported “${dataset.name}”`),
        ...importReport(dataset),
      ),
    );
    await loadDatasets();
    rerun();
  }

  return el(
    "div",
    { class: "stack" },
    form(
      "Import",
      importFiles,
      field("Kind of data", kind, help),
      field("Data files", files, "CSV, TSV or xlsx, zipped or not. A failed import stores nothing."),
      field("Name", name),
      el("div", { class: "row" }, button("Check the columns", showColumns, { class: "small" })),
      columns,
      details(
        "What the file does not say",
        el("div", { class: "grid" }, ...extra.map((input, i) => field(OPTIONS[i][1], input))),
      ),
      progress,
    ),
    outcome,
  );
}
