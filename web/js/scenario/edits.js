// Every change to the scenario goes through here, so that it can be undone.

import { state, update } from "../state.js";

/** @import { Closure, Scenario, Season } from "../types.js" */

const MOST_UNDOS = 200;

/** @typedef {Pick<typeof state, "scenario" | "selected" | "saved">} Step */
/** @type {Step[]} */
const past = [];
/** @type {Step[]} */
const future = [];
/** @type {unknown} */
let lastGesture;

const now = () => ({ scenario: state.scenario, selected: state.selected, saved: state.saved });

/**
 * @param {Partial<Step>} step
 * @param {unknown} [gesture]  Changes in a row with the same gesture, as in one drag, are undone together.
 */
export function record(step, gesture) {
  if (gesture === undefined || gesture !== lastGesture) past.push(now());
  past.splice(0, past.length - MOST_UNDOS);
  future.length = 0;
  lastGesture = gesture;
  update(step);
}

/** @param {Step[]} from @param {Step[]} to */
function travel(from, to) {
  const step = from.pop();
  if (!step) return;
  to.push(now());
  lastGesture = undefined;
  // Undoing past a save must keep the revision that the save made.
  update(step.saved && step.saved.id !== state.saved?.id ? step : { ...step, saved: step.saved && state.saved });
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

/** @param {Partial<Scenario>} changes @param {unknown} [gesture] */
export const editScenario = (changes, gesture) => record({ scenario: { ...state.scenario, ...changes } }, gesture);

/** @param {number} index @param {Partial<Closure>} changes @param {unknown} [gesture] */
export function editClosure(index, changes, gesture) {
  const { closures } = state.scenario;
  editScenario({ closures: closures.with(index, { ...closures[index], ...changes }) }, gesture);
}

/** Adds closures, and selects the last. @param {Closure[]} added */
export function addClosures(added) {
  const closures = [...state.scenario.closures, ...added];
  record({ scenario: { ...state.scenario, closures }, selected: closures.length - 1 });
}

/** @param {number} index */
export function removeClosure(index) {
  const closures = state.scenario.closures.toSpliced(index, 1);
  record({ scenario: { ...state.scenario, closures }, selected: Math.min(index, closures.length - 1) });
}

/** The first of "Area 1", "Area 2" and so on that is free. */
export function freeName() {
  let n = 1;
  while (state.scenario.closures.some((closure) => closure.name === `Area ${n}`)) n++;
  return `Area ${n}`;
}

/**
 * A closure's name, gears and season, with the defaults that the server will use.
 * @param {Closure} closure @returns {{name: string, gears: string[], season: Season}}
 */
export function termsOf(closure) {
  const stored = state.stored.get(closure.id ?? "");
  const own = /** @type {Partial<Closure>} */ (stored?.built_in ? stored.properties : {});
  return {
    name: closure.name ?? stored?.name ?? "Unnamed closure",
    gears: closure.gears ?? own.gears ?? state.fleets.map(({ id }) => id),
    season: closure.season ?? own.season ?? { from: "01-01", to: "12-31" },
  };
}

/** Its displacement rule. @param {Scenario} scenario */
export const ruleOf = (scenario) => scenario.displacement ?? "cpue";

/** Whether a scenario differs from its baseline. @param {Scenario} scenario */
export const hasMeasures = (scenario) =>
  scenario.closures.length > 0 ||
  Object.values(scenario.effort_scale ?? {}).some((scale) => (scale ?? 1) !== 1) ||
  Object.values(scenario.mesh_mm ?? {}).some(Boolean);
