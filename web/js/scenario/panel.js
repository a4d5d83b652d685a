// The left of the workbench: the scenario, its closures, and the tools that add them.

import { button, byId, el, field, note, select, svg } from "../dom.js";
import { state, update, watch } from "../state.js";
import { closureEditor } from "./closure-editor.js";
import { closureList } from "./closure-list.js";
import { canRedo, canUndo, editScenario, redo, undo } from "./edits.js";
import { chooseStored } from "./library.js";
import { chooseScenario, isSaved, save, saveCopy, startAfresh } from "./saving.js";
import { displacementField, moreSettings } from "./settings.js";
import { acceptDrops, askForCorners, askForFile } from "./sources.js";

/** @type {import("../dom.js").Choice[]} */
const SNAPS = [
  ["", "No snapping"],
  ["areas", "Snap to areas"],
  ["c-squares", "Snap to c-squares"],
  ["rectangles", "Snap to rectangles"],
];

const ICONS = {
  polygon: "M4 9l8-5 8 6-3 10-10-2z",
  box: "M4 6h16v12H4z",
  rectangles: "M4 5h16v14H4zM4 12h16M12 5v14M6 8.5h4M14 15.5h4",
  corners: "M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1",
  file: "M12 15V4M7 9l5-5 5 5M4 15v5h16v-5",
  known: "M6 4h12v16l-6-4-6 4z",
};

/** @param {keyof typeof ICONS} icon @param {string} label @param {() => unknown} onclick */
function toolButton(icon, label, onclick) {
  const picture = svg("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: ICONS[icon] }));
  const control = button(picture, onclick, { class: "tool" });
  control.append(label);
  return control;
}

/** @param {"polygon" | "box" | "rectangles"} tool @param {string} label */
function drawButton(tool, label) {
  const control = toolButton(tool, label, () => update(state.tool === tool ? { tool: "" } : { tool, selected: [] }));
  watch(["tool"], () => (control.ariaPressed = String(state.tool === tool)));
  return control;
}

function tools() {
  const undoButton = button("Undo", undo, { class: "small" });
  const redoButton = button("Redo", redo, { class: "small" });
  watch(["scenario"], () => {
    undoButton.ariaDisabled = String(!canUndo());
    redoButton.ariaDisabled = String(!canRedo());
  });
  return [
    el(
      "div",
      { class: "tools" },
      drawButton("polygon", "Polygon"),
      drawButton("box", "Box"),
      drawButton("rectangles", "Rectangles"),
      toolButton("corners", "Paste corners", askForCorners),
      toolButton("file", "From a file", askForFile),
      toolButton("known", "Stored areas", chooseStored),
    ),
    el(
      "div",
      { class: "row spread" },
      select(SNAPS, (snap) => update({ snap }), { class: "small", "aria-label": "Snap corners to" }),
      el("div", { class: "row fixed" }, undoButton, redoButton),
    ),
  ];
}

function nameAndSaving() {
  const name = el("input", { maxlength: 200, class: "name" });
  name.addEventListener("input", () => name.value.trim() && editScenario({ name: name.value }, "name"));
  const saveButton = button("Save", save, { class: "small edits" });
  const copyButton = button("Save a copy", saveCopy, { class: "small edits" });
  watch(["scenario", "saved", "canEdit"], () => {
    name.value = state.scenario.name;
    name.disabled = !state.canEdit;
    saveButton.textContent = isSaved() && state.saved?.revision ? "Saved" : "Save";
    copyButton.hidden = !state.saved?.revision;
  });
  return [
    field("Scenario name", name),
    el(
      "div",
      { class: "row" },
      button("New", startAfresh, { class: "small edits" }),
      button("Open…", chooseScenario, { class: "small" }),
      saveButton,
      copyButton,
    ),
  ];
}

/** @param {KeyboardEvent} event */
function undoByKey(event) {
  const isTyping =
    event.target instanceof Element &&
    event.target.matches("textarea, input:not([type=checkbox], [type=radio], [type=range])");
  if (!(event.ctrlKey || event.metaKey) || isTyping || !state.canEdit || document.querySelector("dialog")) return;
  const key = event.key.toLowerCase();
  if (key === "z" && !event.shiftKey) undo();
  else if (key === "z" || key === "y") redo();
}

export function startScenarioPanel() {
  const editing = el(
    "fieldset",
    { class: "stack", "aria-label": "Measures" },
    el("h2", { class: "step" }, "Close an area"),
    ...tools(),
    closureList(),
    closureEditor(),
    el("h2", { class: "step" }, "Say where the boats go"),
    displacementField(),
    el("div", {}, ...moreSettings()),
  );
  const viewing = note("Your token is a viewer's: you can open, read and export saved scenarios, but not change them.");
  watch(["canEdit"], () => {
    editing.disabled = !state.canEdit;
    viewing.hidden = state.canEdit;
    document.body.classList.toggle("viewer", !state.canEdit);
  });
  byId("scenario").append(el("div", { class: "stack" }, ...nameAndSaving(), viewing, editing));
  acceptDrops(byId("page-map"));
  addEventListener("keydown", undoByKey);
}
