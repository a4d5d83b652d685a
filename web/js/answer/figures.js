// The four figures that lead the answer, on the page, in a comparison and in the report.

import { button, details, el, list, note } from "../dom.js";
import { changePct, counted, difference, inSentence, known, money, pctText, share, sum } from "../format.js";
import { horizons, last, ssbChangeIn } from "./cod-words.js";

/** @import { Results, Rule } from "../types.js" */

/**
 * @typedef {object} Headline
 * @property {string} key
 * @property {string} title
 * @property {string} value
 * @property {number | null} [gainPct]  Its sign says whether the change is good for the sea.
 * @property {string} sentence
 * @property {string} range  Over the displacement rules; empty until they have been run.
 */

/** Changes under this many percent have no colour, and no sign that could be in doubt. */
const LEAST_PCT = 0.05;
const NO_DATA = "no data";

/** @param {(number | null)[]} values @param {(value: number) => string} text */
export function spanOf(values, text) {
  const given = values.filter(known);
  return given.length ? [...new Set([Math.min(...given), Math.max(...given)].map(text))].join(" to ") : "";
}

/** @param {string} label @param {(number | null)[]} changes  In percent. */
function rangeOf(label, changes) {
  const given = changes.filter(known);
  const isOpen = Math.min(...given) <= -LEAST_PCT && Math.max(...given) >= LEAST_PCT;
  return given.length ? `${label} ${spanOf(given, pctText)}${isOpen ? ", so it could go either way" : ""}` : "";
}

/** @param {number | null} pct */
export const changeText = (pct) => (known(pct) ? pctText(pct) : NO_DATA);

/** What each figure comes to under one displacement rule. */
export const UNDER_RULE = {
  /** @param {Rule} rule */
  lostEur: ({ headline }) => difference(headline.value_baseline_eur, headline.value_eur),
  /** @param {Rule} rule */
  seabedPct: ({ headline }) => changePct(headline.seabed_impact, headline.seabed_impact_baseline),
  /** @param {Rule} rule @param {string} stock */
  codPct: ({ cod_stocks }, stock) => changePct(cod_stocks[stock]?.ssb_t, cod_stocks[stock]?.ssb_baseline_t),
  /** @param {Rule} rule */
  sharksPct: ({ headline }) => changePct(headline.elasmobranch_removed_pct, headline.elasmobranch_removed_baseline_pct),
};

/** What the fleets lose in a year, after any move. @param {Results} results */
export function lostEur({ fleets }) {
  const losses = fleets.map((fleet) => difference(fleet.value_baseline_eur, fleet.value_eur)).filter(known);
  return losses.length ? sum(losses) : null;
}

/** @param {Results} results */
export const seabedPct = ({ seabed: { total } }) => changePct(total.impact, total.impact_baseline);

/**
 * The change in the catch of sharks and rays, under a rule or else as run. None where the sites have no record of them.
 * @param {Results} results @param {Rule} [rule]
 */
export function sharksPctOf(results, rule) {
  if (results.sites_total?.elasmobranchs === null) return null;
  const sharks = results.groups.find(({ group }) => group === "elasmobranchs");
  return rule ? UNDER_RULE.sharksPct(rule) : changePct(sharks?.removed_pct, sharks?.removed_baseline_pct);
}

/** @param {Results} results @param {Rule[]} rules @returns {Headline} */
function valueFigure(results, rules) {
  const atRisk = results.sites_total?.value_at_risk_eur;
  const lost = lostEur(results);
  const span = spanOf(rules.map(UNDER_RULE.lostEur), (eur) => money(results, eur));
  const figure = { key: "value", title: "Value at risk", range: span && `Range of the loss: ${span}` };
  if (!results.sites_total) {
    const value = money(results, known(lost) ? -lost : null);
    return {
      ...figure,
      title: "Landed value",
      value,
      sentence: "The change in a year's landings, before the stocks respond.",
    };
  }
  const sentence = known(atRisk)
    ? `Landed each year from the closed ground. ${money(results, lost)} of it is not made up elsewhere.`
    : "The data have no fishing record here.";
  return { ...figure, value: money(results, atRisk), sentence, range: known(atRisk) ? figure.range : "" };
}

