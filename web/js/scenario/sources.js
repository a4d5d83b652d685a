// Closures that are not drawn: from a file, or from pasted corners.

import { formData, send } from "../api.js";
import { loadClosures } from "../catalogue.js";
import { messageOf, notify, openForm } from "../dialogs.js";
import { details, el, field, list } from "../dom.js";

import { count, counted } from "../format.js";
import { polygonsOf } from "../map/geography.js";
import { showPolygons } from "../map/view.js";
import { state } from "../state.js";
import { addClosures, editSelected, freeName } from "./edits.js";
import { pickAreas } from "./picker.js";

/** @import { Geometry } from "../types.js" */

/** The server reads pasted text as a file, whose name would mean nothing to the user. */
const PASTED_FILE = "corners.txt";
const unfiled = (/** @type {string} */ message) => message.replaceAll(PASTED_FILE, "Corners");

/** @param {Iterable<File>} files @param {[string, string][]} [fields] */
async function addFiles(files, fields) {
  const reply = await send("post", "/api/closures", {}, formData(files, fields));
  await loadClosures();
  const left = reply.skipped.map(({ reason, rows }) => `${count(rows)} left out: ${reason}.`);
  const remarks = [...left, ...reply.warnings];
  const report = remarks.length > 0 && details(`${counted(remarks.length, "note")} on reading the file`, list(remarks));
  if (report) Object.assign(report, { className: "cautions", open: remarks.length === 1 });
  const [{ group, id }] = reply.closures;
  pickAreas(group ?? id, [], report);
}

/** @param {FileList} [dropped] @param {string} [problem]  Why the dropped files were not read. */
export function askForFile(dropped, problem) {
  const files = el("input", { type: "file", multiple: true, required: true });
  if (dropped) files.files = dropped;

  const epsg = el("input", { inputmode: "numeric", placeholder: "25832" });
  const buffer = el("input", { type: "number", min: 1 });
  const more = details(
    "Projection and buffer",
    field("EPSG code", epsg, "For a file that does not name its projection."),
    field("Buffer, m", buffer, "Makes areas of points and lines."),
  );
  more.open = Boolean(problem);
  openForm(
    "Add areas from a file",
    "Read the file",
    () =>
      addFiles(files.files ?? [], [
        ["epsg", epsg.value],
        ["buffer_m", buffer.value],
      ]),
    problem && el("p", { class: "problem" }, problem),
    field(
      "Files",
      files,
      "Shapefile (zipped, or all its parts), GeoPackage, GeoJSON, KML and others. You pick the areas next.",
    ),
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
      showPolygons(shapes.flatMap(polygonsOf), false);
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

/** Edits a drawn outline as text, which needs no mouse. @param {number[][]} ring */
export function editCorners(ring) {
  const text = el("textarea", { rows: 10, required: true }, cornerLines(ring).join("\n"));
  openForm(
    "Edit corners",
    "Apply",
    async () => {
      const shapes = await readCorners(text.value);
      if (shapes.length !== 1) throw new Error(`These corners make ${shapes.length} areas. Give the corners of one.`);
      editSelected({ geometry: shapes[0] });
    },
    field("Corners", text, "One a line, in degrees or in degrees and minutes."),
  );
}
