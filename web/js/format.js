// Numbers and names in the words that the page uses.

const NO_DATA = "no data";
/** @type {Record<string, string | undefined>} */
const SYMBOLS = { EUR: "€", GBP: "£", USD: "$" };
const MINUS = "−";
const three = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 3 });
const two = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 2 });
const short = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

/** @typedef {number | null | undefined} Figure */

/** @param {unknown} value @returns {value is number} */
export const known = (value) => Number.isFinite(value);

/** A layer's cell as a number, or no data. @param {unknown} value */
export const figure = (value) => (known(value) ? value : null);

/** To three digits, which is more than the models can claim. @param {Figure} value */
export const number = (value, unit = "") =>
  known(value) ? three.format(value || 0).replace("-", MINUS) + (unit && `\u00a0${unit}`) : NO_DATA;

/** A weight of fish, of which the models cannot resolve parts of a tonne. @param {Figure} value */
export const tonnes = (value) => whole(value, "t");

/** @param {number} value */
export const count = (value) => value.toLocaleString("en-GB");

/** @param {number} value */
export const compact = (value) =>
  short
    .format(value || 0)
    .replace("-", MINUS)
    .replace("K", "k")
    .replace("B", "bn");

/** @param {Figure} value @param {number} decimals */
export const fixed = (value, decimals) =>
  known(value) ? (Number(value.toFixed(decimals)) || 0).toFixed(decimals).replace("-", MINUS) : NO_DATA;

/** @param {Figure} value */
export const percent = (value) => (known(value) ? `${fixed(value, 1)}%` : NO_DATA);

/** A chance is never shown as certain. @param {number} share */
export function chance(share) {
  if (share > 0.99) return "over 99%";
  return share < 0.01 ? "under 1%" : `${Math.round(100 * share)}%`;
}

/** @param {Figure} value */
export const euros = (value) => (known(value) ? `€${compact(value)}` : NO_DATA);

/**
 * Euros in the scenario's currency.
 * @param {{appraisal: {currency: string, currency_per_eur: number | null}}} results @param {Figure} eur
 */
export function money({ appraisal: { currency, currency_per_eur } }, eur) {
  if (!known(eur)) return NO_DATA;
  const amount = Math.round(eur * Number(currency_per_eur));
  return `${amount < 0 ? MINUS : ""}${SYMBOLS[currency] ?? `${currency}\u00a0`}${compact(Math.abs(amount))}`;
}

/** A share of 1 as a percentage, to a tenth below 10%. @param {Figure} part */
export const share = (part) => (known(part) ? `${fixed(100 * part, part > 0 && part < 0.0995 ? 1 : 0)}%` : NO_DATA);

/** A whole number of hours, square kilometres or the like. @param {Figure} value */
export const whole = (value, unit = "") => number(known(value) ? Math.round(value) : null, unit);

/** No data if any part is. @param {Figure[]} parts */
export const sum = (parts) => (parts.every(known) ? parts.reduce((total, part) => total + part, 0) : null);

/** Puts a plus before a formatted rise. @param {string} text */
export const signed = (text) => (/^[\d.,]*[1-9]/.test(text) ? `+${text}` : text);

/** @param {Figure} value @param {Figure} baseline */
export const difference = (value, baseline) => (known(value) && known(baseline) ? value - baseline : null);

/** The change in the share of a species that is caught, in percentage points. @param {import("./types.js").Removal} one */
export const points = (one) => difference(one.removed_pct, one.removed_baseline_pct);

/** @param {Figure} value @param {Figure} baseline */
export const changePct = (value, baseline) =>
  known(value) && known(baseline) && baseline !== 0 ? 100 * (value / baseline - 1) : null;

/** @param {Figure} value @param {Figure} baseline */
export function change(value, baseline) {
  const pct = changePct(value, baseline);
  if (!known(pct)) return value === 0 && baseline === 0 ? "0%" : NO_DATA;
  return pctText(pct);
}

/** A relative change. One too small to show is not called none. @param {number} pct */
export function pctText(pct) {
  if (Math.abs(pct) < 0.005) return Math.abs(pct) < 1e-7 ? "0%" : "0.00%";
  return signed(`${Math.abs(pct) < 1 ? two.format(Number(pct.toFixed(2))).replace("-", MINUS) : fixed(pct, 1)}%`);
}

/** From `norway_pout` to `Norway pout`. @param {string} key */
export const title = (key) => key.charAt(0).toUpperCase() + key.slice(1).replaceAll("_", " ");

/** An English name inside a sentence, where only people and places keep their capitals. @param {string} name */
export const inSentence = (name) =>
  /^(European|Norw|Nephrops|Danish|Scottish|John |\w+'s? )/.test(name)
    ? name
    : name.charAt(0).toLowerCase() + name.slice(1);

/** "1 area", "2 areas". @param {number} n @param {string} noun */
export const counted = (n, noun) => `${count(n)} ${noun}${n === 1 ? "" : "s"}`;

/** @param {string[]} items */
export const joined = (items) => new Intl.ListFormat("en-GB").format(items);

/** @type {Record<string, string>} */
export const GROUPS = {
  commercial: "Commercial species",
  non_target_roundfish: "Non-target roundfish",
  non_target_flatfish: "Non-target flatfish",
  elasmobranchs: "Sharks, skates and rays",
  other: "Other species",
};

/** @param {string} key  A species' name or a group's key. */
export const speciesQuery = (key) =>
  Object.hasOwn(GROUPS, key)
    ? { group: /** @type {import("./types.js").Jobs["search"]["settings"]["group"]} */ (key) }
    : { species: key };

/** Each rule's name, and what it assumes. @type {Record<string, [string, string]>} */
export const DISPLACEMENTS = {
  nearby: ["Move to grounds nearby", "The hours go to open grounds, the nearest by sea taking most."],
  effort: ["Spread over the usual grounds", "The hours go to open grounds in the same region, as the gear fishes now."],
  cpue: ["Move to the best cod grounds", "The hours go to open grounds in the same region, by cod catch per hour."],
  revenue: ["Move to where they earn most", "The hours go to open grounds, by the value of the gear's target species."],
  removed: ["Stop fishing those hours", "The hours leave the fishery. This is the best case for the fish."],
};

export const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** @param {import("./types.js").Season} season */
export const isAllYear = (season) => (season.from ?? "01-01") === "01-01" && (season.to ?? "12-31") === "12-31";

/** @param {import("./types.js").Season} season */
export function seasonText(season) {
  const day = (/** @type {string} */ date) => `${Number(date.slice(3))} ${MONTHS[Number(date.slice(0, 2)) - 1]}`;
  return isAllYear(season) ? "all year" : `${day(season.from ?? "01-01")} to ${day(season.to ?? "12-31")}`;
}
