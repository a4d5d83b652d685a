// The selected closure's name, gears, season and years. It is built once, so typing is never interrupted.

import { button, byId, el, field } from "../dom.js";
import { state, update, watch } from "../state.js";
import { editClosure, editScenario, termsOf } from "./edits.js";
import { editCorners, soleRing } from "./sources.js";
import { termsFields } from "./terms.js";

/** @import { Closure } from "../types.js" */

const current = () => state.scenario.closures[state.selected];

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

/** @param {"first_year" | "last_year"} key @param {string} label */
function yearField(key, label) {
  const input = el("input", {
    type: "number",
    onchange: () => edit({ [key]: input.value ? Number(input.value) : undefined }),
  });
  follow((closure) => (input.value = String(closure[key] ?? "")));
  watch(["run"], () => {
    const cod = state.run?.results.cod;
    input.placeholder = String((key === "first_year" ? cod?.first_projected_year : cod?.years.at(-1)) ?? "");
  });
  return field(label, input);
}

function shapeButtons() {
  const corners = button("Edit corners…", () => editCorners(state.selected, soleRing(current()) ?? []), {
    class: "small",
  });
  const pick = button("Pick more", () => update({ tool: "rectangles" }), { class: "small" });
  const copy = button(
    "Make editable",
    () => {
      const { id = "" } = current();
      edit({ ...termsOf(current()), id: undefined, geometry: state.stored.get(id)?.geometry });
    },
    { class: "small" },
  );
  const toAll = button(
    "Copy gears and dates to all",
    () => {
      const { gears, season } = termsOf(current());
      const terms = { gears, season, first_year: current().first_year, last_year: current().last_year };
      editScenario({ closures: state.scenario.closures.map((closure) => ({ ...closure, ...terms })) });
    },
    { class: "small" },
  );
  follow((closure) => {
    corners.hidden = !soleRing(closure);
    pick.hidden = !closure.rectangles;
    copy.hidden = !state.stored.has(closure.id ?? "");
    toAll.hidden = state.scenario.closures.length < 2;
  });
  return el("div", { class: "row" }, corners, pick, copy, toAll);
}

/** Takes the keyboard, and on a narrow screen the view, to the gears of the closure just drawn. */
export function goToGears() {
  const first = byId("closure-editor").querySelector("input[type=checkbox]");
  if (first instanceof HTMLElement) first.focus({ preventScroll: true });
  first?.closest("fieldset")?.scrollIntoView({ block: "nearest" });
}

export function closureEditor() {
  const terms = termsFields(edit);
  follow((closure) => terms.show(termsOf(closure)));
  const editor = el(
    "div",
    { id: "closure-editor", class: "card stack" },
    nameField(),
    ...terms.fields,
    el("div", { class: "pair" }, yearField("first_year", "First year"), yearField("last_year", "Last year")),
    shapeButtons(),
  );
  watch(["scenario", "selected"], () => (editor.hidden = !current()));
  return editor;
}
