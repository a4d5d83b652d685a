// Loads the lists that the page offers choices from.

import { get } from "./api.js";
import { state, update } from "./state.js";

/** @import { StoredClosure } from "./types.js" */

export async function loadClosures() {
  /** @type {{closures: StoredClosure[]}} */
  const { closures } = await get("/api/closures", { geometry: "true" });
  update({ stored: new Map(closures.map((closure) => [closure.id, closure])) });
}

export async function loadDatasets() {
  update({ datasets: (await get("/api/datasets")).datasets });
}

export async function loadCatalogue() {
  const [{ species }, { role }] = await Promise.all([
    get("/api/species"),
    get("/api/me"),
    loadClosures(),
    loadDatasets(),
  ]);
  update({ catalogue: species, canEdit: role === "editor" });
}

/** @returns {Promise<{saved: {id: string, name: string}[], readyMade: {id: string, name: string}[]}>} */
export async function listScenarios() {
  const [saved, readyMade] = await Promise.all([get("/api/scenarios"), get("/api/ready-made")]);
  return { saved: saved.scenarios, readyMade: readyMade.scenarios };
}

/** The English name of a species. @param {string} name */
export const englishName = (name) => state.catalogue.find((one) => one.name === name)?.english_name ?? name;
