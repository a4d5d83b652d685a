// Draws the scenario's closures, the chosen rectangle and a search's locks, and lets corners be dragged.

import { editClosure } from "../scenario/edits.js";
import { state, update, watch } from "../state.js";
import { closurePolygons, mapCorners, rectanglePolygons, unproject } from "./geography.js";
import { ol } from "./ol.js";
import { addLayer, featureOf, map, reveal } from "./view.js";

/** @import { Geometry } from "../types.js" */

export const INK = "#a3195b";

const { Style, Stroke, Fill, Circle } = ol.style;
const halo = new Style({ stroke: new Stroke({ color: "#fff", width: 5 }) });
const outline = new Style({ stroke: new Stroke({ color: INK, width: 2 }) });
const bold = new Style({ stroke: new Stroke({ color: INK, width: 3.5 }) });
const handles = new Style({
  image: new Circle({ radius: 5, fill: new Fill({ color: "#fff" }), stroke: new Stroke({ color: INK, width: 2 }) }),
  geometry: (feature) => new ol.geom.MultiPoint(coordinatesOf(feature).flat(2)),
});

/** @param {import("ol/Feature.js").FeatureLike} feature */
const coordinatesOf = (feature) =>
  /** @type {import("ol/geom.js").MultiPolygon} */ (feature.getGeometry()).getCoordinates();

/** A point of the map in degrees, to about 10 m. @param {number[]} xy */
export const degreesOf = (xy) => unproject(xy).map((degrees) => Number(degrees.toFixed(4)));

/** The nearest corner of an ICES rectangle, when the user has asked for that. @param {number[]} lonLat */
export const snapped = ([lon, lat]) => (state.snap ? [Math.round(lon), Math.round(2 * lat) / 2] : [lon, lat]);

/** @param {number[][][][]} polygons @returns {Geometry} */
export const geometryOf = (polygons) =>
  polygons.length === 1
    ? { type: "Polygon", coordinates: polygons[0] }
    : { type: "MultiPolygon", coordinates: polygons };

/** Passes each move of a corner on to the scenario. @param {import("ol/source/Vector.js").default} source */
function allowDragging(source) {
  const modify = new ol.interaction.Modify({
    source,
    style: new Style({ image: new Circle({ radius: 6, fill: new Fill({ color: INK }) }) }),
  });
  modify.on("modifystart", ({ features }) => {
    const feature = features.item(0);
    const index = feature.get("index");
    // Corners that stay put keep their exact degrees, and are not snapped.
    const given = closurePolygons(state.scenario.closures[index]).flat(2);
    const unmoved = new Map(
      feature.get("corners").map((/** @type {number[]} */ xy, /** @type {number} */ i) => [String(xy), given[i]]),
    );
    const gesture = Symbol("drag");
    const pass = () => {
      const polygons = mapCorners(coordinatesOf(feature), (xy) => unmoved.get(String(xy)) ?? snapped(degreesOf(xy)));
      editClosure(index, { geometry: geometryOf(polygons) }, gesture);
    };
    update({ dragging: true });
    feature.on("change", pass);
    modify.once("modifyend", () => {
      feature.un("change", pass);
      update({ dragging: false });
    });
  });
  map.addInteraction(modify);
  watch(["tool"], () => modify.setActive(!state.tool));
}

function drawClosures() {
  const fixed = addLayer(4, [halo, outline]).source;
  const editable = addLayer(5, [halo, outline, handles]).source;
  let shown = 0;
  watch(["scenario", "selected", "stored", "dragging", "canEdit"], () => {
    if (state.dragging) return;
    const features = state.scenario.closures.map((closure) => featureOf(closurePolygons(closure)));
    const selected = features[state.selected];
    const isEditable = state.canEdit && state.scenario.closures[state.selected]?.geometry;
    selected?.setProperties({ index: state.selected, corners: coordinatesOf(selected).flat(2) });
    if (!isEditable) selected?.setStyle([halo, bold]);
    fixed.clear();
    fixed.addFeatures(features.filter((feature) => !isEditable || feature !== selected));
    editable.clear();
    if (isEditable) editable.addFeature(selected);
    const extent = selected?.getGeometry()?.getExtent();
    if (features.length > shown && extent && !ol.extent.isEmpty(extent)) reveal(extent);
    shown = features.length;
  });
  allowDragging(editable);
}

function drawLocks() {
  const locks = {
    "lock-in": { "stroke-color": "#14202a", "stroke-width": 2, "fill-color": "rgba(20, 32, 42, 0.45)" },
    "lock-out": { "stroke-color": "#14202a", "stroke-width": 2, "stroke-line-dash": [4, 4] },
  };
  for (const [lock, style] of Object.entries(locks)) {
    const { source } = addLayer(6, style);
    watch(["locks", "tab"], () => {
      source.clear();
      const codes = Object.keys(state.locks).filter((code) => state.locks[code] === lock);
      if (state.tab === "search") source.addFeature(featureOf(rectanglePolygons(codes)));
    });
  }
}

export function startOutlines() {
  drawClosures();
  drawLocks();
  const { source } = addLayer(6, [halo, new Style({ stroke: new Stroke({ color: "#14202a", width: 2 }) })]);
  watch(["rectangle"], () => {
    source.clear();
    const polygons = rectanglePolygons([state.rectangle]);
    if (polygons.length === 0) return;
    source.addFeature(featureOf(polygons));
    reveal(source.getExtent());
  });
}
