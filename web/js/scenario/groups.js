// An imported file is one group of areas. A pick chooses some of them by the values of one field.

import { state, update } from "../state.js";
import { entriesOf, storedOf } from "./edits.js";

/** @import { Scenario, StoredClosure } from "../types.js" */

/** @typedef {{group: string, field?: string, values?: string[]}} Pick  With no field, the whole group. */

/** The built-in closures, and areas that were stored before files were grouped, stand alone. @param {StoredClosure} area */
const groupOf = (area) => area.group ?? area.id;

/** @param {string} group */
export const areasOf = (group) => [...state.stored.values()].filter((area) => groupOf(area) === group);

export const storedGroups = () => [...new Set([...state.stored.values()].map(groupOf))];

/** @param {string} group */
export function groupTitle(group) {
  const areas = areasOf(group);
  return areas.length === 1 ? areas[0].name : group;
}

/** @param {StoredClosure} area @param {string} field */
export const valueOf = (area, field) => String(area.properties[field] ?? "");

/** @param {Pick} pick */
export const areasPicked = ({ group, field, values }) =>
  areasOf(group).filter((area) => !field || values?.includes(valueOf(area, field)));

/** The scenario's closures as the list shows them: one row for a group's. @param {Scenario} scenario */
export function rowsOf(scenario) {
  /** @type {Map<string, {group?: string, inBaseline: boolean, places: number[]}>} */
  const rows = new Map();
  entriesOf(scenario).forEach(({ closure, inBaseline }, place) => {
    const group = storedOf(closure)?.group ?? undefined;
    const key = group ? `${inBaseline} ${group}` : String(place);
    rows.set(key, { group, inBaseline, places: [...(rows.get(key)?.places ?? []), place] });
  });
  return [...rows.values()];
}

/** The picks that are shown for reference. They may come from any link. @returns {Pick[]} */
export function references() {
  try {
    return JSON.parse(state.references).filter((/** @type {Pick} */ pick) => areasPicked(pick).length > 0);
  } catch {
    return [];
  }
}

/** @param {Pick[]} picks */
export const showReferences = (picks) => update({ references: picks.length ? JSON.stringify(picks) : "" });
