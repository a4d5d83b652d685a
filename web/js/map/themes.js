// What the map can show, and how each theme's values come out of the server's layers.

import { getOfRun } from "../api.js";
import { englishName } from "../catalogue.js";
import { GEARS, GROUPS, difference, inSentence, known } from "../format.js";
import { differenceScale, levelScale } from "./scale.js";

/** @import { LayerValues, Run, Series } from "../types.js" */
/** @import { Palette, Scale } from "./scale.js" */

/**
 * @typedef {object} Theme
 * @property {string} group
 * @property {string} label
 * @property {string} unit
 * @property {string} about  What it is, for a reader who has not read the papers.
 * @property {string} layer  The server's layer.
 * @property {string} field  With `*` for the gear, where each gear has its own.
 * @property {string} [baseline]  The same without the measures.
 * @property {Palette} palette
 * @property {("species" | "gear" | "rectangle")[]} [takes]
 * @property {"all" | "projected"} [years]
 */

const LEAST_REACH = 0.02;

const COD = { group: "Cod model", palette: /** @type {Palette} */ ("fish"), years: /** @type {const} */ ("all") };
const TRAWLS = {
  group: "Trawling (swept area)",
  palette: /** @type {Palette} */ ("fishing"),
  years: /** @type {const} */ ("projected"),
};
const SEA = { group: "The sea", palette: /** @type {Palette} */ ("water") };

/** @type {Record<string, Theme>} */
export const THEMES = {
  ssb: {
    ...COD,
    label: "Cod spawning stock (SSB)",
    unit: "tonnes",
    layer: "ssb",
    field: "ssb_t",
    baseline: "ssb_baseline_t",
    about: "The weight of adult cod in each rectangle on 1 January.",
  },
  cod_f: {
    ...COD,
    label: "Cod-model F",
    unit: "per year",
    layer: "ssb",
    field: "cod_f",
    baseline: "cod_f_baseline",
    palette: "fishing",
    about: "Fishing mortality in the cod model: all gears, scaled to the stock assessment. It is not the swept-area F.",
  },
  recruits: {
    ...COD,
    label: "Young cod (recruits)",
    unit: "fish",
    layer: "cod",
    field: "recruits_n",
    baseline: "recruits_baseline_n",
    about: "Cod of age 1 on 1 January.",
  },
  cod_catch: {
    ...COD,
    label: "Cod catch",
    unit: "tonnes a year",
    layer: "cod",
    field: "catch_t",
    baseline: "catch_baseline_t",
    palette: "fishing",
    about: "Cod landed or discarded, by all gears.",
  },
  settled_to: {
    ...COD,
    label: "Where the larvae settle",
    unit: "%",
    layer: "connectivity",
    field: "settled_to_pct",
    takes: ["rectangle"],
    about:
      "Of the young spawned in the chosen rectangle, or else in the closures, the share that settles in each rectangle.",
  },
  settled_from: {
    ...COD,
    label: "Where the settlers came from",
    unit: "%",
    layer: "connectivity",
    field: "settled_from_pct",
    takes: ["rectangle"],
    about:
      "Of the young that settle in the chosen rectangle, or else in the closures, the share spawned in each rectangle.",
  },
  mortality: {
    ...TRAWLS,
    label: "Swept-area F",
    unit: "per year",
    layer: "mortality",
    field: "f",
    baseline: "f_baseline",
    takes: ["species", "gear"],
    about:
      "Fishing mortality from the area that trawls sweep. It is not scaled to an assessment, and is not the cod model's F.",
  },
  removed: {
    ...TRAWLS,
    label: "Share caught each year",
    unit: "%",
    layer: "mortality",
    field: "removed_pct",
    baseline: "removed_baseline_pct",
    takes: ["species", "gear"],
    about: "The catch as a share of the fish there. It passes 100% where fish keep moving in from elsewhere.",
  },
  effort: {
    ...TRAWLS,
    label: "Trawling effort",
    unit: "hours a year",
    layer: "effort",
    field: "hours_*",
    baseline: "hours_*_baseline",
    takes: ["gear"],
    about: "Hours of trawling, after the displaced boats have moved.",
  },
  landings: {
    ...TRAWLS,
    label: "Landed value",
    unit: "€ a year",
    layer: "landings",
    field: "value_eur",
    baseline: "value_baseline_eur",
    takes: ["gear"],
    about: "What the trawls are predicted to land, with today's fish in the sea.",
  },
  depth: {
    ...SEA,
    label: "Depth",
    unit: "m",
    layer: "depth",
    field: "depth_m",
    about: "The mean depth of each rectangle's sea.",
  },
  currents: {
    ...SEA,
    label: "Currents",
    unit: "m/s",
    layer: "currents",
    field: "speed_m_per_s",
    about: "The mean current that carries cod larvae in spring. Arrows point with the flow.",
  },
};

/** @typedef {{layer: string, mode: string, year: number, species: string, gear: string, rectangle: string}} Wish */

/**
 * @typedef {object} Picture  One map's worth of values.
 * @property {string} title
 * @property {string} unit
 * @property {string} [origin]  Whether its inputs were modelled or imported.
 * @property {string} [blank]  Why it shows nothing.
 * @property {string[]} notes  The first says what the values are.
 * @property {Map<string, number | null>} values  By rectangle.
 * @property {Scale} scale
 * @property {Map<string, number>} [bearings]  Radians clockwise from north.
 * @property {string[]} [uncertain]  The rectangles where the sign of a difference is in doubt.
 */

/** @type {WeakMap<Run, Map<string, Promise<LayerValues>>>} */
const fetched = new WeakMap();

