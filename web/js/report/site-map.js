// The map of a run's sites, numbered as in their table.

import { rankedSites } from "../answer/site-tables.js";
import { sitePolygons } from "../answer/sites.js";
import { boundsOf, inDomain } from "../map/geography.js";
import { themeOf, yearsOf } from "../map/themes.js";
import { pictureIn, wishOf } from "../map/wish.js";
import { boxRound, stillMap } from "./still-map.js";

/** @import { Run } from "../types.js" */
/** @import { Option } from "./comparison.js" */

const MOST_MARKS = 15;

/** A run's map in its usual year, whatever the page shows. @param {Run} run @param {string} layer @param {string} mode */
export const usualWish = (run, layer, mode) => ({
  ...wishOf(run, layer),
  mode,
  gear: "",
  isPast: false,
  year: yearsOf(run, themeOf(layer)).usual,
});

/** @param {Run} run @param {import("../types.js").Site} site  Its number stands over its largest part. */
function topOf(run, site) {
  const size = (/** @type {number[]} */ [west, south, east, north]) => (east - west) * (north - south);
  const [west, , east, north] =
    sitePolygons(run, site)
      .map((rings) => inDomain(boundsOf([rings])))
      .sort((a, b) => size(b) - size(a))[0] ?? [];
  return [(west + east) / 2, north];
}

/** Every option's sites, each once, so that a site has one number throughout a report. @param {Run[]} runs */
export const siteNamesOf = (runs) => [
  ...new Set(runs.flatMap(({ results }) => rankedSites(results).map(({ name }) => name))),
];

/** Empty for a lone site. @param {Option} option @param {import("../types.js").Site} site */
export const siteNumber = ({ siteNames = [] }, { name }) =>
  siteNames.length > 1 ? String(siteNames.indexOf(name) + 1) : "";

/** The sites on today's fishing. @param {Option} run @param {number} aspect */
export async function siteMap(run, aspect) {
  const { closures, baseline_closures } = run.scenario;
  const box = boxRound(closures, aspect);
  const sites = run.results.sites.length > 1 ? rankedSites(run.results).slice(0, MOST_MARKS) : [];
  const picture = await pictureIn(run, usualWish(run, "effort", "baseline"), box);
  return stillMap(picture, closures, {
    box,
    standing: baseline_closures ?? [],
    marks: sites.map((site) => [siteNumber(run, site), topOf(run, site)]),
  });
}