/** @param {Results} results @param {Rule[]} rules @returns {Headline} */
function seabedFigure(results, rules) {
  const { sites_total: sites, seabed } = results;
  const [before, after] = sites
    ? [sites.seabed_impact_baseline, sites.seabed_impact]
    : [seabed.total.impact_baseline, seabed.total.impact];
  const figure = { key: "seabed", title: "Seabed impact" };
  if (!known(before))
    return { ...figure, value: NO_DATA, sentence: "The data have no trawling record here.", range: "" };
  const shelf = sites
    ? ` On the whole shelf, once the boats have moved, it changes by ${changeText(seabedPct(results))}.`
    : "";
  return {
    ...figure,
    value: `${share(before)} → ${share(after)}`,
    gainPct: -(changePct(after, before) ?? 0),
    sentence: `Seabed life lost to trawling ${sites ? "inside the sites" : "on the shelf"}.${shelf}`,
    range: rangeOf("Range on the shelf:", rules.map(UNDER_RULE.seabedPct)),
  };
}

/** @param {Results} results @param {Rule[]} rules @returns {Headline} */
function codFigure({ cod }, rules) {
  const stock = cod.stocks[cod.lead_stock];
  const year = last(cod.years);
  const earlier = horizons(cod)
    .filter((one) => one < year)
    .map((one) => `${changeText(ssbChangeIn(cod, stock, one))} in ${one}`);
  const gainPct = ssbChangeIn(cod, stock, year);
  return {
    key: "cod",
    title: "Cod",
    value: changeText(gainPct),
    gainPct,
    sentence: `${stock.title} spawning stock in ${year}${earlier.length ? `, after ${earlier.join(" and ")}` : ""}.`,
    range: rangeOf(
      "Range:",
      rules.map((rule) => UNDER_RULE.codPct(rule, cod.lead_stock)),
    ),
  };
}

/** @param {Results} results @param {Rule[]} rules @returns {Headline} */
function sharksFigure(results, rules) {
  const caught = results.sites_total?.elasmobranchs;
  const pct = sharksPctOf(results);
  const figure = { key: "species", title: "Sharks and rays caught" };
  if (!known(pct)) return { ...figure, value: NO_DATA, sentence: "The data have no record of them here.", range: "" };
  const here = caught?.[0]?.catch_t ? ` In the sites they take ${inSentence(caught[0].common_name)} most.` : "";
  return {
    ...figure,
    value: pctText(pct),
    gainPct: -pct,
    sentence: `The change in what trawls take in a year.${here}`,
    range: rangeOf("Range:", rules.map(UNDER_RULE.sharksPct)),
  };
}

/** The one caution that stands beside a figure. @param {Results} results @param {string} key */
const cautionOf = ({ cautions }, key) => cautions.find(({ figure }) => figure === key)?.text;

/** That caution, to be shown. @param {Results} results @param {string} key */
export function cautionNote(results, key) {
  const text = cautionOf(results, key);
  return text && el("small", { class: "caution" }, text);
}

/** @param {Results} results @param {Rule[]} rules @param {(key: string) => void} [open]  Shows more of a figure. */
export function figureList(results, rules, open) {
  const figures = [valueFigure, seabedFigure, codFigure, sharksFigure].map((make) => {
    const { key, title, value, gainPct, sentence, range } = make(results, rules);
    const way = known(gainPct) && Math.abs(gainPct) >= LEAST_PCT && (gainPct > 0 ? "gain" : "loss");
    return el(
      "li",
      { "data-figure": key },
      el("h3", {}, open ? button(title, () => open(key), { class: "link", "data-key": key }) : title),
      el("strong", { class: way }, value),
      el("div", {}, el("p", {}, sentence), el("small", {}, range)),
      cautionNote(results, key),
    );
  });

  const isStarter = results.data.effort.origin !== "imported";
  return el(
    "div",
    { class: "stack tight" },
    el("ul", { class: "figures" }, ...figures),
    cautionNote(results, "measures"),
    note(
      `Modelled${isStarter ? ", on starter data" : ""}.${results.sites_total ? " Each range covers the rules for where the boats go." : ""}`,
    ),
  );
}

/** Those that do not stand beside a figure. @param {Results} results */
export const otherCautions = (results) =>
  results.cautions.filter(({ text, figure }) => !figure || cautionOf(results, figure) !== text).map(({ text }) => text);

/** The cautions, folded under their count. It stays open or shut as the answer changes. */
export function cautionFold() {
  const fold = details("", el("div"));
  fold.className = "cautions";
  /** @param {Results} results */
  function show(results) {
    const cautions = otherCautions(results);
    fold.hidden = cautions.length === 0;
    fold.children[0].textContent = counted(cautions.length, "caution");
    fold.children[1].replaceChildren(list(cautions));
  }
  return { fold, show };
}
