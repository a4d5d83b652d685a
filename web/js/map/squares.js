// A theme by c-square, where one of the server's c-square layers has the same field.

import { getOfRun } from "../api.js";
import { state } from "../state.js";
import { inDomain } from "./geography.js";
import { NO_DATA_COLOUR, colourOf } from "./scale.js";
import { columnOf, layerPart, originOf, pictureFrom, themeOf } from "./themes.js";

/** @import { LayerValues, Run } from "../types.js" */
/** @import { Picture, Wish } from "./themes.js" */

/** @typedef {{box: number[], canvas: HTMLCanvasElement, valueAt: (lonLat: number[]) => number | null | undefined}} Squares */

const SQUARES_PER_DEGREE = 20;

/** A wider view, in square degrees, is drawn by rectangle: its c-squares would be specks, and megabytes. */
const WIDEST = 70;

/** @param {number[]} box */
const sizeOf = ([west, south, east, north]) => (east - west) * (north - south);

/** The theme's twin by c-square, if it has one and a box is small enough. @param {Wish} wish @param {number[]} box */
export function fineTheme(wish, box) {
  const theme = themeOf(wish.layer);
  const isPartOfFleet = wish.gear && theme.layer.parameters.includes("gear");
  const size = sizeOf(inDomain(box));
  if (isPartOfFleet || wish.isPast || size > WIDEST || size === 0) return undefined;
  const layer = state.layers.find(
    ({ features, fields }) => features === "c_squares" && fields.some(({ name }) => name === theme.field.name),
  );
  const field = layer?.fields.find(({ name }) => name === theme.field.name);
  return layer && field && { ...theme, layer, field, label: field.title ?? `${theme.label} (all towed gears)` };
}

/** Whole degrees round a box, so that a small pan needs no new request. @param {number[]} box */
const roundedOut = ([west, south, east, north]) =>
  inDomain([
    Math.floor(west - 0.5),
    Math.floor(2 * south - 0.5) / 2,
    Math.ceil(east + 0.5),
    Math.ceil(2 * north + 0.5) / 2,
  ]);

/** @type {{run: Run, year: number, box: number[], reply: Promise<LayerValues>} | undefined} */
let held;

/** @param {Run} run @param {string} name @param {number} year @param {number[]} wanted */
function squaresOf(run, name, year, wanted) {
  const covers = (/** @type {number[]} */ box) =>
    inDomain(wanted).every((edge, i) => (i < 2 ? edge >= box[i] : edge <= box[i]));
  if (held?.run !== run || held.year !== year || !covers(held.box)) {
    const box = roundedOut(wanted);
    const mine = (held = {
      run,
      year,
      box,
      reply: getOfRun(run, "layers/{name}/values", { name, year, bbox: String(box) }),
    });
    mine.reply.catch(() => held === mine && (held = undefined));
  }
  return held;
}

/**
 * The picture with one pixel for each c-square, which the map stretches: its projection is linear in degrees.
 * @param {Run} run @param {Wish} wish @param {import("./themes.js").Theme} theme @param {number[]} wanted
 * @returns {Promise<Picture>}
 */
export async function finePicture(run, wish, theme, wanted) {
  const { box, reply } = squaresOf(run, theme.layer.name, wish.year, wanted);
  const [layer, scales] = await Promise.all([reply, layerPart(run, "layers/{name}/scales", theme, wish)]);
  const { picture, values } = pictureFrom(run, wish, theme, layer, scales);
  const [west, south, east, north] = box;
  const [width, height] = [east - west, north - south].map((degrees) => Math.round(degrees * SQUARES_PER_DEGREE));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  /** @param {number[]} lonLat */
  const pixelOf = ([lon, lat]) => [lon - west, north - lat].map((degrees) => Math.floor(degrees * SQUARES_PER_DEGREE));
  const [lons, lats] = [columnOf(layer, "lon"), columnOf(layer, "lat")];
  /** @type {Map<string, number | null>} */
  const byPixel = new Map();
  context.fillStyle = NO_DATA_COLOUR;
  context.fillRect(0, 0, width, height);
  if (values.length < width * height) byPixel.set("elsewhere", null);
  values.forEach((value, i) => {
    const [x, y] = pixelOf([Number(lons[i]), Number(lats[i])]);
    context.fillStyle = colourOf(picture.scale, value);
    context.fillRect(x, y, 1, 1);
    byPixel.set(`${x},${y}`, value);
  });
  const isEven = run.results.seabed.grain === "rectangle";
  return {
    ...picture,
    values: byPixel,
    origin: `${originOf(run, themeOf(wish.layer).layer)}, ${isEven ? "even within each rectangle" : "by c-square"}`,
    squares: { box, canvas, valueAt: (lonLat) => byPixel.get(String(pixelOf(lonLat))) },
  };
}
