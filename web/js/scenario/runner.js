// Runs the scenario whenever it changes.

import { getOfRun, send } from "../api.js";
import { messageOf } from "../dialogs.js";
import { state, update, watch } from "../state.js";
import { isSaved } from "./saving.js";

/** @import { Run, Scenario } from "../types.js" */

/** Keystrokes closer together than this make one run. */
const SETTLE_MS = 60;

let waiting = 0;
/** @type {AbortController | null} */
let inFlight = null;
/** @type {Scenario | null} */
let asked = null;

/** @param {Scenario} scenario @param {string} [storedId] @param {AbortSignal} [signal] @returns {Promise<Run>} */
export async function runScenario(scenario, storedId, signal) {
  // A draft's id stands for its content, so its layers stay true if someone edits the stored one.
  // Viewers may not post drafts.
  const id = storedId && !state.canEdit ? storedId : (await send("post", "/api/drafts", {}, scenario, signal)).id;
  return { id, scenario, results: await getOfRun({ id, scenario }, "results", {}, signal) };
}

async function ask() {
  const { scenario } = state;
  // While a corner is dragged the runs follow one another: giving each up for the next would show none.
  if (scenario === asked || (state.dragging && inFlight)) return;
  asked = scenario;
  inFlight?.abort();
  const { signal } = (inFlight = new AbortController());
  const outcome = await runScenario(scenario, isSaved() ? state.saved?.id : undefined, signal).then(
    (run) => ({ run, problem: "" }),
    (error) => ({ problem: messageOf(error) }),
  );
  if (signal.aborted) return;
  inFlight = null;
  // The next run is under way while this one is drawn.
  if (state.dragging) ask();
  else askSoon();
  update(outcome);
}

function askSoon() {
  waiting ||= setTimeout(() => {
    waiting = 0;
    ask();
  }, SETTLE_MS);
}

/** Runs the same scenario again, as after a failure or a change in the chosen data. */
export function rerun() {
  asked = null;
  const scenario = { ...state.scenario };
  update({ scenario, saved: state.saved && isSaved() ? { ...state.saved, scenario } : state.saved, problem: "" });
}

/** Whether the answer on the page is that of the scenario on the page. */
export const isCurrent = () => state.run?.scenario === state.scenario && !state.problem;

/** Settles with the first answer. */
export function startRunner() {
  watch(["scenario", "dragging"], askSoon);
  return ask();
}
