// The answer under every displacement rule. No one knows where the boats go, and that can turn a gain into a loss.

import { getOfRun } from "../api.js";
import { el, table } from "../dom.js";
import { DISPLACEMENTS, known, money, points } from "../format.js";
import { ruleOf } from "../scenario/edits.js";
import { isCurrent } from "../scenario/runner.js";
import { state, update, watch } from "../state.js";
import { UNDER_RULE, changeText, sharksPctOf } from "./figures.js";

/** @import { Rule, Run } from "../types.js" */

/** An answer must stand this long before the other rules are run, so that sketching stays quick. */
const QUIET_MS = 300;

/** Half the last digit shown: a change that rounds to nothing has no sign. */
const LEAST_SHOWN = 0.005;

export const DOUBT_NOTE = "* Gains under one rule for where the boats go, and loses under another.";

/** None for a run with no closure. @param {Run} run @param {AbortSignal} [signal] @returns {Promise<Rule[]>} */
export async function loadRules(run, signal) {
  if (run.results.closures.length === 0) return [];
  return state.rules?.run === run ? state.rules.all : (await getOfRun(run, "rules", {}, signal)).rules;
}

/** None until they have arrived. @param {Run} run */
export const rulesOf = (run) => (state.rules?.run === run ? state.rules.all : []);

export function followRules() {
  let waiting = 0;
  let latest = new AbortController();
  watch(["run", "scenario", "dragging"], () => {
    const { run } = state;
    clearTimeout(waiting);
    latest.abort();
    if (!run || !isCurrent() || state.dragging) return;
    const { signal } = (latest = new AbortController());
    waiting = setTimeout(async () => {
      try {
        update({ rules: { run, all: await loadRules(run, signal) } });
      } catch (error) {
        if (!signal.aborted) throw error;
      }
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

/** @param {Run} run @param {Rule[]} rules */
export function rulesTable({ scenario, results }, rules) {
  if (rules.length === 0) return null;
  const rows = Object.entries(DISPLACEMENTS).flatMap(([name, [label]]) =>
    rules
      .filter(({ displacement }) => displacement === name)
      .map((rule) => [
        name === ruleOf(scenario) ? el("strong", {}, `${label} (used)`) : label,
        money(results, UNDER_RULE.lostEur(rule)),
        ...[
          UNDER_RULE.seabedPct(rule),
          UNDER_RULE.codPct(rule, results.cod.lead_stock),
          sharksPctOf(results, rule),
        ].map(changeText),
      ]),
  );
  return el(
    "div",
    { class: "rules" },
    table(
      "Under each rule for the displaced boats",
      ["If they", "Value lost", "Shelf impact", "Cod stock", "Sharks caught"],
      rows,
    ),
  );
}
