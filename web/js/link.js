// Keeps the view and the scenario in the address, so that a link or a reload restores them.

import { send } from "./api.js";
import { messageOf, notify } from "./dialogs.js";
import { isSaved, openSaved } from "./scenario/saving.js";
import { VIEW, state, update, watch } from "./state.js";

const VIEW_KEYS = /** @type {(keyof typeof VIEW)[]} */ (Object.keys(VIEW));

/** The address of what is on the page now. */
export function currentLink() {
  const link = new URLSearchParams();
  if (state.saved) link.set("id", state.saved.id);
  const isBlank = state.scenario === blank;
  if (!isSaved() && !isBlank) {
    link.set("scenario", JSON.stringify(state.scenario));
    if (state.saved?.revision) link.set("revision", String(state.saved.revision));
  }
  for (const key of VIEW_KEYS) if (state[key] !== VIEW[key]) link.set(key, state[key]);
  return `${location.origin}${location.pathname}#${link}`;
}

const blank = state.scenario;

/** @param {URLSearchParams} link */
async function restoreScenario(link) {
  const id = link.get("id");
  const json = link.get("scenario");
  if (id) await openSaved(id).catch((error) => notify(messageOf(error), true));
  if (json) {
    /** @type {import("./types.js").ScenarioBody} */
    const scenario = JSON.parse(json);
    // The server checks it before the page relies on its shape.
    await send("post", "/api/drafts", {}, scenario);
    // Unsaved edits stay tied to the revision that they were made on, so a conflict is still seen.
    const saved = state.saved?.revision ? { ...state.saved, revision: Number(link.get("revision")) } : state.saved;
    update({ saved, scenario: { name: blank.name, ...scenario }, selected: scenario.closures.length === 1 ? [0] : [] });
  }
}

/** Restores what the address holds, and from then on keeps it up to date. */
export async function followLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  update(Object.fromEntries(VIEW_KEYS.map((key) => [key, link.get(key) ?? VIEW[key]])));
  await restoreScenario(link).catch((error) => notify(`The link's scenario was not opened. ${messageOf(error)}`, true));
  let waiting = 0;
  // Browsers limit how often the address may change, and a drag or a slider would pass the limit.
  watch(["scenario", "saved", ...VIEW_KEYS], () => {
    clearTimeout(waiting);
    waiting = setTimeout(() => history.replaceState(null, "", new URL(currentLink()).hash || "#"), 200);
  });
  addEventListener("hashchange", () => location.reload());
}
