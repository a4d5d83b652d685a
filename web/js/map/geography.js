// The rectangles and the land, and the flat projection that every map of the page uses.

import { get } from "../api.js";
import { state } from "../state.js";

/** @import { Closure, Geometry } from "../types.js" */

/** West, south, east, north. */
export const DOMAIN = [-12, 48.5, 12, 62];

/** @type {[name: string, lon: number, lat: number][]} */
export const PLACES = [
  ["Dogger Bank", 2.2, 54.85],
  ["Fladen Ground", 0.4, 58.5],
  ["German Bight", 7, 54.3],
  ["Skagerrak", 9.2, 57.9],
  ["Southern Bight", 3, 52.4],
  ["Viking Bank", 2.4, 60.4],
  ["Fisher Bank", 4.4, 56.8],
  ["Irish Sea", -4.9, 53.75],
  ["Celtic Sea", -7.8, 50.5],
  ["Channel", -1.5, 50.2],
  ["Malin Shelf", -8.4, 55.9],
];

/**
 * Degrees are only stretched, so that a closure's edge, which is straight in degrees on the server,
 * is straight on the map. Shapes are true at 55° N.
 */
const EAST_SCALE = Math.cos((55 * Math.PI) / 180);

/** @param {number[]} lonLat */
export const project = (lonLat) => [lonLat[0] * EAST_SCALE, lonLat[1]];

/** @param {number[]} xy */
export const unproject = ([x, y]) => [x / EAST_SCALE, y];

/** By code. @type {Map<string, {west: number, south: number}>} */
export const rectangles = new Map();

/** Polygons, each a list of rings. @type {number[][][][]} */
export const land = [];

/** @param {Geometry} geometry @returns {number[][][][]} */
export const polygonsOf = (geometry) =>
  /** @type {number[][][][]} */ (geometry.type === "Polygon" ? [geometry.coordinates] : (geometry.coordinates ?? []));

/** @typedef {Partial<Geometry> & {features?: GeoJson[], geometries?: Geometry[], geometry?: Geometry}} GeoJson */

/** @param {GeoJson} geoJson @returns {Geometry[]} */
const geometriesOf = (geoJson) =>
  geoJson.features?.flatMap(geometriesOf) ??
  geoJson.geometries ?? [geoJson.geometry ?? /** @type {Geometry} */ (geoJson)];

export async function loadGeography() {
  const [grid, coast] = await Promise.all([get("/api/rectangles"), get("/api/land")]);
  for (const { geometry, properties } of grid.features) {
    const ring = polygonsOf(geometry)[0][0];
    const [west, south] = [0, 1].map((axis) => Math.min(...ring.map((corner) => corner[axis])));
    rectangles.set(String(properties.rectangle), { west, south });
  }
  land.push(...geometriesOf(coast).flatMap(polygonsOf));
}

/** The code of the sea rectangle at a point. @param {number[]} lonLat */
export function rectangleAt([lon, lat]) {
  for (const [code, { west, south }] of rectangles) {
    if (lon >= west && lon < west + 1 && lat >= south && lat < south + 0.5) return code;
  }
  return undefined;
}

/** @param {number} west @param {number} south @param {number} east @param {number} north */
export const boxRing = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

/** @param {string[]} codes @returns {number[][][][]} */
export const rectanglePolygons = (codes) =>
  codes
    .flatMap((code) => rectangles.get(code.toUpperCase()) ?? [])
    .map(({ west, south }) => [boxRing(west, south, west + 1, south + 0.5)]);

/** A closure's polygons in degrees, however it gives its area. @param {Closure} closure */
export function closurePolygons(closure) {
  const geoJson = closure.geometry ?? state.stored.get(closure.id ?? "")?.geometry;
  return geoJson ? geometriesOf(geoJson).flatMap(polygonsOf) : rectanglePolygons(closure.rectangles ?? []);
}

/** @param {number[][][][]} polygons @param {(corner: number[]) => number[]} move */
export const mapCorners = (polygons, move) => polygons.map((rings) => rings.map((ring) => ring.map(move)));

/** The box round some polygons: west, south, east, north. @param {number[][][][]} polygons */
export const boundsOf = (polygons) =>
  polygons
    .flat(2)
    .reduce(
      ([west, south, east, north], [lon, lat]) => [
        Math.min(west, lon),
        Math.min(south, lat),
        Math.max(east, lon),
        Math.max(north, lat),
      ],
      [Infinity, Infinity, -Infinity, -Infinity],
    );

/** The part of a box that is in the domain. @param {number[]} box */
export const inDomain = (box) => box.map((edge, i) => Math.max(DOMAIN[i % 2], Math.min(DOMAIN[2 + (i % 2)], edge)));

/** A box with a margin, and no smaller than a rectangle. @param {number[]} box @param {number} share  Of its size, on each side. */
export function widened([west, south, east, north], share) {
  const [x, y] = [
    Math.max(share * (east - west), (1 - (east - west)) / 2),
    Math.max(share * (north - south), (0.5 - (north - south)) / 2),
  ];
  return [west - x, south - y, east + x, north + y];
}

/** In degrees and minutes, as on a chart. @param {number[]} lonLat */
export function positionText([lon, lat]) {
  /** @param {number} degrees @param {string} letters */
  function part(degrees, letters) {
    const tenths = Math.round(600 * Math.abs(degrees));
    return `${Math.floor(tenths / 600)}°${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}′${letters[Number(degrees < 0)]}`;
  }
  return `${part(lat, "NS")} ${part(lon, "EW")}`;
}

/** How much longer a step east is at a latitude than the map draws it. @param {number} lat */
export const eastStretch = (lat) => Math.cos((lat * Math.PI) / 180) / EAST_SCALE;
