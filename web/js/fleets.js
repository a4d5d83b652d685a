// The fleets, which the server lists, and the groups that a closure may name in their place.

import { inSentence, joined, title } from "./format.js";
import { state } from "./state.js";

/** The fleets that some ids of fleets or of groups stand for. @param {string[]} gears */
export const fleetsOf = (gears) => state.fleets.filter(({ id, group }) => gears.includes(id) || gears.includes(group));

/** @param {string} gear  The id of a fleet or of a group. */
export const gearTitle = (gear) => state.fleets.find(({ id }) => id === gear)?.title ?? `${title(gear)} trawls`;

export const allGears = () => state.fleets.map(({ id }) => id);

/** The gears that a ban on bottom trawling keeps out. */
export const towedGears = () => state.fleets.filter(({ bottom_towed }) => bottom_towed).map(({ id }) => id);

/** @param {string[]} gears */
export function gearsText(gears) {
  const ids = fleetsOf(gears).map(({ id }) => id);
  if (ids.length === state.fleets.length) return "All gears";
  if (ids.length > 1 && String(ids) === String(towedGears())) return "Bottom-towed gears";
  return title(joined(ids.map((id) => inSentence(gearTitle(id)))));
}
