// What the map can show: each field that the server's layers offer, and how it becomes a picture.

import { getOfRun } from "../api.js";
import { englishName } from "../catalogue.js";
import { gearTitle } from "../fleets.js";
import { GROUPS, difference, figure, inSentence, speciesQuery } from "../format.js";
import { state } from "../state.js";

/** @import { LayerKind, LayerValues, OfRun, Run, Series } from "../types.js" */
/** @import { Palette, Scale } from "./scale.js" */

/**
 * @typedef {object} Theme
 * @property {string} key  The layer's name for its first field, and otherwise `layer.field`.
 * @property {string} group
 * @property {string} label
 * @property {"all" | "projected"} [years]
 * @property {Palette} palette
 * @property {LayerKind} layer
 * @property {LayerKind["fields"][number]} field
 */

/** @type {Record<string, Pick<Theme, "group" | "years">>} */
const BASES = {
  cod: { group: "Cod model", years: "all" },
  trawls: { group: "Fishing", years: "projected" },
  sea: { group: "The sea" },
};

/** @returns {Theme[]} */
export const themes = () =>
  state.layers
    .filter(({ features }) => features === "rectangles")
    .flatMap((layer) =>
      layer.fields
        .filter(({ title }) => title)
        .map((field, i) => ({
          ...BASES[layer.basis],
          key: i === 0 ? layer.name : `${layer.name}.${field.name}`,
          label: field.title ?? "",
          palette: field.more_is_better === null ? "water" : field.more_is_better ? "fish" : "fishing",
          layer,
          field,
        })),
    );

/** A field's name serves as a key too. An unknown key gives the cod's spawning stock. @param {string} key @returns {Theme} */
export const themeOf = (key) =>
  themes().find((theme) => theme.key === key) ?? themes().find(({ field }) => field.name === key) ?? themeOf("ssb");

/**
 * A numeric column of a GeoJSON layer, by rectangle.
 * @param {{properties: Record<string, unknown>}[]} features @param {string} name @returns {[string, number | null][]}
 */
export const valuesOf = (features, name) =>
  features.map(({ properties: { rectangle, [name]: value } }) => [String(rectangle), figure(value)]);

/** @typedef {{layer: string, mode: string, year: number, isPast: boolean, species: string, gear: string, rectangle: string}} Wish */

/**
 * @typedef {object} Picture  One map's worth of values.
 * @property {string} title
 * @property {string} unit
 * @property {string} [origin]  Whether its inputs were modelled or imported.
 * @property {string} [blank]  Why it shows nothing.
 * @property {string[]} notes  The first says what the values are.
 * @property {Map<string, number | null>} values  By rectangle.
 * @property {import("./squares.js").Squares} [squares]  The same by c-square, in their place.
 * @property {Scale} scale
 * @property {Map<string, number>} [bearings]  Radians clockwise from north.
 * @property {string[]} [uncertain]  The rectangles where the sign of a difference is in doubt.
 */

/** @type {WeakMap<Run, Map<string, Promise<unknown>>>} */
const fetched = new WeakMap();

/**
 * A layer's values or its colours, asked for once for each run.
 * @template {"layers/{name}/values" | "layers/{name}/scales"} P
 * @param {Run} run @param {P} part @param {Theme} theme @param {Wish} wish
 */
export function layerPart(run, part, { layer, years }, wish) {
  const query = {
    name: layer.name,
    year: years && wish.year,
    ...(layer.parameters.includes("species") ? speciesQuery(wish.species) : {}),
    gear: layer.parameters.includes("gear") ? wish.gear : "",
    rectangle: layer.parameters.includes("rectangle") ? wish.rectangle : "",
  };
  const ofRun = fetched.get(run) ?? new Map();
  fetched.set(run, ofRun);
  const key = part + JSON.stringify(query);
  if (!ofRun.has(key)) ofRun.set(key, getOfRun(run, /** @type {"layers/{name}/values"} */ (part), query));
  /** @type {Promise<OfRun<P>>} */
  const reply = ofRun.get(key);
  reply.catch(() => ofRun.delete(key));
  return reply;
}

/** @param {LayerValues} layer @param {string} name @returns {Series} */
export const columnOf = (layer, name) => /** @type {Series} */ (layer.values[name]);

