// Loads the lists that the page offers choices from.

import { get } from "./api.js";
import { state, update } from "./state.js";

export async function loadClosures() {
  const { closures } = await get("/api/closures", { geometry: true });
  update({ stored: new Map(closures.map((closure) => [closure.id, closure])) });
}

export async function loadDatasets() {
  update({ datasets: (await get("/api/datasets")).datasets });
}

export async function loadCatalogue() {
  const [{ species }, { fleets }, { layers }, { role }] = await Promise.all([
    get("/api/species"),
    get("/api/fleets"),
    get("/api/layers"),
    get("/api/me"),
    loadClosures(),
    loadDatasets(),
  ]);
  update({ catalogue: species, fleets, layers, canEdit: role === "editor" });
}

export async function listScenarios() {
  const [saved, readyMade] = await Promise.all([get("/api/scenarios"), get("/api/ready-made")]);
  return { saved: saved.scenarios, readyMade: readyMade.scenarios };
}

/** The English name of a species. @param {string} name */
export const englishName = (name) => state.catalogue.find((one) => one.name === name)?.english_name ?? name;
