// Imports files, with a look at their columns first.

import { formData, send, upload } from "../api.js";
import { form, messageOf } from "../dialogs.js";
import { button, details, el, field, fill, note, select } from "../dom.js";
import { columnCheck } from "./column-check.js";
import { admit } from "./datasets.js";

/** Each kind's name, and the files that it takes. @type {Record<string, [string, string]>} */
const KINDS = {
  effort: [
    "Fishing effort",
    "Effort by gear, year and place, such as ICES VMS layers, FDI, RDBES or Global Fishing Watch.",
  ],
  survey: [
    "Trawl survey",
    "ICES DATRAS exchange files or catch-rate products, or FISHGLOB hauls. Choose several years at once.",
  ],
  landings: ["Landings", "Weight and value by species, year and rectangle, such as FDI or RDBES."],
  assessment: ["Stock assessment", "ICES Stock Assessment Graphs tables, figures at age, or Lowestoft files."],
  seabed: ["Seabed", "Longevity and habitats by c-square, as ICES WGFBIT publishes them."],
  bathymetry: ["Bathymetry", "NetCDF, GeoTIFF or ESRI ASCII."],
  temperature: ["Temperature", "A NetCDF or GeoTIFF grid, or a table by year."],
  currents: ["Currents", "NetCDF with eastward and northward velocity."],
};

/** @type {[name: string, label: string, example: string][]} */
const OPTIONS = [
  ["gear", "Gear codes", "TBS=beam_shrimp, trawlers=otter"],
  ["unit", "Unit of effort or landings", "kW-days"],
  ["hours_per_unit", "Hours for each unit", "0.02"],
  ["exchange_rate", "Euros for one unit of the value", "1.17"],
  ["year", "Year, if the file has none", "2024"],
  ["decimal", "Decimal mark", "comma"],
  ["encoding", "Character set", "ISO-8859-15"],
  ["stock", "ICES stock key", "cod.27.7a"],
  ["assessment_year", "Year of the assessment", "2026"],
  ["variable", "Variable", "thetao"],
];

/** Larger uploads are checked only when the user asks, since the check sends them once more. */
const CHECKED_AT_ONCE_BYTES = 20e6;

const GRIDS = ["bathymetry", "currents"];

export function uploadForm() {
  const help = el("span", {}, KINDS.effort[1]);
  const columns = el("div", { class: "stack" });
  const kind = select(
    Object.entries(KINDS).map(([key, [label]]) => [key, label]),
    (key) => {
      help.textContent = KINDS[key][1];
      startAfresh();
    },
  );
  const files = el("input", { type: "file", multiple: true, required: true, onchange: startAfresh });
  const name = el("input", { placeholder: "The file's name", maxlength: 200 });
  const extra = OPTIONS.map(([key, , placeholder]) => el("input", { name: key, placeholder, onchange: checkIfSmall }));
  const [progress, outcome] = [el("div", { role: "status" }), el("div")];

  /** @returns {[string, string][]} */
  const given = () =>
    extra.flatMap((input) =>
      (input.name === "gear" ? input.value.split(",") : [input.value]).map(
        (value) => /** @type {[string, string]} */ ([input.name, value.trim()]),
      ),
    );

  /** The header that the user chose for each role. @type {Map<string, string>} */
  const chosen = new Map();

  /** @returns {[string, string][]} */
  const mapped = () => [...chosen].map(([role, header]) => ["column", `${role}=${header}`]);

  /** Counts the checks, so that a slow reply cannot replace a later one. */
  let checks = 0;

  function clearCheck() {
    checks++;
    chosen.clear();
    fill(columns);
  }

  function checkIfSmall() {
    const bytes = [...(files.files ?? [])].reduce((sum, file) => sum + file.size, 0);
    if (bytes > 0 && bytes < CHECKED_AT_ONCE_BYTES && !GRIDS.includes(kind.value)) void showColumns();
  }

  function startAfresh() {
    clearCheck();
    checkIfSmall();
  }

  /** @param {string} role @param {string} header */
  function choose(role, header) {
    chosen.set(role, header);
    void showColumns();
  }

  async function showColumns() {
    if (!files.files?.length) return void files.reportValidity();
    const check = ++checks;
    const body = formData(files.files, [...given(), ...mapped()]);
    const preview = await send("post", "/api/datasets/{kind}/columns", { kind: kind.value }, body).catch(messageOf);
    if (check !== checks) return;
    fill(columns, ...(typeof preview === "string" ? [note(preview)] : columnCheck(preview, choose, chosen.size > 0)));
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
    clearCheck();
    fill(outcome, await admit(dataset));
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
