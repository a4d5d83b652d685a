// The list of the scenario's closures, the baseline's, and the outlines that are shown for reference.

import { button, el, fill } from "../dom.js";
import { gearsText } from "../fleets.js";
import { counted, seasonText } from "../format.js";
import { closurePolygons } from "../map/geography.js";
import { showPolygons } from "../map/view.js";
import { state, update, watch } from "../state.js";
import { entriesOf, removeClosures, termsOf } from "./edits.js";
import { areasPicked, groupTitle, references, rowsOf, showReferences } from "./groups.js";

/** @import { Closure } from "../types.js" */

/** @param {Closure} closure @param {number | undefined} startYear */
function yearsText({ first_year, last_year }, startYear) {
  const from = first_year ?? startYear;
  if (last_year) return from ? `${from}–${last_year}` : `until ${last_year}`;
  return from && `from ${from}`;
}

/** The gears, season and years that some closures share. @param {Closure[]} closures @param {number} [startYear] */
export function termsText(closures, startYear) {
  const texts = closures.map((closure) => {
    const { gears, season } = termsOf(closure);
    return [gearsText(gears) || "No gear", seasonText(season), yearsText(closure, startYear)]
      .filter(Boolean)
      .join(", ");
  });
  return new Set(texts).size === 1 ? texts[0] : "Various gears or dates";
}

/** @param {string} name @param {(string | false)[]} facts */
const labelOf = (name, facts) =>
  el("span", {}, el("strong", {}, name), el("small", {}, facts.filter(Boolean).join(" · ")));

/** @param {string} name @param {() => void} remove @param {string} key */
const remover = (name, remove, key) =>
  button("×", remove, { class: "icon", "aria-label": `Remove ${name}`, "data-key": key });

/** @param {ReturnType<typeof rowsOf>[number]} row @param {number} index */
function closureRow({ group, inBaseline, places }, index) {
  const entries = entriesOf(state.scenario);
  const closures = places.map((place) => entries[place].closure);
  const name = group && closures.length > 1 ? group : termsOf(closures[0]).name;
  const startYear = inBaseline ? undefined : state.run?.results.cod.first_projected_year;
  const label = labelOf(name, [
    inBaseline && "Baseline",
    closures.length > 1 && counted(closures.length, "area"),
    termsText(closures, startYear),
  ]);
  const isSelected = places.includes(state.selected[0]);
  function choose() {
    update({ selected: isSelected ? [] : places });
    if (!isSelected) showPolygons(closures.flatMap(closurePolygons), false);
  }
  return el(
    "li",
    { class: inBaseline ? "baseline" : undefined },
    button(label, choose, { "aria-pressed": String(isSelected), "data-key": `closure-${index}` }),
    remover(name, () => removeClosures(places), `remove-${index}`),
  );
}

/** @param {import("./groups.js").Pick} pick @param {number} index */
const referenceRow = (pick, index) =>
  el(
    "li",
    { class: "reference" },
    labelOf(groupTitle(pick.group), ["Outlines only", counted(areasPicked(pick).length, "area")]),
    remover(groupTitle(pick.group), () => showReferences(references().toSpliced(index, 1)), `hide-${index}`),
  );

export function closureList() {
  const rows = el("ul", { class: "closures", "aria-label": "Closures" });
  watch(["scenario", "selected", "stored", "run", "references"], () =>
    fill(rows, ...rowsOf(state.scenario).map(closureRow), ...references().map(referenceRow)),
  );
  watch(["selected"], () => {
    const row = rows.querySelector("[aria-pressed=true]")?.parentElement;
    // Not scrollIntoView, which would move the page under a user who is picking rectangles.
    if (row) rows.scrollTop = row.offsetTop + row.offsetHeight / 2 - rows.clientHeight / 2;
  });
  return rows;
}
