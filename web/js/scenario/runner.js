// Runs the scenario whenever it changes.

import { getOfRun, send } from "../api.js";
import { messageOf } from "../dialogs.js";
import { inOrder, state, update, watch } from "../state.js";
import { isSaved } from "./saving.js";

/** @import { Run, Scenario } from "../types.js" */

/** Keystrokes closer together than this make one run. */
const SETTLE_MS = 60;

const ticket = inOrder();
let inFlight = 0;
let waiting = 0;
/** @type {Scenario | null} */
let asked = null;

/** @param {Scenario} scenario @param {string} [storedId] @returns {Promise<Run>} */
export async function runScenario(scenario, storedId) {
  // A draft's id stands for its content, so its layers stay true if someone edits the stored one.
  // Viewers may not post drafts.
  const id = storedId && !state.canEdit ? storedId : (await send("post", "/api/drafts", {}, scenario)).id;
  return { id, scenario, results: await getOfRun({ id, scenario }, "results") };
}

async function ask() {
  const { scenario } = state;
  // While a corner is dragged the runs follow one another, so that the server is never behind.
  if (scenario === asked || (state.dragging && inFlight > 0)) return;
  asked = scenario;
  const isNewest = ticket();
  inFlight++;
  const outcome = await runScenario(scenario, isSaved() ? state.saved?.id : undefined).then(
    (run) => ({ run, problem: "" }),
    (error) => ({ problem: messageOf(error) }),
  );
  inFlight--;
  if (isNewest()) update(outcome);
  askSoon();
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
