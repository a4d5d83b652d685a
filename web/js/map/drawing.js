// What a click, a drag or Enter on the map does under each tool.

import { button, byId, el, fill } from "../dom.js";
import { goToGears } from "../scenario/closure-editor.js";
import { addClosures, editSelected, freeName, removeClosures, soleSelected } from "../scenario/edits.js";
import { state, update, watch } from "../state.js";
import { boxRing, mapCorners, rectangleAt, unproject } from "./geography.js";
import { ol } from "./ol.js";
import { INK, geometryOf } from "./outlines.js";
import { degreesOf, gridSteps, onOutline, startSnapping } from "./snapping.js";
import { map } from "./view.js";

/** @type {Record<string, string>} */
const HINTS = {
  polygon: "Click each corner, and the last one twice.",
  box: "Drag across the area, or click two opposite corners.",
  rectangles: "Click rectangles to close them, and again to open them.",
  "lock-in": "Click the rectangles that every closure must hold.",
  "lock-out": "Click the rectangles that must stay open.",
};

const KEYS_HINT = "Arrow keys move the map, further with Shift. Enter clicks at its centre";

const polygonDraw = new ol.interaction.Draw({
  type: "Polygon",
  stopClick: true,
  style: {
    "stroke-color": INK,
    "stroke-width": 2,
    "fill-color": "rgba(163, 25, 91, 0.1)",
    "circle-radius": 4,
    "circle-fill-color": INK,
  },
});
const boxDrag = new ol.interaction.DragBox({ className: "drag-box" });

/** @type {number[] | null} */
let boxCorner = null;

/** @param {number[][][]} rings  In degrees. */
function addDrawn(rings) {
  update({ tool: "" });
  addClosures([{ name: freeName(), geometry: geometryOf([rings]) }]);
  goToGears();
}

/** @param {number[]} from @param {number[]} to  Opposite corners on the map. */
function addBox(from, to) {
  const [[lon1, lat1], [lon2, lat2]] = [from, to].map(onOutline).map(degreesOf);
  const [west, south] = [Math.min(lon1, lon2), Math.min(lat1, lat2)];
  // A small box that snaps to nothing becomes one cell wide or high.
  const [width, height] = gridSteps() ?? [0, 0];
  const [east, north] = [Math.max(lon1, lon2, west + width), Math.max(lat1, lat2, south + height)].map((edge) =>
    Number(edge.toFixed(5)),
  );
  if (east > west && north > south) addDrawn([boxRing(west, south, east, north)]);
}

/** @param {string} code */
function toggleRectangle(code) {
  const codes = soleSelected()?.rectangles;
  if (!codes) addClosures([{ name: freeName(), rectangles: [code] }]);
  else if (!codes.includes(code)) editSelected({ rectangles: [...codes, code] });
  else if (codes.length > 1) editSelected({ rectangles: codes.filter((other) => other !== code) });
  else removeClosures(state.selected);
}

/** @param {string} code @param {"lock-in" | "lock-out"} lock */
function toggleLock(code, lock) {
  const { [code]: before, ...others } = state.locks;
  update({ locks: before === lock ? others : { ...others, [code]: lock } });
}

/** @param {number[]} xy */
function clickAt(xy) {
  const { tool } = state;
  const code = rectangleAt(unproject(xy));
  if (tool === "box") {
    const first = boxCorner;
    boxCorner = first ? null : xy;
    if (first) addBox(first, xy);
    showHint();
  } else if (!code) return;
  else if (tool === "rectangles") toggleRectangle(code);
  else if (tool === "lock-in" || tool === "lock-out") toggleLock(code, tool);
  else if (!tool) update({ rectangle: code, tab: state.tab === "history" ? "history" : "rectangle" });
}

/** The corners so far of the polygon that is being drawn. */
function sketchedCorners() {
  const sketch = polygonDraw
    .getOverlay()
    .getSource()
    ?.getFeatures()
    .map((feature) => feature.getGeometry());
  // The sketch's ring also holds the pointer's position and its own first corner again.
  return (
    sketch
      ?.find((part) => part instanceof ol.geom.Polygon)
      ?.getCoordinates()[0]
      .slice(0, -2) ?? []
  );
}

function finish() {
  if (state.tool === "polygon" && sketchedCorners().length >= 3) return polygonDraw.finishDrawing();
  const hasPicked = state.tool === "rectangles" && state.selected.length > 0;
  update({ tool: "" });
  if (hasPicked) goToGears();
  else byId("map").focus();
}

function showHint() {
  const text = boxCorner ? "Now click the opposite corner." : HINTS[state.tool];
  const keys = el("span", { class: "keys-hint" }, KEYS_HINT, state.tool === "polygon" ? ", and twice finishes." : ".");
  fill(byId("hint"), text && el("span", {}, text, keys), text && button("Done", finish, { class: "small" }));
}

/** @param {KeyboardEvent} event */
function onMapKey(event) {
  const centre = map.getView().getCenter();
  if (event.target !== byId("map") || !centre) return;
  if (event.key === "Backspace") polygonDraw.removeLastPoint();
  if (event.key !== "Enter") return;
  if (state.tool !== "polygon") clickAt(centre);
  else if (String(sketchedCorners().at(-1)) !== String(centre)) polygonDraw.appendCoordinates([centre.slice()]);
  else if (sketchedCorners().length >= 3) finish();
}

export function startDrawing() {
  map.addInteraction(polygonDraw);
  map.addInteraction(boxDrag);
  startSnapping();
  polygonDraw.on("drawend", ({ feature }) => {
    const rings = /** @type {import("ol/geom.js").Polygon} */ (feature.getGeometry()).getCoordinates();
    addDrawn(mapCorners([rings], degreesOf)[0]);
  });
  boxDrag.on("boxend", () => {
    const extent = boxDrag.getGeometry().getExtent();
    addBox(extent.slice(0, 2), extent.slice(2));
  });
  map.on("click", ({ coordinate, originalEvent }) => !originalEvent.altKey && clickAt(coordinate));
  byId("map").addEventListener("keydown", onMapKey);
  addEventListener("keydown", (event) => event.key === "Escape" && update({ tool: "" }));
  watch(["tool"], () => {
    boxCorner = null;
    polygonDraw.setActive(state.tool === "polygon");
    boxDrag.setActive(state.tool === "box");
    byId("map").classList.toggle("drawing", Boolean(state.tool));
    if (state.tool) byId("map").focus({ preventScroll: true });
    showHint();
  });
}
