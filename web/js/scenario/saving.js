// Opens, saves and deletes stored scenarios.

import { ApiError, get, send } from "../api.js";
import { listScenarios, loadClosures } from "../catalogue.js";
import { notify, openDialog, openForm } from "../dialogs.js";
import { button, el, list, note } from "../dom.js";
import { closurePolygons } from "../map/geography.js";
import { showPolygons } from "../map/view.js";
import { blankScenario, state, update } from "../state.js";
import { entriesOf, record } from "./edits.js";

export const isSaved = () => state.saved?.scenario === state.scenario;

/** Parts a reply into the scenario and the store's marks on it. @param {import("../types.js").Reply<"get", "/api/scenarios/{id}">} reply */
function parted(reply) {
  const { id, revision, name = id, ...scenario } = reply;
  delete scenario.created_at;
  delete scenario.updated_at;
  return { id, revision, scenario: { name, ...scenario } };
}

/** @param {string} id */
export const loadSaved = async (id) => parted(await get("/api/scenarios/{id}", { id }));

/** @param {string} id */
export async function openSaved(id) {
  const saved = await loadSaved(id);
  const { closures } = saved.scenario;
  if (entriesOf(saved.scenario).some(({ closure }) => closure.id && !state.stored.has(closure.id)))
    await loadClosures();
  record({ saved, scenario: saved.scenario, selected: closures.length === 1 ? [0] : [] });
  showPolygons(closures.flatMap(closurePolygons));
}

export function startAfresh() {
  record({ saved: null, scenario: blankScenario(), selected: [] });
}

/** @param {{id: string, revision?: number}} [over]  The stored scenario to replace. */
async function store(over) {
  const sent = state.scenario;
  const saved = parted(
    await (over
      ? send("put", "/api/scenarios/{id}", { id: over.id }, { ...sent, revision: over.revision })
      : send("post", "/api/scenarios", {}, sent)),
  );
  // What was typed while the request was out is kept, as an unsaved change.
  update(state.scenario === sent ? { saved, scenario: saved.scenario } : { saved });
  notify(`Saved “${saved.scenario.name}”.`);
}

export const saveCopy = () => store();

export async function save() {
  const { saved } = state;
  if (!saved?.revision) return saveCopy();
  try {
    await store(saved);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (error.status === 404) await saveCopy();
    else if (error.status === 409) resolveConflict(saved.id);
    else throw error;
  }
}

/** @param {string} id */
function resolveConflict(id) {
  const dialog = openForm(
    "Someone else changed this scenario",
    "Save mine as a copy",
    saveCopy,
    el(
      "p",
      {},
      "It was saved by someone else after you opened it. Their version is untouched, and yours is still on this page.",
    ),
    el(
      "p",
      {},
      button("Open their version", () => openSaved(id).then(() => dialog.close())),
      " Undo brings yours back.",
    ),
  );
}

export async function chooseScenario() {
  const { saved, readyMade } = await listScenarios();
  /** @param {{id: string, name: string}} entry */
  const opener = ({ id, name }) => button(name, () => openSaved(id).then(() => dialog.close()), { class: "link" });
  /** @param {{id: string, name: string}} entry */
  const remover = ({ id, name }) =>
    button(
      "Delete",
      () => {
        dialog.close();
        confirmDelete(id, name);
      },
      { class: "small", "aria-label": `Delete ${name}` },
    );
  const rows = saved.map((entry) => el("div", { class: "row spread" }, opener(entry), state.canEdit && remover(entry)));
  const dialog = openDialog(
    "Open a scenario",
    el("h3", {}, "Saved"),
    rows.length ? list(rows, "choices") : note("Nothing has been saved yet."),
    el("h3", {}, "Ready-made"),
    list(readyMade.map(opener), "choices"),
  );
}

/** @param {string} id @param {string} name */
function confirmDelete(id, name) {
  openForm(
    "Delete this scenario?",
    "Delete",
    async () => {
      await send("delete", "/api/scenarios/{id}", { id });
      if (state.saved?.id === id) update({ saved: null });
    },
    el("p", {}, `“${name}” and its stored results will be deleted for everyone.`),
  );
}
