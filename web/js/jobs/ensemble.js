// How sure the answer is: bands and chances from an ensemble, which arrive after the single run.

import { COLOURS } from "../answer/chart.js";
import { last, stockKey } from "../answer/cod-words.js";
import { button, checkbox, details, el, fill, note } from "../dom.js";
import { chance, fixed, known, signed, tonnes } from "../format.js";
import { hasMeasures } from "../scenario/edits.js";
import { isCurrent } from "../scenario/runner.js";
import { state, update, watch } from "../state.js";
import { jobRunner } from "./job.js";

/** @import { Picture, Wish } from "../map/themes.js" */
/** @import { Jobs, Run } from "../types.js" */

/** @typedef {Jobs["ensemble"]["result"] & {question: string}} Ensemble  With what it was worked out for. */
/** @typedef {Ensemble["stocks"][string]["ssb_t"]} Spread */

/** An answer must stand this long before its ensemble starts, so that sketching wastes no work. */
const QUIET_MS = 1200;

/** The same for runs that differ only in names, as before and after a save. @param {Run} run */
const questionOf = ({ results }) => JSON.stringify([results.cod, results.effort, results.data]);

/** @param {Run} run */
const ensembleOf = (run) => (state.ensemble?.question === questionOf(run) ? state.ensemble : null);

/** The 90% intervals, by the run's years. @param {Run} run @param {string} key */
export function bandsOf(run, key) {
  const ensemble = ensembleOf(run);
  const stock = ensemble?.stocks[key];
  if (!stock) return undefined;
  const aligned = (/** @type {number[]} */ values) =>
    run.results.cod.years.map((year) => values[ensemble.years.indexOf(year)] ?? null);
  /** @param {Spread} spread */
  const band = ({ p5, p95 }) => [
    { label: "Scenario, 90% interval", low: aligned(p5), high: aligned(p95), colour: COLOURS.scenario },
  ];
  return { stock: band(stock.ssb_t), effect: band(stock.ssb_change_t) };
}

export const INTERVAL_NOTE =
  "Under each change is its 90% interval. Those runs also vary where the boats go, so the chosen rule's figure may lie at its edge.";

/** The 90% interval of the change in each species' share caught, by name. @param {Run} run */
export const speciesIntervals = (run) =>
  new Map(
    ensembleOf(run)?.species.map(({ name, removed_change_pct: { p5, p95 } }) => [
      name,
      `${signed(fixed(p5, 2))} to ${signed(fixed(p95, 2))}`,
    ]),
  );

/**
 * The picture with its rectangles of uncertain sign, which are known for the change in SSB in the
 * last year. A change too small for the scale to show is not marked.
 * @param {Picture} picture @param {Run} run @param {Wish} wish @returns {Picture}
 */
export function withUncertainty(picture, run, { layer, mode, year }) {
  const ensemble = layer === "ssb" && mode === "difference" ? ensembleOf(run) : null;
  if (!ensemble || year !== last(ensemble.years)) return picture;
  const least = Math.min(...picture.scale.breaks.map(Math.abs));
  const marked = ensemble.rectangles.filter(
    ({ sign_uncertain, ssb_change_t: { p5, p95 } }) => sign_uncertain && Math.max(-Number(p5), Number(p95)) >= least,
  );
  return { ...picture, uncertain: marked.map((one) => one.rectangle) };
}

/** @param {Run} run @param {string} key */
export function chanceWords(run, key) {
  const ensemble = ensembleOf(run);
  const stock = ensemble?.stocks[key];
  if (!stock) return [];
  /** @param {string} level @param {number[] | null} now @param {number[] | null} before */
  const passing = (level, now, before) =>
    now &&
    before &&
    known(now.at(-1)) &&
    ` It ends above ${level} in ${chance(last(now))} of the runs, against ${chance(last(before))} with no measures.`;
  const [low, high] = [stock.ssb_change_t.p5, stock.ssb_change_t.p95].map((values) => signed(tonnes(last(values))));
  return [
    el(
      "p",
      {},
      el("strong", {}, `In nine runs of ten the change in ${last(ensemble.years)} lies from ${low} to ${high}. `),
      `Chance that the measures raise the stock, by however little: ${chance(last(stock.chance_of_increase))}.`,
    ),
    known(stock.chance_above_blim?.at(-1)) &&
      el(
        "p",
        {},
        "Good and bad year classes move the stock itself far more.",
        passing("the danger limit", stock.chance_above_blim, stock.chance_above_blim_baseline),
        passing("the safe level", stock.chance_above_bpa, stock.chance_above_bpa_baseline),
      ),
    details(`What the ${ensemble.members} runs vary`, ...ensemble.notes.map(note)),
  ];
}

export function uncertaintyPanel() {
  const job = jobRunner("ensemble", "Working out the uncertainty");
  const words = el("div", { class: "prose" });
  const automatic = checkbox("Always show uncertainty", (checked) => update({ bands: checked ? "" : "off" }));
  const controls = el(
    "div",
    { class: "row spread edits" },
    button("Work out the uncertainty", start, { class: "small starts-job" }),
    automatic.label,
  );
  const panel = el("div", { class: "stack uncertainty" }, words, job.status, controls);
  let waiting = 0;
  let asked = "";

  async function start() {
    const { run } = state;
    if (!run) return;
    const question = (asked = questionOf(run));
    const result = await job.start(run.scenario, {});
    if (result) update({ ensemble: { ...result, question } });
  }

  watch(["run", "scenario", "stock", "tab", "ensemble", "bands", "dragging"], () => {
    const { run } = state;
    clearTimeout(waiting);
    automatic.input.checked = state.bands !== "off";
    panel.hidden = !run || !hasMeasures(run.scenario);
    if (!run) return;
    if (asked && asked !== questionOf(run)) {
      job.stop();
      asked = "";
    }
    fill(words, ...chanceWords(run, stockKey(run.results)));
    controls.children[0].toggleAttribute("hidden", Boolean(ensembleOf(run)));
    const isWanted =
      state.tab === "cod" && automatic.input.checked && state.canEdit && !panel.hidden && !asked && !ensembleOf(run);
    if (isWanted && isCurrent() && !state.dragging) waiting = setTimeout(start, QUIET_MS);
  });
  return panel;
}
