// The selected closures' name, gears, season and years. It is built once, so typing is never interrupted.

import { button, byId, checkbox, el, field, fill, options, select } from "../dom.js";
import { counted } from "../format.js";
import { state, update, watch } from "../state.js";
import {
  editAll,
  editSelected,
  entriesOf,
  moveSelected,
  selectedEntries,
  siteOf,
  soleSelected,
  storedOf,
  termsOf,
} from "./edits.js";
import { rowsOf } from "./groups.js";
import { pickAreas } from "./picker.js";
import { editCorners, soleRing } from "./sources.js";
import { termsFields } from "./terms.js";

/** @import { Choice } from "../dom.js" */
/** @import { Closure } from "../types.js" */

const first = () => selectedEntries()[0].closure;

/** The list's row that holds the selection. */
const selectedRow = () => rowsOf(state.scenario).find(({ places }) => places.includes(state.selected[0]));

/** Shows the first of the selected closures in a control. @param {(closure: Closure) => void} show */
const follow = (show) => watch(["scenario", "selected", "stored"], () => selectedEntries().length > 0 && show(first()));

function nameField() {
  const input = el("input", { maxlength: 200 });
  input.addEventListener(
    "input",
    () => input.value.trim() && editSelected({ name: input.value, site: undefined }, `name ${state.selected}`),
  );
  const row = field("Closure name", input);
  follow((closure) => {
    row.hidden = !soleSelected() || selectedRow()?.places.length !== 1;
    input.value = termsOf(closure).name;
  });
  return row;
}

/** Narrows the selection in a group to one site, whose gears or dates may differ from the rest. */
function siteField() {
  const control = select([], (places) => update({ selected: places.split(",").map(Number) }));
  const row = field("Edit", control);
  follow(() => {
    const places = selectedRow()?.places ?? [];
    const entries = entriesOf(state.scenario);
    const sites = places.map((place) => siteOf(entries[place].closure));
    /** @type {Choice[]} */
    const choices = [...new Set(sites)].map((site) => [String(places.filter((_, i) => sites[i] === site)), site]);
    row.hidden = choices.length < 2;
    fill(control, ...options([[String(places), `All ${counted(choices.length, "site")}`], ...choices]));
    control.value = String(state.selected);
  });
  return row;
}

/** @param {"first_year" | "last_year"} key @param {string} label */
function yearField(key, label) {
  const input = el("input", {
    type: "number",
    onchange: () => editSelected({ [key]: input.value ? Number(input.value) : undefined }),
  });
  follow((closure) => (input.value = String(closure[key] ?? "")));
  watch(
    ["run"],
    () =>
      (input.placeholder = key === "last_year" ? "no end" : String(state.run?.results.cod.first_projected_year ?? "")),
  );
  return field(label, input);
}

function baselineBox() {
  const { input, label } = checkbox("Closed already (baseline)", moveSelected);
  follow(() => (input.checked = selectedEntries()[0].inBaseline));
  return label;
}

function shapeButtons() {
  /** @param {string} label @param {() => unknown} act */
  const small = (label, act) => button(label, act, { class: "small" });
  const corners = small("Edit corners…", () => editCorners(soleRing(first()) ?? []));
  const more = small("Pick more", () => update({ tool: "rectangles" }));
  const again = small("Pick again…", () => pickAreas(selectedRow()?.group ?? "", selectedRow()?.places));
  const copy = small("Make editable", () =>
    editSelected({ ...termsOf(first()), id: undefined, geometry: storedOf(first())?.geometry }),
  );
  const toAll = small("Copy gears and dates to all", () => {
    const { gears, season } = termsOf(first());
    editAll({ gears, season, first_year: first().first_year, last_year: first().last_year });
  });
  follow((closure) => {
    corners.hidden = !soleSelected() || !soleRing(closure);
    more.hidden = !closure.rectangles;
    again.hidden = !storedOf(closure)?.group;
    copy.hidden = !soleSelected() || !storedOf(closure);
    toAll.hidden = state.scenario.closures.every((_, place) => state.selected.includes(place));
  });
  return el("div", { class: "row" }, corners, more, again, copy, toAll);
}

/** Takes the keyboard to the gears of the closure just drawn. A phone shows its answer instead. */
export function goToGears() {
  update({ pane: "answer" });
  const box = byId("closure-editor").querySelector("input[type=checkbox]");
  if (box instanceof HTMLElement) box.focus({ preventScroll: true });
  box?.closest("fieldset")?.scrollIntoView({ block: "nearest" });
}

export function closureEditor() {
  const terms = termsFields(editSelected);
  follow((closure) => terms.show(termsOf(closure)));
  const editor = el(
    "div",
    { id: "closure-editor", class: "card stack" },
    nameField(),
    siteField(),
    ...terms.fields,
    el("div", { class: "pair" }, yearField("first_year", "First year"), yearField("last_year", "Last year")),
    baselineBox(),
    shapeButtons(),
  );
  watch(["scenario", "selected"], () => (editor.hidden = selectedEntries().length === 0));
  return editor;
}