/** @param {Run} run @param {Theme} theme @param {Wish} wish @param {number} year */
function layerValues(run, theme, wish, year) {
  const takes = theme.takes ?? [];
  const query = {
    year: theme.years && year,
    [wish.species in GROUPS ? "group" : "species"]: takes.includes("species") ? wish.species : "",
    gear: takes.includes("gear") ? wish.gear : "",
    rectangle: takes.includes("rectangle") ? wish.rectangle : "",
  };
  const ofRun = fetched.get(run) ?? new Map();
  fetched.set(run, ofRun);
  const key = theme.layer + JSON.stringify(query);
  if (!ofRun.has(key)) ofRun.set(key, getOfRun(run, `layers/${theme.layer}/values`, query));
  /** @type {Promise<LayerValues>} */
  const reply = ofRun.get(key);
  reply.catch(() => ofRun.delete(key));
  return reply;
}

/** @param {LayerValues} layer @param {string} field @param {string} gear @returns {Series} */
function column(layer, field, gear) {
  if (!field.includes("*")) return layer.values[field];
  const parts = (gear ? [gear] : ["beam", "otter"]).map((one) => layer.values[field.replace("*", one)]);
  return parts.reduce((sum, part) => sum.map((value, i) => (known(value) && known(part[i]) ? value + part[i] : null)));
}

/** @param {LayerValues} layer @param {Theme} theme @param {string} mode @param {string} gear */
function series(layer, theme, mode, gear) {
  const now = column(layer, theme.field, gear);
  if (mode === "scenario" || !theme.baseline) return now;
  const before = column(layer, theme.baseline, gear);
  return mode === "baseline" ? before : now.map((value, i) => difference(value, before[i]));
}

/** The first and last years of a theme, and the one that it opens on. @param {Run} run @param {Theme} theme */
export function yearsOf({ results }, theme) {
  const { years, first_projected_year } = results.cod;
  const last = years[years.length - 1];
  return theme.years === "all"
    ? { first: years[0], last, usual: last }
    : { first: first_projected_year, last, usual: results.year };
}

/**
 * The one year that sets a theme's colours for all years: the fullest year of the closures for the
 * trawls, and for cod the year of the greatest effect.
 * @param {Run} run @param {Theme} theme
 */
function scaleYear(run, theme) {
  if (theme.years !== "all" || theme.palette === "fishing") return run.results.year;
  const { years, regions } = run.results.cod;
  const effect = years.map((_, i) =>
    Object.values(regions).reduce((sum, r) => sum + Math.abs(r.ssb_t[i] - r.ssb_baseline_t[i]), 0),
  );
  return years[effect.lastIndexOf(Math.max(...effect))];
}

/** @param {Theme} theme @param {Wish} wish */
function titleOf(theme, wish) {
  const takes = theme.takes ?? [];
  const parts = [
    theme.label,
    takes.includes("species") && inSentence(GROUPS[wish.species] ?? englishName(wish.species)),
    takes.includes("gear") && wish.gear && GEARS[wish.gear].toLowerCase(),
    takes.includes("rectangle") && (wish.rectangle || "the closures"),
    theme.years && wish.year,
  ];
  const mode = { baseline: "baseline", scenario: "scenario", difference: "scenario minus baseline" }[wish.mode];
  return parts.filter(Boolean).join(", ") + (theme.baseline ? `: ${mode}` : "");
}

/** The inputs that matter most to each of the server's layers. @type {Record<string, string[]>} */
const INPUTS = {
  mortality: ["effort", "survey"],
  landings: ["effort", "survey"],
  depth: ["bathymetry"],
  currents: ["currents"],
  connectivity: ["currents"],
};

/** @param {Run} run @param {string} layer */
export const originOf = ({ results }, layer) =>
  (INPUTS[layer] ?? ["effort"])
    .map((kind) => `${results.data[kind].origin} ${kind === "survey" ? "fish" : kind}`)
    .join(", ");

/** @param {Run} run @param {Wish} wish @returns {Promise<Picture>} */
export async function pictureOf(run, wish) {
  const theme = THEMES[wish.layer];
  const [layer, steady] = await Promise.all(
    [wish.year, scaleYear(run, theme)].map((year) => layerValues(run, theme, wish, year)),
  );
  const isDifference = wish.mode === "difference" && Boolean(theme.baseline);
  // A negligible effect must look pale, so the scale always reaches a share of the baseline's peak.
  const reach = LEAST_REACH * Math.max(0, ...series(steady, theme, "baseline", wish.gear).filter(known));
  // Baseline and scenario share one scale, so that switching between them shows the change.
  const scale = isDifference
    ? differenceScale([...series(steady, theme, wish.mode, wish.gear), reach], theme.palette === "fish")
    : levelScale(
        ["baseline", "scenario"].flatMap((mode) => series(steady, theme, mode, wish.gear)),
        theme.palette,
      );
  const values = series(layer, theme, wish.mode, wish.gear);
  const { eastward_m_per_s: east, northward_m_per_s: north } = layer.values;
  return {
    title: titleOf(theme, wish),
    unit: isDifference && theme.unit === "%" ? "percentage points" : theme.unit,
    origin: originOf(run, theme.layer),
    blank:
      isDifference && wish.year < run.results.cod.first_projected_year
        ? `No difference yet: the measures start in ${run.results.cod.first_projected_year}.`
        : undefined,
    notes: [theme.about, ...layer.notes],
    values: new Map(layer.rectangles.map((code, i) => [code, values[i]])),
    scale,
    bearings:
      east &&
      new Map(
        layer.rectangles.flatMap((code, i) => (values[i] ? [[code, Math.atan2(east[i] ?? 0, north[i] ?? 0)]] : [])),
      ),
  };
}
