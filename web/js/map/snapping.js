// Puts corners on a grid, or on the outlines of other areas, when the user has asked for that.

import { state, watch } from "../state.js";
import { unproject } from "./geography.js";
import { ol } from "./ol.js";
import { map } from "./view.js";

/** The steps in longitude and latitude. @type {Record<string, number[] | undefined>} */
const GRIDS = { rectangles: [1, 0.5], "c-squares": [0.05, 0.05] };

/** The outlines that corners may snap to. */
export const snapTargets = new ol.source.Vector();

const toOutlines = new ol.interaction.Snap({ source: snapTargets, pixelTolerance: 12 });

export const gridSteps = () => GRIDS[state.snap];

/** A point of the map in degrees, to about a metre, or the nearest corner of the grid. @param {number[]} xy */
export const degreesOf = (xy) =>
  unproject(xy).map((degrees, axis) => {
    const step = gridSteps()?.[axis] ?? (state.snap ? 1e-5 : 1e-4);
    return Number((Math.round(degrees / step) * step).toFixed(5));
  });

/** A point of the map, moved onto an outline that is near. @param {number[]} xy */
export const onOutline = (xy) =>
  (state.snap === "areas" && toOutlines.snapTo(map.getPixelFromCoordinate(xy), xy, map)?.vertex) || xy;

/** Call it after the tools are added: the map asks its last interaction first. */
export function startSnapping() {
  watch(["snap"], () => {
    map.removeInteraction(toOutlines);
    if (state.snap === "areas") map.addInteraction(toOutlines);
  });
}
