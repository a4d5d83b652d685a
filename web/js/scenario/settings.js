// What a scenario says beside its closures: where the boats go, other measures, and the model's inputs.

import { get } from "../api.js";
import { details, el, field, fill, options, select } from "../dom.js";
import { DISPLACEMENTS } from "../format.js";
import { state, watch } from "../state.js";
import { editScenario, ruleOf } from "./edits.js";

/** @import { Choice } from "../dom.js" */

/** @param {string} path  A field of the scenario, or `group.field`. */
const read = (path) => path.split(".").reduce((value, key) => value?.[key], /** @type {any} */ (state.scenario));

/** @param {string} path @param {unknown} value  Undefined for the default. */
function write(path, value) {
  const [key, inner] = path.split(".");
  editScenario({ [key]: inner ? { ...state.scenario[key], [inner]: value } : value });
}

/** @param {string} path @param {Choice[]} choices  The first is the default. */
function choice(path, choices) {
  const control = select(choices, (value) => write(path, value || undefined));
  watch(["scenario"], () => (control.value = read(path) ?? control.options[0].value));
  return control;
}

/** @param {string} path @param {string} placeholder @param {number} [scale]  Shown units for each stored one. */
function amount(path, placeholder, scale = 1) {
  const input = el("input", { type: "number", step: "any", placeholder });
  input.addEventListener("change", () => write(path, input.value ? Number(input.value) / scale : undefined));
  watch(["scenario"], () => {
    const value = read(path) ?? null;
    input.value = value === null ? "" : String(Number((value * scale).toFixed(6)));
  });
  return input;
}

/** @param {string} kind */
function datasetChoice(kind) {
  const control = select([], (ids) => write(`data.${kind}`, ids ? ids.split(",") : undefined));
  watch(["scenario", "datasets"], () => {
    const named = [read(`data.${kind}`) ?? []].flat().join(",");
    /** @type {Choice[]} */
    const choices = [
      ["", "As chosen on the Data page"],
      ["built-in", "Built-in (modelled)"],
    ];
    for (const dataset of state.datasets) if (dataset.kind === kind) choices.push([dataset.id, dataset.name]);
    if (!choices.some(([ids]) => ids === named)) choices.push([named, "Several datasets"]);
    fill(control, ...options(choices));
    control.value = named;
  });
  return control;
}

function fitChoice() {
  const control = choice("fit", [
    ["current", "Current"],
    ["paper", "The paper's, from 2001"],
  ]);
  get("/api/fits").then((/** @type {{fits: {name: string}[]}} */ { fits }) => {
    const others = fits.filter(({ name }) => name !== "current" && name !== "paper");
    control.append(...options(others.map(({ name }) => [name, name])));
    control.value = state.scenario.fit ?? "current";
  });
  return control;
}

export function displacementField() {
  const help = el("span");
  watch(["scenario"], () => (help.textContent = DISPLACEMENTS[ruleOf(state.scenario)]?.[1]));
  const rules = Object.entries(DISPLACEMENTS).map(([rule, [label]]) => /** @type {Choice} */ ([rule, label]));
  return field("The boats that fished there", choice("displacement", rules), help);
}

/** @param {...HTMLElement} fields */
const pair = (...fields) => el("div", { class: "pair" }, ...fields);

export function moreSettings() {
  return [
    details(
      "Effort and mesh",
      pair(
        field("Beam effort, %", amount("effort_scale.beam", "100", 100)),
        field("Otter effort, %", amount("effort_scale.otter", "100", 100)),
      ),
      pair(
        field("Beam mesh, mm", amount("mesh_mm.beam", "as now")),
        field("Otter mesh, mm", amount("mesh_mm.otter", "as now")),
      ),
    ),
    details(
      "Model and data",
      pair(
        field("Years ahead", amount("years", "20")),
        field("Warming, °C a decade", amount("warming_c_per_decade", "0")),
      ),
      field("Cod fit", fitChoice()),
      field("Effort data", datasetChoice("effort")),
      field("Survey data", datasetChoice("survey")),
      field(
        "Small fish that the survey misses",
        choice("swept_area.raising", [
          ["none", "Leave them out"],
          ["assessment", "Raise to the assessment"],
        ]),
      ),
    ),
  ];
}
