// The list of the built-in closures and the imported groups of areas.

import { send } from "../api.js";
import { loadClosures } from "../catalogue.js";
import { openDialog, openForm } from "../dialogs.js";
import { button, el, field, fill, list, note } from "../dom.js";
import { gearsText } from "../fleets.js";
import { count, counted, number, seasonText } from "../format.js";
import { state } from "../state.js";
import { entriesOf, termsOf } from "./edits.js";
import { areasOf, groupTitle, storedGroups } from "./groups.js";
import { pickAreas } from "./picker.js";

/** @import { StoredClosure } from "../types.js" */

const MOST_LISTED = 60;

/** @param {StoredClosure} area */
function builtInFacts({ id, sea_km2, properties: { approximate, in_force_since } }) {
  const { gears, season } = termsOf({ id });
  const facts = [
    gearsText(gears),
    seasonText(season),
    number(sea_km2, "km²"),
    in_force_since && `since ${in_force_since}`,
    approximate && "approximate outline",
  ];
  return facts.filter(Boolean).join(" · ");
}

/** @param {string} group */
function confirmDelete(group) {
  const [first] = areasOf(group);
  async function remove() {
    await (first.group
      ? send("delete", "/api/closures", { group })
      : send("delete", "/api/closures/{id}", { id: first.id }));
    await loadClosures();
  }
  openForm(
    "Delete these areas?",
    "Delete",
    remove,
    el("p", {}, `“${groupTitle(group)}” will be deleted for everyone.`),
  );
}

export async function chooseStored() {
  await loadClosures();
  const choices = el("div");
  const search = el("input", { type: "search", oninput: () => show() });
  const inUse = new Set(entriesOf(state.scenario).map(({ closure }) => closure.id));
  /** @param {() => void} next */
  const leaveFor = (next) => () => {
    dialog.close();
    next();
  };
  /** @param {string} group */
  function row(group) {
    const [areas, name] = [areasOf(group), groupTitle(group)];
    const isBuiltIn = areas[0].built_in;
    return el(
      "div",
      { class: "row spread" },
      el(
        "div",
        {},
        button(
          name,
          leaveFor(() => pickAreas(group, [], isBuiltIn && note(String(areas[0].properties.source)))),
          { class: "link" },
        ),
        el("small", {}, isBuiltIn ? builtInFacts(areas[0]) : `Imported · ${counted(areas.length, "area")}`),
      ),
      !isBuiltIn &&
        !areas.some(({ id }) => inUse.has(id)) &&
        button(
          "Delete",
          leaveFor(() => confirmDelete(group)),
          { class: "small", "aria-label": `Delete ${name}` },
        ),
    );
  }
  function show() {
    const wanted = search.value.toLowerCase();
    const found = storedGroups()
      .filter((group) =>
        [group, ...areasOf(group).map(({ name }) => name)].some((name) => name.toLowerCase().includes(wanted)),
      )
      .sort((a, b) => Number(state.stored.has(a)) - Number(state.stored.has(b)));
    fill(
      choices,
      list(found.slice(0, MOST_LISTED).map(row), "choices"),
      found.length > MOST_LISTED && note(`${count(found.length - MOST_LISTED)} more: type a name to find them.`),
      found.length === 0 && note("No area has that name."),
    );
  }
  show();
  const dialog = openDialog("Real closures and imported areas", field("Find by name", search), choices);
}
