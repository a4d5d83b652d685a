// What each of the cod and community charts holds.

import { difference, known } from "../format.js";
import { hasMeasures } from "../scenario/edits.js";
import { COLOURS, pairOfLines } from "./chart.js";

/** @import { CodStock, Run, Series } from "../types.js" */
/** @import { Plot } from "./chart.js" */

/** @typedef {import("../types.js").OfRun<"community">} Community */
/** @typedef {Community["spectrum"]} Spectrum */

/** @param {Run} run @param {CodStock} stock @param {Plot["bands"]} [bands] @returns {Plot} */
export function ssbPlot({ results, scenario }, stock, bands) {
  const { years, first_projected_year } = results.cod;
  const [baseline, changed] = pairOfLines(
    stock.ssb_t.map((t, i) => (years[i] >= first_projected_year ? t : null)),
    stock.ssb_baseline_t,
  );
  /** @type {import("./chart.js").Line} */
  const assessed = { label: "Assessed", values: stock.assessed_ssb_t, colour: "#22323c", look: "dots" };
  return {
    title: `Spawning stock (SSB) of ${stock.title} cod, t`,
    x: years,
    lines: [...(assessed.values.some(known) ? [assessed] : []), baseline, ...(hasMeasures(scenario) ? [changed] : [])],
    levels: [
      { label: "Bpa", value: stock.bpa_t },
      { label: "Blim", value: stock.blim_t },
    ],
    bands,
  };
}

/** The difference alone, which is often too small to see beside the stock. @param {Run} run @param {CodStock} stock @param {Plot["bands"]} [bands] @returns {Plot} */
export function effectPlot({ results }, stock, bands = []) {
  const { years, first_projected_year } = results.cod;
  /** @template T @param {T[]} series */
  const projected = (series) => series.slice(years.indexOf(first_projected_year));
  const values = stock.ssb_t.map((t, i) => difference(t, stock.ssb_baseline_t[i]));
  return {
    title: `Change in the spawning stock of ${stock.title} cod, t`,
    x: projected(years),
    lines: [{ label: "Scenario minus baseline", values: projected(values), colour: COLOURS.scenario }],
    bands: bands.map((band) => ({ ...band, low: projected(band.low), high: projected(band.high) })),
  };
}

/** @param {Community} community @returns {Plot} */
export const lfiPlot = ({ years, lfi, lfi_baseline, lfi_target }) => ({
  title: "Large Fish Indicator: share of weight in fish over 40 cm",
  x: years,
  lines: pairOfLines(lfi, lfi_baseline),
  levels: [{ label: `Target ${lfi_target}`, value: lfi_target }],
});

/** @param {Community} community @returns {Plot} */
export function spectrumPlot({ spectrum, spectrum_baseline }) {
  const shown = (/** @type {Spectrum} */ { lengths }) => lengths.filter(({ length_cm }) => length_cm <= 100);
  /** @param {Spectrum} one @returns {Series} */
  const fish = (one) => shown(one).map((length) => length.fish);
  return {
    title: "Size spectrum: fish in each 1 cm class",
    xLabel: "Length, cm",
    x: shown(spectrum).map(({ length_cm }) => length_cm),
    lines: pairOfLines(fish(spectrum), fish(spectrum_baseline)),
    log: true,
  };
}
