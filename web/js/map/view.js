// The map itself: its view, the land, and the names that help a reader to find a place.

import { get } from "../api.js";
import { state, update } from "../state.js";
import {
  DOMAIN,
  PLACES,
  boundsOf,
  boxRing,
  closurePolygons,
  eastStretch,
  inDomain,
  land,
  mapCorners,
  positionText,
  project,
  unproject,
  widened,
} from "./geography.js";
import { ol } from "./ol.js";

const NORTH_SEA = [-4.5, 48.9, 10.5, 61.7];

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
/** @type {Record<string, number>} */
const ZOOM_KEYS = { "+": 1, "=": 1, "-": -1 };
const STEP_PIXELS = 12;
const STRIDE_PIXELS = 72;

/** @param {number[]} box  West, south, east, north. */
export const extentOf = (box) => [...project(box.slice(0, 2)), ...project(box.slice(2))];

export const map = new ol.Map({
  target: "map",
  controls: [
    new ol.control.Zoom(),
    new ol.control.ScaleLine({ minWidth: 56 }),
    new ol.control.MousePosition({
      wrapX: false,
      placeholder: "",
      coordinateFormat: (xy = []) => positionText(unproject(xy)),
    }),
  ],
  // Without this, a map that can take the keyboard ignores the mouse until it is clicked.
  interactions: ol.interaction.defaults.defaults({
    onFocusOnly: false,
    doubleClickZoom: false,
    keyboard: false,
    altShiftDragRotate: false,
    pinchRotate: false,
  }),
  view: new ol.View({
    projection: new ol.proj.Projection({
      code: "gadus",
      units: "degrees",
      getPointResolution: (resolution, [, lat]) => resolution * eastStretch(lat),
    }),
    extent: extentOf(DOMAIN),
    // The centre must reach every rectangle, because that is where the keyboard clicks.
    constrainOnlyCenter: true,
    maxResolution: 0.05,
    minResolution: 0.00005,
    enableRotation: false,
  }),
});

/** @param {number[][][][]} polygons  In degrees. */
export const featureOf = (polygons) => new ol.Feature(new ol.geom.MultiPolygon(mapCorners(polygons, project)));

/** Adds an empty layer. @param {number} zIndex @param {import("ol/layer/Vector.js").Options["style"]} [style] */
export function addLayer(zIndex, style) {
  const source = new ol.source.Vector();
  const layer = new ol.layer.Vector({ source, zIndex, style });
  map.addLayer(layer);
  return { source, layer };
}

/** What the view shows: west, south, east, north. */
export function viewBox() {
  if (!map.getView().getCenter()) return DOMAIN;
  const extent = map.getView().calculateExtent();
  return [...unproject(extent.slice(0, 2)), ...unproject(extent.slice(2))];
}

/**
 * Brings some polygons into view.
 * @param {number[][][][]} polygons @param {boolean} [zoomIn]  Otherwise the view moves only if it must.
 */
export function showPolygons(polygons, zoomIn = true) {
  const view = map.getView();
  if (polygons.length === 0 || state.page !== "map" || !view.getCenter()) return;
  map.updateSize();
  const box = inDomain(boundsOf(polygons));
  if (zoomIn) view.fit(extentOf(widened(widened(box, 0), 0.3)));
  else if (!ol.extent.containsExtent(viewBox(), box))
    view.fit(extentOf(widened(box, 0.1)), { minResolution: view.getResolution() });
}

function drawPlaces() {
  const { source, layer } = addLayer(3);
  // On a small map the names would hide the sea.
  layer.setMaxResolution(0.035);
  for (const [name, lon, lat] of PLACES) {
    const feature = new ol.Feature(new ol.geom.Point(project([lon, lat])));
    feature.setStyle(
      new ol.style.Style({
        text: new ol.style.Text({
          text: name,
          font: "italic 12px Arial, sans-serif",
          fill: new ol.style.Fill({ color: "#1d3440" }),
          stroke: new ol.style.Stroke({ color: "rgba(255, 255, 255, 0.75)", width: 3 }),
        }),
      }),
    );
    source.addFeature(feature);
  }
}

function drawLand() {
  addLayer(2, { "fill-color": "#ece7db", "stroke-color": "#a9a490", "stroke-width": 0.7 }).source.addFeature(
    featureOf(land),
  );
  const [west, south, east, north] = DOMAIN;
  const beyond = [boxRing(-90, 0, 90, 90), boxRing(west, south, east, north).reverse()];
  addLayer(2, { "fill-color": "#f3f5f6" }).source.addFeature(featureOf([beyond]));
}

/** The depth contour that outlines the banks. */
export async function drawBanks() {
  const { source } = addLayer(1.5, [
    { "stroke-color": "rgba(255, 255, 255, 0.55)", "stroke-width": 1.2 },
    { "stroke-color": "rgba(29, 52, 64, 0.55)", "stroke-width": 0.9, "stroke-line-dash": [3, 2] },
  ]);
  const { geometry } = await get("/api/depth-contour");
  const [lines] = mapCorners([/** @type {number[][][]} */ (geometry.coordinates)], project);
  source.addFeature(new ol.Feature(new ol.geom.MultiLineString(lines)));
}

/** Shows the North Sea, with any spare width given to the western seas. */
function goHome() {
  const view = map.getView();
  view.fit(extentOf(NORTH_SEA));
  const [x, y] = view.getCenter() ?? [];
  const overhang = Math.max(0, view.calculateExtent()[2] - extentOf(DOMAIN)[2]);
  view.setCenter([Math.max(0, x - overhang), y]);
}

/** OpenLayers' own keys move the map by the width of the Dogger Bank, too far to draw with. @param {KeyboardEvent} event */
function steer(event) {
  const view = map.getView();
  const [arrow, zoom] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
  if (event.target !== map.getTargetElement() || event.ctrlKey || event.metaKey || event.altKey || !(arrow || zoom))
    return;
  event.preventDefault();
  const step = (event.shiftKey ? STRIDE_PIXELS : STEP_PIXELS) * (view.getResolution() ?? 0);
  if (arrow) view.adjustCenter(arrow.map((way) => way * step));
  else view.adjustZoom(zoom);
}

export function startView() {
  map.getTargetElement().addEventListener("keydown", steer);
  drawLand();
  drawPlaces();
  const view = map.getView();
  const [lon, lat, zoom] = state.at.split(",").map(Number);
  function place() {
    if ([lon, lat, zoom].every(Number.isFinite)) {
      view.setZoom(zoom);
      view.setCenter(project([lon, lat]));
    } else {
      goHome();
      showPolygons(state.scenario.closures.flatMap(closurePolygons));
    }
    const home = `${view.getCenter()} ${view.getZoom()}`;
    map.on("moveend", () => {
      if (!state.at && home === `${view.getCenter()} ${view.getZoom()}`) return;
      const at = [...unproject(view.getCenter() ?? []), view.getZoom() ?? 0];
      update({ at: at.map((part) => part.toFixed(3)).join(",") });
    });
  }
  map.updateSize();
  // On another page the map has no size yet.
  if (map.getSize()?.[0]) place();
  else map.once("change:size", place);
}
