// The selected closure's name, gears, season and years. It is built once, so typing is never interrupted.

import { button, checkbox, el, field, select } from "../dom.js";
import { GEARS, MONTHS, isAllYear } from "../format.js";
import { state, update, watch } from "../state.js";
import { editClosure, editScenario, termsOf } from "./edits.js";
import { editCorners } from "./sources.js";

/** @import { Closure } from "../types.js" */

const SPAWNING = { from: "02-14", to: "04-30" };
const ALL_YEAR = { from: "01-01", to: "12-31" };
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const current = () => state.scenario.closures[state.selected];
const twoDigits = (/** @type {number} */ n) => String(n).padStart(2, "0");

/** @param {Partial<Closure>} changes @param {unknown} [gesture] */
const edit = (changes, gesture) => editClosure(state.selected, changes, gesture);

/** Shows a closure in a control. @param {(closure: Closure) => void} show */
const follow = (show) => watch(["scenario", "selected", "stored"], () => current() && show(current()));

function nameField() {
  const input = el("input", { maxlength: 200 });
  input.addEventListener("input", () => input.value.trim() && edit({ name: input.value }, `name ${state.selected}`));
  follow((closure) => (input.value = termsOf(closure).name));
  return field("Closure name", input);
}

function gearFields() {
  const boxes = Object.entries(GEARS).map(([gear, text]) => {
    const box = checkbox(text, () => edit({ gears: boxes.filter(({ input }) => input.checked).map(({ input }) => input.value) }), { value: gear });
    follow((closure) => (box.input.checked = termsOf(closure).gears.includes(gear)));
    return box;
  });
  return el("fieldset", {}, el("legend", {}, "Closed to"), ...boxes.map(({ label }) => label));
}

/** @param {"from" | "to"} end @param {string} label */
function dateField(end, label) {
  const change = () => {
    const date = `${month.value}-${twoDigits(Math.min(Number(day.value), DAYS_IN_MONTH[month.selectedIndex]))}`;
    edit({ season: { ...termsOf(current()).season, [end]: date } });
  };
  const days = Array.from({ length: 31 }, (_, i) => i + 1);
  const day = select(days.map((n) => [twoDigits(n), String(n)]), change, { "aria-label": `${label} day` });
  const month = select(MONTHS.map((name, i) => [twoDigits(i + 1), name]), change, { "aria-label": `${label} month` });
  follow((closure) => ([month.value, day.value] = termsOf(closure).season[end].split("-")));
  return el("div", { class: "date" }, el("span", {}, label), day, month);
}

function seasonFields() {
  const allYear = checkbox("All year", (checked) => edit({ season: checked ? ALL_YEAR : SPAWNING }));
  const dates = el("div", {}, dateField("from", "From"), dateField("to", "To"));
  follow((closure) => (dates.hidden = allYear.input.checked = isAllYear(termsOf(closure).season)));
  return el("fieldset", {}, el("legend", {}, "Season"), allYear.label, dates);
}

/** @param {"first_year" | "last_year"} key @param {string} label */
function yearField(key, label) {
  const input = el("input", { type: "number", onchange: () => edit({ [key]: input.value ? Number(input.value) : undefined }) });
  follow((closure) => (input.value = String(closure[key] ?? "")));
  watch(["run"], () => {
    const cod = state.run?.results.cod;
    input.placeholder = String((key === "first_year" ? cod?.first_projected_year : cod?.years.at(-1)) ?? "");
  });
  return field(label, input);
}

/** The ring of a drawn outline with one part and no hole. @param {Closure} closure @returns {number[][] | undefined} */
function soleRing({ geometry }) {
  const rings = geometry?.type === "MultiPolygon" ? geometry.coordinates.flat() : geometry?.coordinates;
  return rings?.length === 1 ? rings[0] : undefined;
}

function shapeButtons() {
  const corners = button("Edit corners…", () => editCorners(state.selected, soleRing(current()) ?? []), { class: "small" });
  const pick = button("Pick more", () => update({ tool: "rectangles" }), { class: "small" });
  const copy = button("Make editable", () => {
    const { id = "" } = current();
    edit({ ...termsOf(current()), id: undefined, geometry: state.stored.get(id)?.geometry });
  }, { class: "small" });
  const toAll = button("Use these terms for all", () => {
    const { gears, season } = termsOf(current());
    const terms = { gears, season, first_year: current().first_year, last_year: current().last_year };
    editScenario({ closures: state.scenario.closures.map((closure) => ({ ...closure, ...terms })) });
  }, { class: "small" });
  follow((closure) => {
    corners.hidden = !soleRing(closure);
    pick.hidden = !closure.rectangles;
    copy.hidden = !state.stored.has(closure.id ?? "");
    toAll.hidden = state.scenario.closures.length < 2;
  });
  return el("div", { class: "row" }, corners, pick, copy, toAll);
}

export function closureEditor() {
  const editor = el("div", { class: "card stack" },
    nameField(), gearFields(), seasonFields(),
    el("div", { class: "pair" }, yearField("first_year", "First year"), yearField("last_year", "Last year")),
    shapeButtons());
  watch(["scenario", "selected"], () => (editor.hidden = !current()));
  return editor;
}
