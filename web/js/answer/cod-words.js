// What happens to a cod stock, in words and in tables.

import { el, table } from "../dom.js";
import { change, changePct, known, number } from "../format.js";
import { hasMeasures } from "../scenario/edits.js";
import { state } from "../state.js";

/** @import { CodStock, OfRun, Results, Run } from "../types.js" */
/** @typedef {Results["cod"]} Cod */

const HORIZONS = [5, 10, 20];

/** @template T @param {T[]} values */
export const last = (values) => values[values.length - 1];

/** The stock that the user chose, or else the one that the measures touch most. @param {Results} results */
export const stockKey = ({ cod }) => (Object.hasOwn(cod.stocks, state.stock) ? state.stock : cod.lead_stock);

/** The fifth, tenth and twentieth projected years, as far as the run goes, and its last. @param {Cod} cod */
export const horizons = ({ years, first_projected_year }) => [
  ...HORIZONS.map((n) => first_projected_year + n - 1).filter((year) => year < last(years)),
  last(years),
];

/** In percent. @param {{years: number[]}} cod @param {Pick<CodStock, "ssb_t" | "ssb_baseline_t">} stock @param {number} year */
export const ssbChangeIn = ({ years }, { ssb_t, ssb_baseline_t }, year) =>
  changePct(ssb_t[years.indexOf(year)], ssb_baseline_t[years.indexOf(year)]);

/** @param {CodStock} stock @param {number | null} ssb */
function standing({ blim_t, bpa_t }, ssb) {
  if (!known(blim_t) || !known(ssb)) return "";
  if (ssb < blim_t) return "below the danger limit (Blim)";
  if (!known(bpa_t)) return "above the danger limit (Blim)";
  return ssb < bpa_t ? "between the danger limit (Blim) and the safe level (Bpa)" : "above the safe level (Bpa)";
}

/** @param {Run} run @param {CodStock} stock */
export function codWords({ results, scenario }, stock) {
  const year = last(results.cod.years);
  const [now, before] = [last(stock.ssb_t), last(stock.ssb_baseline_t)];
  const [stands, stood] = [standing(stock, now), standing(stock, before)];
  const opening = `The spawning stock of ${stock.title} cod is projected at ${number(now, "t")} in ${year}${stands && `, ${stands}`}.`;
  const without = ` With no measures it is ${number(before, "t")}${stood === stands ? "" : `, ${stood}`}.`;
  return el("p", {}, opening, hasMeasures(scenario) && without);
}

/** @param {{years: number[]}} series @param {Pick<CodStock, "ssb_t" | "ssb_baseline_t">} stock @param {number[]} years */
const changesIn = (series, { ssb_t, ssb_baseline_t }, years) =>
  years.map((year) => series.years.indexOf(year)).map((i) => change(ssb_t[i], ssb_baseline_t[i]));

/** @param {Results} results */
export const stockTable = ({ cod }) =>
  table(
    "Change in each spawning stock",
    ["Stock", ...horizons(cod).map(String), `Catch in ${last(cod.years)}`],
    Object.values(cod.stocks).map((stock) => [
      el("span", { class: stock.part_of ? "part" : undefined }, stock.title),
      ...changesIn(cod, stock, horizons(cod)),
      change(last(stock.catch_t), last(stock.catch_baseline_t)),
    ]),
  );

/** How much of the effect is survival, and how much rests on recruitment. @param {Results} results @param {OfRun<"recruitment">} reply @param {string} key */
export function recruitmentTable({ cod }, reply, key) {
  const rows = reply.assumptions.map(({ recruitment_exponent: exponent, stocks }) => {
    const label =
      exponent === 0
        ? "Survival alone"
        : exponent === 1
          ? "If recruits follow spawners fully"
          : "If recruits follow spawners partly";
    const name = exponent === cod.recruitment_exponent ? el("strong", {}, `${label} (used)`) : label;
    return [name, ...changesIn(reply, stocks[key], horizons(cod))];
  });
  return (
    rows.length > 0 &&
    table(
      `${cod.stocks[key].title}: survival against recruitment`,
      ["Change in spawning stock", ...horizons(cod).map(String)],
      rows,
    )
  );
}
