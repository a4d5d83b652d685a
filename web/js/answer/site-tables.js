// The figures of each site, for the page and the report.

import { el, facts, table } from "../dom.js";
import { gearTitle } from "../fleets.js";
import { fixed, inSentence, joined, known, money, number, share, title, tonnes, whole } from "../format.js";

/** @import { Child } from "../dom.js" */
/** @import { Results, Site } from "../types.js" */

/** Less of a site than this beyond the models' reach is not worth a word. */
const LEAST_SHARE = 0.005;
const LEAST_CATCH_T = 0.05;

/** The dearest first. @param {Results} results */
export const rankedSites = ({ sites }) =>
  sites.toSorted((a, b) => (b.value_at_risk_eur ?? -1) - (a.value_at_risk_eur ?? -1));

/** @param {Site} site */
export const impactText = ({ seabed_impact, seabed_impact_baseline }) =>
  known(seabed_impact) ? `${share(seabed_impact_baseline)} → ${share(seabed_impact)}` : "no data";

/** @param {Results} results */
export const appraisalText = ({ appraisal: { years, discount_rate_pct, currency, currency_per_eur } }) =>
  `Present value is that of ${years} years at ${discount_rate_pct}%${currency === "EUR" ? "" : `, with ${currency_per_eur} ${currency} to the euro`}.`;

/** How much of a site the figures leave out. @param {Site} site */
export function reachText({ outside_domain_share: outside, below_200_m_share: deep }) {
  const parts = [
    Number(outside) >= LEAST_SHARE && `${share(outside)} outside the map`,
    Number(deep) >= LEAST_SHARE && `${share(deep)} below 200 m`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** @param {Results} results @param {Site[]} sites @param {(site: Site) => Child} nameOf */
export function siteTable(results, sites, nameOf) {
  /** @param {Site} site @param {Child} name */
  const row = (site, name) => [
    el(
      "div",
      { class: "site-name" },
      name,
      el("small", {}, [whole(site.sea_km2, "km² of sea"), reachText(site)].filter(Boolean).join(" · ")),
    ),
    money(results, site.value_at_risk_eur),
    money(results, site.present_value_eur),
    impactText(site),
  ];
  const total = results.sites.length > 1 && results.sites_total;
  const rows = [...sites.map((site) => row(site, nameOf(site))), ...(total ? [row(total, "All sites")] : [])];
  const figures = table("Sites", ["Site", "At risk a year", "Present value", "Seabed impact"], rows);
  figures.classList.toggle("totalled", Boolean(total));
  return figures;
}

/** @param {Results} results @param {string} heading @param {[string, {displaced_hours: number | null, value_at_risk_eur: number | null}][]} parts */
function displacedTable(results, heading, parts) {
  const rows = parts
    .filter(
      ([, part]) =>
        part.displaced_hours === null || part.displaced_hours >= 0.5 || Number(part.value_at_risk_eur) >= 0.5,
    )
    .sort(([, a], [, b]) => Number(b.value_at_risk_eur) - Number(a.value_at_risk_eur))
    .map(([name, part]) => [name, whole(part.displaced_hours), money(results, part.value_at_risk_eur)]);
  return rows.length > 0 && table(`By ${heading.toLowerCase()}`, [heading, "Hours displaced", "At risk"], rows);
}

/** @param {Site} site */
function sharksText({ elasmobranchs }) {
  if (!elasmobranchs) return "no data";
  const named = elasmobranchs.filter(({ catch_t }) => Number(catch_t) >= LEAST_CATCH_T);
  return named.length
    ? title(
        joined(
          named.map(
            ({ common_name, catch_t }) => `${inSentence(common_name)} ${number(Number(catch_t?.toPrecision(1)), "t")}`,
          ),
        ),
      )
    : "Under 0.1 t";
}

/** @param {Results} results @param {Site} site */
export const siteDetail = (results, site) => [
  facts([
    ["Whole area", whole(site.area_km2, "km²")],
    ["Of which", reachText(site)],
    [
      "Times swept a year",
      known(site.swept_area_ratio)
        ? `${fixed(site.swept_area_ratio_baseline, 2)} → ${fixed(site.swept_area_ratio, 2)}`
        : "no data",
    ],
    ["Seabed recovers in", known(site.recovery_years) && whole(Math.max(1, site.recovery_years), "years")],
    ["Cod caught a year", tonnes(site.cod_catch_t)],
    ["Sharks and rays, roughly", sharksText(site)],
  ]),
  displacedTable(
    results,
    "Fleet",
    site.fleets.map((fleet) => [gearTitle(fleet.id), fleet]),
  ),
  displacedTable(
    results,
    "Country",
    site.countries.map((one) => [one.country ?? "Not stated", one]),
  ),
];
