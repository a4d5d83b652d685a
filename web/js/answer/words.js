// A run's answer in plain words, for the page and the report.

import { el, list, note } from "../dom.js";
import { gearTitle, gearsText } from "../fleets.js";
import {
  change,
  changePct,
  inSentence,
  joined,
  known,
  number,
  percent,
  points,
  seasonText,
  title,
  tonnes,
} from "../format.js";
import { hasMeasures } from "../scenario/edits.js";
import { DOUBT_NOTE, doubtMark } from "./rules.js";

/** @import { CodRegion, Results, Rule, Run, SpeciesResult } from "../types.js" */

/** Smaller changes are called none: in a stock and in landed value, in percent, and in a share caught, in points. */
const LEAST_STOCK_PCT = 0.5;
const LEAST_VALUE_PCT = 0.05;
const LEAST_POINTS = 0.05;
const MOST_NAMED = 3;

/** NaN when there is no figure. @param {import("../types.js").Series} values */
export const last = (values) => values.at(-1) ?? NaN;

/** The chosen stock, or the North Sea's. @param {Results} results @param {string} key */
export const regionOf = ({ cod }, key) => (Object.hasOwn(cod.regions, key) ? cod.regions[key] : cod.regions.north_sea);

/** @param {CodRegion} region @param {number} ssb */
export function standing({ blim_t, bpa_t }, ssb) {
  if (!known(blim_t) || !known(bpa_t)) return "";
  if (ssb < blim_t) return `below the danger limit (Blim, ${number(blim_t, "t")})`;
  return ssb < bpa_t
    ? `above the danger limit but below the safe level (Bpa, ${number(bpa_t, "t")})`
    : `above the safe level (Bpa, ${number(bpa_t, "t")})`;
}

/** Whether moved effort is the only thing that can add to fishing. @param {Run["scenario"]} scenario */
const isDisplacementAlone = (scenario) =>
  scenario.displacement !== "removed" && !hasMeasures({ ...scenario, closures: [] });

/** What the answer is an answer to, since the closures' own panel may be out of sight. @param {Results} results */
export function questionWords({ closures }) {
  const terms = new Set(
    closures.map(({ gears, season }) => `${gearsText(gears).toLowerCase()}, ${seasonText(season)}`),
  );
  const subject = closures.length === 1 ? closures[0].name : `${closures.length} areas`;
  return (
    closures.length > 0 &&
    note(terms.size === 1 ? `${subject}, closed to ${[...terms][0]}` : `${subject}, closed on different terms`)
  );
}

/** The warnings that change what the headline means. @param {Results} results */
export const keyCautions = ({ key_warnings }) =>
  key_warnings.length > 0 && el("div", { class: "cautions" }, list(key_warnings));

/** The rest. @param {Results} results */
export const otherWarnings = ({ warnings, key_warnings }) =>
  warnings.filter((warning) => !key_warnings.includes(warning));

/** @param {Run} run @param {CodRegion} region */
export function codWords({ results, scenario }, region) {
  const year = last(results.cod.years);
  const [now, before] = [last(region.ssb_t), last(region.ssb_baseline_t)];
  const [stands, stood] = [standing(region, now), standing(region, before)];
  if (!hasMeasures(scenario)) {
    return [
      el(
        "p",
        {},
        `With fishing as it is, the spawning stock of ${region.title} cod is projected at ${number(before, "t")} in ${year}${stood && `, ${stood}`}.`,
      ),
    ];
  }
  const pct = changePct(now, before) ?? 0;
  const way = Math.abs(pct) < LEAST_STOCK_PCT ? "same" : pct > 0 ? "gain" : "loss";
  const verb = { same: "hardly changes", gain: "is larger", loss: "is smaller" }[way];
  const elsewhere = Object.values(results.cod.regions)
    .filter(
      (other) =>
        other !== region && Math.abs(changePct(last(other.ssb_t), last(other.ssb_baseline_t)) ?? 0) >= LEAST_STOCK_PCT,
    )
    .map((other) => `${other.title} ${change(last(other.ssb_t), last(other.ssb_baseline_t))}`);
  return [
    el(
      "div",
      { class: "headline" },
      el("strong", { class: way }, change(now, before)),
      el("span", {}, `The spawning stock of ${region.title} cod ${verb} in ${year}.`),
    ),
    el(
      "p",
      {},
      `It is projected at ${number(now, "t")}, which is ${tonnes(Math.abs(now - before))} ${now < before ? "less" : "more"} than with no measures. `,
      stands &&
        (stands === stood ? `Either way that is ${stands}.` : `That is ${stands}; with no measures it is ${stood}.`),
      way === "loss" &&
        isDisplacementAlone(scenario) &&
        " The displaced boats fish elsewhere, which costs the stock more than the closure saves.",
      elsewhere.length > 0 && ` Other stocks: ${joined(elsewhere)}.`,
    ),
  ];
}

