// The first tab: four figures, and the cautions folded away.

import { button, details, el, fill, note } from "../dom.js";
import { counted, whole } from "../format.js";
import { termsText } from "../scenario/closure-list.js";
import { hasMeasures } from "../scenario/edits.js";
import { askForFile } from "../scenario/sources.js";
import { state, update, watch } from "../state.js";
import { cautionFold, figureList } from "./figures.js";
import { rulesOf, rulesTable } from "./rules.js";
import { upgradeNotice } from "./upgrade.js";

/** The tab and the map that tell more of each figure. @type {Record<string, Partial<typeof state>>} */
const MORE = {
  value: { tab: "sites", layer: "landings" },
  seabed: { tab: "seabed", layer: "impact" },
  cod: { tab: "cod", layer: "ssb" },
  species: { tab: "species", layer: "mortality", species: "elasmobranchs" },
};

function welcome() {
  return el(
    "div",
    { class: "card welcome stack" },
    el("h2", {}, "What would a closure do?"),
    el(
      "p",
      {},
      "Close an area to see what it costs the fleets, and what it does for the seabed, the cod, and the sharks and rays.",
    ),
    el(
      "div",
      { class: "row edits" },
      button("Draw an area", () => update({ tool: "polygon", selected: [] }), { class: "primary" }),
      button("Use a file of areas", askForFile),
    ),
  );
}

/** What the answer is an answer to, since the closures' own panel may be out of sight. @param {import("../types.js").Run} run */
export function questionText({ scenario, results: { sites, sites_total, cod } }) {
  if (!sites_total) return "";
  const standing = scenario.baseline_closures?.length;
  return [
    `${sites.length === 1 ? sites[0].name : counted(sites.length, "site")}, ${whole(sites_total.sea_km2, "km² of sea")}`,
    termsText(scenario.closures, cod.first_projected_year),
    standing && `On top of ${counted(standing, "closed area")}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function summaryTab() {
  const [intro, figures, rules] = [welcome(), el("div", { class: "stack tight" }), el("div")];
  const ruleFold = details("What if the boats go elsewhere?", rules);
  const cautions = cautionFold();
  watch(["run", "rules"], () => {
    const { run } = state;
    cautions.fold.hidden = ruleFold.hidden = true;
    if (!run) return;
    intro.hidden = hasMeasures(run.scenario);
    if (intro.hidden) cautions.show(run.results);
    fill(
      figures,
      ...(intro.hidden
        ? [note(questionText(run)), figureList(run.results, rulesOf(run), (key) => update(MORE[key]))]
        : []),
    );
    ruleFold.hidden = !run.results.sites_total;
    fill(rules, rulesTable(run, rulesOf(run)));
  });
  return el("div", { class: "stack" }, intro, upgradeNotice(), figures, cautions.fold, ruleFold);
}