/** @param {LayerValues} layer @param {Theme} theme @param {string} mode */
function series(layer, { field }, mode) {
  const now = columnOf(layer, field.name);
  if (mode === "scenario" || !field.baseline) return now;
  const before = columnOf(layer, field.baseline);
  return mode === "baseline" ? before : now.map((value, i) => difference(value, before[i]));
}

/** The layers that show a past year's own effort. */
const HISTORIC = ["effort", "mortality"];

/** The years of the run's imported effort. @param {Run["results"]} results */
const recordedYears = ({ data }) =>
  state.datasets.filter(({ id }) => data.effort.ids.includes(id)).flatMap(({ years }) => years);

/** The first and last years of a theme, and the one that it opens on. @param {Run} run @param {Theme} theme */
export function yearsOf({ results }, theme) {
  const { years, first_projected_year } = results.cod;
  const last = years[years.length - 1];
  if (theme.years === "all") return { first: years[0], last, usual: last };
  const past = HISTORIC.includes(theme.layer.name) ? recordedYears(results) : [];
  return { first: Math.min(first_projected_year, ...past), last, usual: results.year };
}

/** @param {Theme} theme @param {Wish} wish */
function titleOf(theme, wish) {
  const takes = theme.layer.parameters;
  const parts = [
    theme.label,
    takes.includes("species") && inSentence(GROUPS[wish.species] ?? englishName(wish.species)),
    takes.includes("gear") && wish.gear && gearTitle(wish.gear).toLowerCase(),
    takes.includes("rectangle") && (wish.rectangle || "the closures"),
    theme.years && wish.year,
  ];
  const mode = { baseline: "baseline", scenario: "scenario", difference: "scenario minus baseline" }[wish.mode];
  return parts.filter(Boolean).join(", ") + (theme.field.baseline ? `: ${mode}` : "");
}

/** @param {Run} run @param {LayerKind} layer */
export const originOf = ({ results }, { inputs }) =>
  Object.entries(results.data)
    .filter(([kind]) => inputs.includes(kind) && kind !== "effort_pattern")
    .map(([kind, { origin }]) => `${origin} ${kind === "survey" ? "fish" : kind}`)
    .join(", ");

/**
 * A picture but for its places, and the values in the order of the layer's rows.
 * @param {Run} run @param {Wish} wish @param {Theme} theme
 * @param {LayerValues} layer @param {OfRun<"layers/{name}/scales">} scales
 */
export function pictureFrom(run, wish, theme, layer, scales) {
  const isDifference = wish.mode === "difference" && Boolean(theme.field.baseline);
  const { level, change } = scales.fields[theme.field.name];
  const { breaks, colours } = (isDifference && change) || level;
  // The page speaks of every share in percent.
  const [unit, factor] = theme.field.unit === "share" ? ["%", 100] : [theme.field.unit, 1];
  const scale = { breaks: breaks.map((step) => step * factor), colours, diverging: isDifference };
  const start = run.results.cod.first_projected_year;
  const picture = {
    title: titleOf(theme, wish),
    unit: isDifference && unit === "%" ? "percentage points" : unit,
    origin: originOf(run, theme.layer),
    blank: isDifference && wish.isPast ? `No difference yet: the measures start in ${start}.` : undefined,
    notes: [theme.field.description, ...layer.notes],
    scale,
  };
  return { picture, values: series(layer, theme, wish.mode).map((value) => value && value * factor) };
}

/** @param {Run} run @param {Wish} wish @returns {Promise<Picture>} */
export async function pictureOf(run, wish) {
  const theme = themeOf(wish.layer);
  const [layer, scales] = await Promise.all([
    layerPart(run, "layers/{name}/values", theme, wish),
    layerPart(run, "layers/{name}/scales", theme, wish),
  ]);
  const { picture, values } = pictureFrom(run, wish, theme, layer, scales);
  const [east, north] = ["eastward_m_per_s", "northward_m_per_s"].map((name) => columnOf(layer, name));
  return {
    ...picture,
    values: new Map(layer.rectangles.map((code, i) => [code, values[i]])),
    bearings:
      east &&
      new Map(
        layer.rectangles.flatMap((code, i) => (values[i] ? [[code, Math.atan2(east[i] ?? 0, north[i] ?? 0)]] : [])),
      ),
  };
}