/** @param {Run} run */
export function fleetWords({ results, scenario }) {
  const fate = scenario.displacement === "removed" ? "stop" : "must move";
  const lines = Object.entries(results.effort).flatMap(([gear, fleet]) => {
    const moved = Number(fleet.displaced_hours) >= 0.5;
    if (!moved && Math.abs(changePct(fleet.value_eur, fleet.value_baseline_eur) ?? 0) < LEAST_VALUE_PCT) return [];
    const share = percent((100 * Number(fleet.displaced_hours)) / Number(fleet.baseline_hours));
    return el(
      "p",
      {},
      el("strong", {}, `${gearTitle(gear)}: `),
      moved ? `${number(fleet.displaced_hours)} hours a year ${fate}, ${share} of their effort. ` : "none displaced. ",
      `Landed value ${change(fleet.value_eur, fleet.value_baseline_eur)}.`,
    );
  });
  return lines.length
    ? [...lines, note("Landed value is a year's, before the stocks respond, and takes no account of quotas or fuel.")]
    : [el("p", {}, "No trawling that the effort data record is displaced.")];
}

/** @param {import("../types.js").Removal} one */
const fromTo = (one) => `${percent(one.removed_baseline_pct)} to ${percent(one.removed_pct)}`;

/** @param {string} heading @param {string} className @param {SpeciesResult[]} species @param {(key: string) => string} mark */
function speciesLine(heading, className, species, mark) {
  const named = species
    .slice(0, MOST_NAMED)
    .map((one) => `${inSentence(one.english_name)}${mark(one.name)} (${fromTo(one)})`);
  if (species.length > MOST_NAMED) named.push(`${species.length - MOST_NAMED} more`);
  return el(
    "p",
    {},
    el("strong", { class: className }, `${heading}: `),
    `${species.length ? title(joined(named)) : "None"}.`,
  );
}

/** @param {Run} run @param {Rule[]} rules @param {string} chosen  A species that is named whatever its rank. */
export function speciesWords(run, rules, chosen) {
  const { species, groups, year } = run.results;
  const ranked = species.filter(({ group }) => group !== "other").sort((a, b) => (points(a) ?? 0) - (points(b) ?? 0));
  const gainers = ranked.filter((one) => (points(one) ?? 0) <= -LEAST_POINTS);
  const losers = ranked.filter((one) => (points(one) ?? 0) >= LEAST_POINTS).reverse();
  const own = species.find(({ name }) => name === chosen);
  const rays = groups.find(({ group }) => group === "elasmobranchs");
  const mark = (/** @type {string} */ key) => doubtMark(run, rules, key);
  const lines = [
    speciesLine("Caught less", "gain", gainers, mark),
    speciesLine("Caught more", "loss", losers, mark),
    own && el("p", {}, el("strong", {}, `${own.english_name}${mark(own.name)}: `), `${fromTo(own)}.`),
    rays && el("p", {}, el("strong", {}, `Sharks, skates and rays${mark(rays.group)}: `), `${fromTo(rays)}.`),
  ];
  const isMarked = lines.some((line) => line?.textContent?.includes("*"));
  return [
    ...lines,
    note(`The share of each species' weight that trawls catch in a year (${year}).`),
    isMarked && note(DOUBT_NOTE),
  ];
}
