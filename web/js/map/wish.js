// Turns the state, which may come from any link, into a map that can be drawn.

import { get } from "../api.js";
import { withUncertainty } from "../jobs/ensemble.js";
import { valuePictures } from "../jobs/value.js";
import { hasMeasures } from "../scenario/edits.js";
import { state } from "../state.js";
import { levelScale } from "./scale.js";
import { finePicture, fineTheme } from "./squares.js";
import { pictureOf, themeOf, valuesOf, yearsOf } from "./themes.js";

/** @import { Dataset, Run } from "../types.js" */
/** @import { Picture, Wish } from "./themes.js" */

export const MODES = ["baseline", "scenario", "difference"];

/** @typedef {{group: string, label: string, picture: () => Picture | Promise<Picture>}} Extra */

/** @param {Dataset} survey @returns {Promise<Picture>} */
async function observedLfi(survey) {
  const { features, notes } = await get("/api/datasets/{id}/community/rectangles", { id: survey.id });
  const scale = { ...levelScale([], "fish"), breaks: [0.02, 0.05, 0.1, 0.2, 0.3, 0.5] };
  return {
    title: `Observed Large Fish Indicator, ${survey.name}`,
    unit: "share of weight",
    origin: "imported survey",
    notes: [
      "The share of the survey's catch of bottom fish, by weight, that was 40 cm or longer. Imported data.",
      ...notes,
    ],
    values: new Map(valuesOf(features, "lfi_40cm")),
    scale,
  };
}

/** The maps that do not come from the scenario's run, by key. @returns {Record<string, Extra>} */
export function extras() {
  const surveys = state.datasets.filter(({ kind }) => kind === "survey");
  return Object.fromEntries([
    ...Object.entries(valuePictures()),
    ...surveys.map((survey) => [
      `lfi-${survey.id}`,
      { group: "Surveys", label: `Observed LFI, ${survey.name}`, picture: () => observedLfi(survey) },
    ]),
  ]);
}

/** What the controls ask of a run, with defaults for what they leave open. @param {Run} run @returns {Wish} */
export function wishOf(run, key = state.layer) {
  const theme = themeOf(key);
  const { first, last, usual } = yearsOf(run, theme);
  const year = Math.max(first, Math.min(last, Math.round(Number(state.year)) || usual));
  const isPast = year < run.results.cod.first_projected_year;
  // While drawing, the fishing of today is what the user must see.
  const usualMode = hasMeasures(run.scenario) && !state.tool && !isPast ? "difference" : "baseline";
  return {
    layer: theme.key,
    mode: MODES.includes(state.mode) ? state.mode : usualMode,
    year,
    isPast,
    species: state.species,
    gear: ["beam", "otter"].includes(state.gear) ? state.gear : "",
    rectangle: state.rectangle,
  };
}

/** By c-square where that can be had for a box, and otherwise by rectangle. @param {Run} run @param {Wish} wish @param {number[]} box */
export async function pictureIn(run, wish, box) {
  const fine = fineTheme(wish, box);
  return fine ? finePicture(run, wish, fine, box) : withUncertainty(await pictureOf(run, wish), run, wish);
}

/** @param {Run} run @param {number[]} box  What the map shows. @returns {Promise<Picture>} */
export async function currentPicture(run, box) {
  const extra = Object.entries(extras()).find(([key]) => key === state.layer);
  return extra ? extra[1].picture() : pictureIn(run, wishOf(run), box);
}
