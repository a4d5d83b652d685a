// The fleets, which the server lists, and the groups that a closure may name in their place.

import { inSentence, joined, title } from "./format.js";
import { state } from "./state.js";

/** The fleets that some ids of fleets or of groups stand for. @param {string[]} gears */
export const fleetsOf = (gears) => state.fleets.filter(({ id, group }) => gears.includes(id) || gears.includes(group));

/** @param {string} gear  The id of a fleet or of a group. */
export const gearTitle = (gear) => state.fleets.find(({ id }) => id === gear)?.title ?? `${title(gear)} trawls`;

/** @param {string[]} gears */
export function gearsText(gears) {
  const fleets = fleetsOf(gears);
  return fleets.length === state.fleets.length
    ? "All gears"
    : title(joined(fleets.map((one) => inSentence(one.title))));
}
