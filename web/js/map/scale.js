// Colour scales for the maps that are not a run's layers, whose scales the server gives.
// The colours are ColorBrewer's (Cynthia Brewer), from its colour-blind-safe sets.

import { el } from "../dom.js";
import { compact, known, signed } from "../format.js";

export const NO_DATA_COLOUR = "#d3d7da";

const PALETTES = {
  fish: ["#ffffe5", "#edf8b1", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8"],
  fishing: ["#ffffe5", "#fff1b0", "#fee391", "#fec44f", "#fe9929", "#d95f0e", "#993404"],
  water: ["#f7fbff", "#deebf7", "#c6dbef", "#9ecae1", "#6baed6", "#4292c6", "#2171b5"],
};

/** From bad for the fish to good for them. */
const DIVERGING = ["#b35806", "#e08214", "#fdb863", "#fee0b6", "#fbfbf9", "#d1e5f0", "#92c5de", "#4393c3", "#2166ac"];

/** @typedef {keyof typeof PALETTES} Palette */
/** @typedef {{breaks: number[], colours: string[], diverging: boolean}} Scale  It has one more colour than breaks. */

/**
 * The round numbers just below a top. They rise by a factor, because a few rectangles hold most of
 * nearly everything.
 * @param {number} top @param {number[]} digits @param {number} count
 */
function ladder(top, digits, count) {
  const power = Math.floor(Math.log10(top));
  const powers = Array.from({ length: count + 1 }, (_, i) => power - count + i);
  return powers
    .flatMap((p) => digits.map((digit) => Number(`${digit}e${p}`)))
    .filter((step) => step < top)
    .slice(-count);
}

/** @param {import("../types.js").Series} values @param {Palette} palette @returns {Scale} */
export function levelScale(values, palette) {
  const sorted = values
    .filter(known)
    .filter((value) => value > 0)
    .sort((a, b) => a - b);
  const colours = PALETTES[palette];
  const top = sorted[Math.floor(0.98 * (sorted.length - 1))] ?? 1;
  const isNarrow = sorted[Math.floor(0.35 * sorted.length)] > top / 15;
  return {
    breaks: ladder(top, isNarrow ? [1, 1.5, 2, 3, 5, 7] : [1, 2, 5], colours.length - 1),
    colours,
    diverging: false,
  };
}

/** In equal whole steps, for a quantity with no natural zero. @param {import("../types.js").Series} values @param {Palette} palette @returns {Scale} */
export function evenScale(values, palette) {
  const colours = PALETTES[palette];
  const low = Math.floor(Math.min(...values.filter(known)));
  const step = Math.ceil((Math.max(...values.filter(known)) - low) / colours.length) || 1;
  return { breaks: colours.slice(1).map((_, i) => low + (i + 1) * step), colours, diverging: false };
}

/**
 * @param {import("../types.js").Series} differences @param {boolean} moreIsBetter
 * @param {number} [quantile]  Of the sizes, that sets the top. Below 1 for ratios, which have wild extremes.
 * @returns {Scale}
 */
export function differenceScale(differences, moreIsBetter, quantile = 1) {
  const sizes = differences
    .filter(known)
    .map(Math.abs)
    .sort((a, b) => a - b);
  const top = sizes[Math.floor(quantile * (sizes.length - 1))] ?? 0;
  // A difference below a billionth is rounding, and must not fill the map with colour.
  const steps = ladder(top > 1e-9 ? top : 10, [1, 3], 4);
  return {
    breaks: [...steps.map((step) => -step).reverse(), ...steps],
    colours: moreIsBetter ? DIVERGING : DIVERGING.toReversed(),
    diverging: true,
  };
}

/** @param {Scale} scale @param {number | null | undefined} value */
export const colourOf = (scale, value) =>
  known(value) ? scale.colours[scale.breaks.filter((step) => value >= step).length] : NO_DATA_COLOUR;

/** @param {string} colour */
export function swatch(colour) {
  const patch = el("span", { class: "swatch" });
  patch.style.background = colour;
  return patch;
}

/** The colours in a row, with each break between them. @param {Scale} scale */
export function ramp(scale) {
  const label = (/** @type {number} */ step) => (scale.diverging ? signed(compact(step)) : compact(step));
  const labels = scale.breaks.map(label);
  const isCrowded = Math.max(...labels.map((text) => text.length)) * scale.colours.length > 35;
  return el(
    "div",
    { class: "ramp" },
    el("div", { class: "ramp-colours" }, ...scale.colours.map(swatch)),
    el(
      "div",
      { class: isCrowded ? "ramp-breaks staggered" : "ramp-breaks" },
      ...labels.map((text) => el("span", {}, text)),
    ),
  );
}
