// Every change to the scenario goes through here, so that it can be undone.

import { allGears, towedGears } from "../fleets.js";
import { NEXT_YEAR, state, update } from "../state.js";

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

/** @typedef {{closure: Closure, inBaseline: boolean}} Entry */

/** The new closures, and then those of the baseline. @param {Scenario} scenario @returns {Entry[]} */
export const entriesOf = ({ closures, baseline_closures }) => [
  ...closures.map((closure) => ({ closure, inBaseline: false })),
  ...(baseline_closures ?? []).map((closure) => ({ closure, inBaseline: true })),
];

export const selectedEntries = () => entriesOf(state.scenario).filter((_, i) => state.selected.includes(i));

/** The selected closure, when there is only one. */
export const soleSelected = () => (state.selected.length === 1 ? selectedEntries()[0]?.closure : undefined);

/**
 * @param {Entry[]} entries @param {Entry[]} selected  Some of them.
 * @param {unknown} [gesture] @param {Partial<Scenario>} [changes]
 */
function setEntries(entries, selected, gesture, changes) {
  const [added, standing] = [false, true].map((wanted) => entries.filter(({ inBaseline }) => inBaseline === wanted));
  const scenario = {
    ...state.scenario,
    ...changes,
    closures: added.map(({ closure }) => closure),
    baseline_closures: standing.length ? standing.map(({ closure }) => closure) : undefined,
  };
  const places = [...added, ...standing].flatMap((entry, i) => (selected.includes(entry) ? i : []));
  record({ scenario, selected: String(places) === String(state.selected) ? state.selected : places }, gesture);
}

/** Changes the selected closures. The projection starts with the first of the new ones. @param {Partial<Closure>} changes @param {unknown} [gesture] */
export function editSelected(changes, gesture) {
  const entries = entriesOf(state.scenario);
  const selected = entries.filter((_, i) => state.selected.includes(i));
  for (const entry of selected) entry.closure = { ...entry.closure, ...changes };
  const starts = entries.filter(({ inBaseline }) => !inBaseline).map(({ closure }) => closure.first_year ?? NEXT_YEAR);
  const movesStart = "first_year" in changes && starts.length > 0;
  setEntries(entries, selected, gesture, movesStart ? { start_year: Math.min(...starts) } : {});
}

/** Moves the selected closures into the baseline, or out of it. @param {boolean} inBaseline */
export function moveSelected(inBaseline) {
  const entries = entriesOf(state.scenario);
  const selected = entries.filter((_, i) => state.selected.includes(i));
  for (const entry of selected) entry.inBaseline = inBaseline;
  setEntries(entries, selected);
}

/** Gives every new closure the same terms. @param {Partial<Closure>} terms */
export const editAll = (terms) =>
  editScenario({ closures: state.scenario.closures.map((closure) => ({ ...closure, ...terms })) });

/**
 * Adds closures and selects them. A built-in one keeps its own gears; any other starts as a ban on bottom trawling.
 * @param {Closure[]} closures @param {boolean} [inBaseline] @param {number[]} [replaced]  The places of closures to drop.
 */
export function addClosures(closures, inBaseline = false, replaced = []) {
  const added = closures.map((closure) => ({
    closure: storedOf(closure)?.built_in ? closure : { gears: towedGears(), ...closure },
    inBaseline,
  }));
  setEntries([...entriesOf(state.scenario).filter((_, i) => !replaced.includes(i)), ...added], added);
}

/** @param {number[]} places */
export const removeClosures = (places) =>
  setEntries(
    entriesOf(state.scenario).filter((_, i) => !places.includes(i)),
    [],
  );

/** The first of "Area 1", "Area 2" and so on that is free. */
export function freeName() {
  const taken = new Set(entriesOf(state.scenario).map(({ closure }) => closure.name));
  let n = 1;
  while (taken.has(`Area ${n}`)) n++;
  return `Area ${n}`;
}

/** @param {Closure} closure */
export const storedOf = (closure) => state.stored.get(closure.id ?? "");

/** The name under which a closure's figures are reported. @param {Closure} closure */
export const siteOf = (closure) => closure.site ?? termsOf(closure).name;

/**
 * A closure's name, gears and season, with the defaults that the server will use.
 * @param {Closure} closure @returns {{name: string, gears: string[], season: Season}}
 */
export function termsOf(closure) {
  const stored = storedOf(closure);
  const own = /** @type {Partial<Closure>} */ (stored?.built_in ? stored.properties : {});
  return {
    name: closure.name ?? stored?.name ?? "Unnamed closure",
    gears: closure.gears ?? own.gears ?? allGears(),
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
