// Draws the scenario's closures, the chosen rectangle and a search's locks, and lets corners be dragged.

import { editSelected, entriesOf, soleSelected } from "../scenario/edits.js";
import { areasPicked, references } from "../scenario/groups.js";
import { state, update, watch } from "../state.js";
import { closurePolygons, mapCorners, rectanglePolygons } from "./geography.js";
import { ol } from "./ol.js";
import { degreesOf, snapTargets } from "./snapping.js";
import { addLayer, featureOf, map, showPolygons } from "./view.js";

/** @import { Geometry } from "../types.js" */

export const INK = "#a3195b";
export const BASELINE_INK = "#3d4a52";

const { Style, Stroke, Fill, Circle } = ol.style;
const halo = new Style({ stroke: new Stroke({ color: "rgba(255, 255, 255, 0.8)", width: 4 }) });
const standing = new Style({
  stroke: new Stroke({ color: BASELINE_INK, width: 1.5 }),
  fill: new Fill({ color: "rgba(61, 74, 82, 0.2)" }),
});
const reference = new Style({ stroke: new Stroke({ color: "#00785a", width: 1.5, lineDash: [5, 4] }) });
const outline = new Style({ stroke: new Stroke({ color: INK, width: 2 }) });
const bold = new Style({ stroke: new Stroke({ color: INK, width: 2.8 }) });
const handles = new Style({
  image: new Circle({ radius: 5, fill: new Fill({ color: "#fff" }), stroke: new Stroke({ color: INK, width: 2 }) }),
  geometry: (feature) => new ol.geom.MultiPoint(coordinatesOf(feature).flat(2)),
});

/** @param {import("ol/Feature.js").FeatureLike} feature */
const coordinatesOf = (feature) =>
  /** @type {import("ol/geom.js").MultiPolygon} */ (feature.getGeometry()).getCoordinates();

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

    // Corners that stay put keep their exact degrees, and are not snapped.
    const given = closurePolygons(soleSelected() ?? {}).flat(2);
    const unmoved = new Map(
      feature.get("corners").map((/** @type {number[]} */ xy, /** @type {number} */ i) => [String(xy), given[i]]),
    );
    const gesture = Symbol("drag");
    const pass = () => {
      const polygons = mapCorners(coordinatesOf(feature), (xy) => unmoved.get(String(xy)) ?? degreesOf(xy));
      editSelected({ geometry: geometryOf(polygons) }, gesture);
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
  const fixed = addLayer(4).source;
  const editable = addLayer(5, [halo, outline, handles]).source;
  watch(["scenario", "selected", "stored", "dragging", "canEdit", "references"], () => {
    if (state.dragging) return;
    const dragged = state.canEdit && soleSelected()?.geometry ? soleSelected() : undefined;
    /** @param {import("../types.js").Closure} closure @param {import("ol/style.js").Style[]} styles */
    function drawn(closure, styles) {
      const feature = featureOf(closurePolygons(closure));
      feature.setStyle(styles);
      return feature;
    }
    const entries = entriesOf(state.scenario);
    // With all of them selected there is nothing to tell apart.
    const isBold = (/** @type {number} */ place) =>
      state.selected.includes(place) && state.selected.length < state.scenario.closures.length;
    const features = [
      ...references()
        .flatMap(areasPicked)
        .map(({ id }) => drawn({ id }, [halo, reference])),
      ...entries.flatMap(({ closure, inBaseline }, place) =>
        closure === dragged ? [] : drawn(closure, inBaseline ? [standing] : [halo, isBold(place) ? bold : outline]),
      ),
    ];
    for (const source of [fixed, snapTargets]) {
      source.clear();
      source.addFeatures(features);
    }
    editable.clear();
    if (!dragged) return;
    const feature = featureOf(closurePolygons(dragged));
    feature.set("corners", coordinatesOf(feature).flat(2));
    editable.addFeature(feature);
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
    showPolygons(polygons, false);
  });
}
