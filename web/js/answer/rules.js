// The answer under every displacement rule. No one knows where the boats go, and that can turn a gain into a loss.

import { getOfRun } from "../api.js";
import { englishName } from "../catalogue.js";
import { el, note, table } from "../dom.js";
import { DISPLACEMENTS, GROUPS, change, changePct, fixed, known, points, signed } from "../format.js";
import { ruleOf } from "../scenario/edits.js";
import { isCurrent } from "../scenario/runner.js";
import { state, update, watch } from "../state.js";
import { overFleets } from "./tables.js";

/** @import { Rule, Run } from "../types.js" */

/** An answer must stand this long before the other rules are run, so that sketching stays quick. */
const QUIET_MS = 500;

/** Half the last digit shown: a change that rounds to nothing has no sign. */
const LEAST_SHOWN = 0.005;

export const DOUBT_NOTE = "* Gains under one rule for where the boats go, and loses under another.";

/** None for a run with no closure. @param {Run} run @returns {Promise<Rule[]>} */
export async function loadRules(run) {
  if (run.results.closures.length === 0) return [];
  return state.rules?.run === run ? state.rules.all : (await getOfRun(run, "rules")).rules;
}

/** None until they have arrived. @param {Run} run */
export const rulesOf = (run) => (state.rules?.run === run ? state.rules.all : []);

export function followRules() {
  let waiting = 0;
  watch(["run", "scenario", "dragging"], () => {
    const { run } = state;
    clearTimeout(waiting);
    if (!run || !isCurrent() || state.dragging) return;
    waiting = setTimeout(async () => {
      const all = await loadRules(run);
      if (state.run === run) update({ rules: { run, all } });
    }, QUIET_MS);
  });
}

/** The change in the share caught, in points. @param {Pick<Rule, "species" | "groups">} figures @param {string} key  A species' name or a group's key. */
export function caughtChange({ species, groups }, key) {
  const one = species.find(({ name }) => name === key) ?? groups.find(({ group }) => group === key);
  return one ? points(one) : null;
}

/**
 * Whether a change has both signs. Hours that stop spare nearly every fish, so that rule counts only when it is the chosen one.
 * @param {Run} run @param {Rule[]} rules @param {(rule: Rule) => number | null} changeOf
 */
function hasBothSigns(run, rules, changeOf) {
  const counted = rules.filter(
    ({ displacement }) => displacement !== "removed" || displacement === ruleOf(run.scenario),
  );
  const changes = counted.map(changeOf).filter(known);
  return Math.min(...changes) <= -LEAST_SHOWN && Math.max(...changes) >= LEAST_SHOWN;
}

/** The mark that DOUBT_NOTE explains, or nothing. @param {Run} run @param {Rule[]} rules @param {string} key */
export const doubtMark = (run, rules, key) => (hasBothSigns(run, rules, (rule) => caughtChange(rule, key)) ? "*" : "");

/** @param {Rule} rule @param {string} regionKey */
const stockOf = ({ cod }, regionKey) => (Object.hasOwn(cod, regionKey) ? cod[regionKey] : cod.north_sea);

/** @param {Run} run @param {Rule[]} rules @param {string} regionKey */
export function codRangeWords(run, rules, regionKey) {
  if (rules.length === 0) return null;
  const stocks = rules.map((rule) => stockOf(rule, regionKey)).sort((a, b) => Number(a.ssb_t) - Number(b.ssb_t));
  const [low, high] = [stocks[0], stocks[stocks.length - 1]].map((stock) => change(stock.ssb_t, stock.ssb_baseline_t));
  const isOpen = hasBothSigns(run, rules, (rule) =>
    changePct(stockOf(rule, regionKey).ssb_t, stockOf(rule, regionKey).ssb_baseline_t),
  );
  return (
    low !== high &&
    el(
      "p",
      {},
      isOpen && el("strong", {}, "Whether cod gain or lose rests on where the boats go. "),
      `Over the rules for the displaced boats, the change runs from ${low} to ${high}.`,
    )
  );
}

/** Its species is the one on the map, or the sharks and rays while that is cod. @param {Run} run @param {Rule[]} rules */
export function rulesTable(run, rules) {
  if (rules.length === 0) return null;
  const key = state.species === "Gadus morhua" ? "elasmobranchs" : state.species;
  const rows = Object.entries(DISPLACEMENTS).flatMap(([name, [label]]) =>
    rules
      .filter(({ displacement }) => displacement === name)
      .map((rule) => {
        const stock = stockOf(rule, state.region);
        return [
          name === ruleOf(run.scenario) ? el("strong", {}, `${label} (chosen)`) : label,
          change(stock.ssb_t, stock.ssb_baseline_t),
          signed(fixed(caughtChange(rule, key), 2)),
          change(
            overFleets(rule, (fleet) => fleet.value_eur),
            overFleets(rule, (fleet) => fleet.value_baseline_eur),
          ),
        ];
      }),
  );
  return el(
    "div",
    { class: "rules prose" },
    table(
      "The answer under each rule for the boats",
      ["The boats", "Cod spawning stock", `${GROUPS[key] ?? englishName(key)} caught, points`, "Landed value"],
      rows,
    ),
    note("No one knows which rule the boats would follow. Trust a gain or a loss that holds under all of them."),
  );
}
