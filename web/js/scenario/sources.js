// Closures that are not drawn: from a file, from pasted corners, or from the store.

import { formData, send } from "../api.js";
import { loadClosures } from "../catalogue.js";
import { messageOf, notify, openDialog, openForm } from "../dialogs.js";
import { button, details, el, field, fill, list, note } from "../dom.js";
import { gearsText } from "../fleets.js";
import { count, number, seasonText } from "../format.js";
import { polygonsOf } from "../map/geography.js";
import { state, update } from "../state.js";
import { addClosures, editClosure, freeName, termsOf } from "./edits.js";

/** @import { Geometry, StoredClosure } from "../types.js" */

const MOST_LISTED = 60;

/** The server reads pasted text as a file, whose name would mean nothing to the user. */
const PASTED_FILE = "corners.txt";
const unfiled = (/** @type {string} */ message) => message.replaceAll(PASTED_FILE, "Corners");

/** @param {Iterable<File>} files @param {[string, string][]} [fields] */
async function addFiles(files, fields) {
  const reply = await send("post", "/api/closures", {}, formData(files, fields));
  await loadClosures();
  addClosures(reply.closures.map(({ id }) => ({ id })));
  update({ page: "map" });
  const left = (reply.skipped ?? []).map(({ reason, rows }) => `${count(rows)} left out: ${reason}.`);
  notify([`Added ${count(reply.closures.length)} to the scenario.`, ...left].join(" "));
  if (reply.warnings.length) notify(reply.warnings.join(" "), true);
}

/** @param {FileList} [dropped] @param {string} [problem]  Why the dropped files were not read. */
export function askForFile(dropped, problem) {
  const files = el("input", { type: "file", multiple: true, required: true });
  if (dropped) files.files = dropped;
  const filter = el("input", { placeholder: "STATUS=Production" });
  const epsg = el("input", { inputmode: "numeric", placeholder: "25832" });
  const buffer = el("input", { type: "number", min: 1 });
  const more = details(
    "Filter, projection and buffer",
    field("Keep only areas with", filter),
    field("EPSG code", epsg, "For a file that does not name its projection."),
    field("Buffer, m", buffer, "Makes areas of points and lines."),
  );
  more.open = Boolean(problem);
  openForm(
    "Add areas from a file",
    "Add areas",
    () =>
      addFiles(files.files ?? [], [
        ["filter", filter.value],
        ["epsg", epsg.value],
        ["buffer_m", buffer.value],
      ]),
    problem && el("p", { class: "problem" }, problem),
    field("Files", files, "Shapefile (zipped, or all its parts), GeoJSON, KML, KMZ, GeoPackage, WKT or CSV."),
    more,
  );
}

/** Takes files that are dropped on an element. @param {HTMLElement} target */
export function acceptDrops(target) {
  target.addEventListener("dragover", (event) => event.preventDefault());
  target.addEventListener("drop", (event) => {
    event.preventDefault();
    const files = event.dataTransfer?.files;
    if (files?.length && state.canEdit) addFiles(files).catch((error) => askForFile(files, messageOf(error)));
  });
}

/** @param {string} text @returns {Promise<Geometry[]>} */
async function readCorners(text) {
  const reply = await send("post", "/api/closures/preview", {}, formData([new File([text], PASTED_FILE)])).catch(
    (error) => Promise.reject(new Error(unfiled(messageOf(error)))),
  );
  if (reply.warnings.length) notify(unfiled(reply.warnings.join(" ")), true);
  return reply.features.map((feature) => feature.geometry);
}

export function askForCorners() {
  const text = el("textarea", {
    rows: 8,
    required: true,
    placeholder: "54°30'N 1°30'E\n54°30'N 3°00'E\n55°15'N 3°00'E",
  });
  openForm(
    "Paste corners",
    "Add area",
    async () => {
      const shapes = await readCorners(text.value);
      const name = freeName();
      addClosures(shapes.map((geometry, i) => ({ name: shapes.length > 1 ? `${name}.${i + 1}` : name, geometry })));
    },
    field("Corners", text, "One a line, as a regulation prints them. Rectangle codes (37F2 38F2) and WKT work too."),
  );
}

/** The ring of a drawn outline with one part and no hole. @param {import("../types.js").Closure} closure @returns {number[][] | undefined} */
export function soleRing({ geometry }) {
  const rings = geometry && polygonsOf(geometry).flat();
  return rings?.length === 1 ? rings[0] : undefined;
}

/** @param {number[][]} ring */
export const cornerLines = (ring) =>
  ring.slice(0, -1).map(([lon, lat]) => `${lat}°N ${Math.abs(lon)}°${lon < 0 ? "W" : "E"}`);

/** Edits a drawn outline as text, which needs no mouse. @param {number} index @param {number[][]} ring */
export function editCorners(index, ring) {
  const text = el("textarea", { rows: 10, required: true }, cornerLines(ring).join("\n"));
  openForm(
    "Edit corners",
    "Apply",
    async () => {
      const shapes = await readCorners(text.value);
      if (shapes.length !== 1) throw new Error(`These corners make ${shapes.length} areas. Give the corners of one.`);
      editClosure(index, { geometry: shapes[0] });
    },
    field("Corners", text, "One a line, in degrees or in degrees and minutes."),
  );
}

export async function chooseStored() {
  await loadClosures();
  const choices = el("div");
  const search = el("input", { type: "search", oninput: () => show() });
  /** @param {StoredClosure} stored */
  function row(stored) {
    const { gears, season } = termsOf({ id: stored.id });
    const facts = [gearsText(gears), seasonText(season), number(stored.sea_km2, "km²")];
    if (stored.built_in && stored.properties.approximate) facts.push("approximate outline");
    const add = () => {
      addClosures([{ id: stored.id }]);
      dialog.close();
    };
    const remove = () => send("delete", "/api/closures/{id}", { id: stored.id }).then(loadClosures).then(show);
    const inUse = state.scenario.closures.some(({ id }) => id === stored.id);
    return el(
      "div",
      { class: "row spread" },
      el("div", {}, button(stored.name, add, { class: "link" }), el("small", {}, facts.join(" · "))),
      !stored.built_in && !inUse && button("Delete", remove, { class: "small", "aria-label": `Delete ${stored.name}` }),
    );
  }
  function show() {
    const found = [...state.stored.values()].filter(({ name }) =>
      name.toLowerCase().includes(search.value.toLowerCase()),
    );
    fill(
      choices,
      list(found.slice(0, MOST_LISTED).map(row), "choices"),
      found.length > MOST_LISTED && note(`${count(found.length - MOST_LISTED)} more: type a name to find them.`),
      found.length === 0 && note("No closure has that name."),
    );
  }
  show();
  const dialog = openDialog("Add a real or stored closure", field("Find by name", search), choices);
}
