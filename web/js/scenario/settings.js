// What a scenario says beside its closures: where the boats go, other measures, and the model's inputs.

import { get } from "../api.js";
import { details, el, field, fill, options, select } from "../dom.js";
import { fleetsOf } from "../fleets.js";
import { DISPLACEMENTS } from "../format.js";
import { state, watch } from "../state.js";
import { editScenario, ruleOf } from "./edits.js";

/** @import { Choice } from "../dom.js" */

/** @import { Displacement, Scenario } from "../types.js" */

/** @template T @typedef {{read: () => T | undefined, write: (value: T | undefined) => void}} Setting  Undefined is the default. */

/** @template {keyof Scenario} K @param {K} key @returns {Setting<NonNullable<Scenario[K]>>} */
const setting = (key) => ({
  read: () => state.scenario[key] ?? undefined,
  write: (value) => editScenario({ [key]: value }),
});

/**
 * @template {"data" | "effort_scale" | "mesh_mm" | "swept_area"} G @template {keyof NonNullable<Scenario[G]>} K
 * @param {G} group @param {K} key @returns {Setting<NonNullable<NonNullable<Scenario[G]>[K]>>}
 */
const settingIn = (group, key) => ({
  read: () => /** @type {NonNullable<Scenario[G]>} */ (state.scenario[group] ?? {})[key] ?? undefined,
  write: (value) => editScenario({ [group]: { ...state.scenario[group], [key]: value } }),
});

/**
 * @template {string} T
 * @param {Setting<T>} setting @param {[NoInfer<T>, string][]} choices @param {T} [usual]  The server's default.
 */
function choice({ read, write }, choices, usual = choices[0][0]) {
  const control = select(choices, (value) => write(/** @type {T} */ (value)));
  watch(["scenario"], () => (control.value = read() ?? usual));
  return control;
}

/** @param {Setting<number>} setting @param {string} placeholder @param {number} [scale]  Shown units for each stored one. */
function amount({ read, write }, placeholder, scale = 1) {
  const input = el("input", { type: "number", step: "any", placeholder });
  input.addEventListener("change", () => write(input.value ? Number(input.value) / scale : undefined));
  watch(["scenario"], () => {
    const value = read() ?? null;
    input.value = value === null ? "" : String(Number((value * scale).toFixed(6)));
  });
  return input;
}

/** @param {"effort" | "survey" | "landings" | "seabed"} kind */
function datasetChoice(kind) {
  const { read, write } = settingIn("data", kind);
  const control = select([], (ids) => write(ids ? ids.split(",") : undefined));
  watch(["scenario", "datasets"], () => {
    const named = [read() ?? []].flat().join(",");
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
  const control = choice(setting("fit"), [
    ["current", "Current"],
    ["paper", "The paper's, from 2001"],
  ]);
  get("/api/fits").then(({ fits }) => {
    const others = fits.filter(({ name }) => name !== "current" && name !== "paper");
    control.append(...options(others.map(({ name }) => [name, name])));
    control.value = state.scenario.fit ?? "current";
  });
  return control;
}

export function displacementField() {
  const help = el("span");
  watch(["scenario"], () => (help.textContent = DISPLACEMENTS[ruleOf(state.scenario)]?.[1]));
  const rules = Object.entries(DISPLACEMENTS).map(
    ([rule, [label]]) => /** @type {[Displacement, string]} */ ([rule, label]),
  );
  return field("The boats that fished there", choice(setting("displacement"), rules, "cpue"), help);
}

/** A fleet follows its group until it has a factor of its own. @param {string} id @returns {Setting<number>} */
function effortOf(id) {
  const { group } = fleetsOf([id])[0];
  /** @returns {Record<string, number | null | undefined>} */
  const scales = () => state.scenario.effort_scale ?? {};
  return {
    read: () => scales()[id] ?? scales()[group] ?? undefined,
    write: (value) => editScenario({ effort_scale: { ...state.scenario.effort_scale, [id]: value } }),
  };
}

/** @param {...HTMLElement} fields */
const pair = (...fields) => el("div", { class: "pair" }, ...fields);

export function moreSettings() {
  return [
    details(
      "Effort and mesh",
      el(
        "div",
        { class: "pair" },
        ...state.fleets.map(({ id, title }) => field(`${title}, %`, amount(effortOf(id), "100", 100))),
      ),
      pair(
        field("Beam mesh, mm", amount(settingIn("mesh_mm", "beam"), "as now")),
        field("Otter mesh, mm", amount(settingIn("mesh_mm", "otter"), "as now")),
      ),
    ),
    details(
      "Model and data",
      pair(
        field("Years ahead", amount(setting("years"), "20")),
        field("Warming, °C a decade", amount(setting("warming_c_per_decade"), "0")),
      ),
      field("Cod fit", fitChoice()),
      field("Effort data", datasetChoice("effort")),
      field("Survey data", datasetChoice("survey")),
      field("Landings data", datasetChoice("landings")),
      field("Seabed data", datasetChoice("seabed")),
      field(
        "Level of mortality",
        choice(settingIn("swept_area", "catchability"), [
          ["assessed", "Held to the assessments"],
          ["paper", "As in Piet et al. (2009)"],
        ]),
      ),
      field(
        "Small fish that the survey misses",
        choice(settingIn("swept_area", "raising"), [
          ["none", "Leave them out"],
          ["assessment", "Raise to the assessment"],
        ]),
      ),
    ),
  ];
}
