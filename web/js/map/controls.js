// The bars above and below the map: layer, species, gear, mode, rectangle search and year.

import { byId, el, field, fill, options, select } from "../dom.js";
import { gearTitle } from "../fleets.js";
import { GROUPS, title } from "../format.js";
import { state, update, watch } from "../state.js";
import { rectangles } from "./geography.js";
import { themeOf, themes, yearsOf } from "./themes.js";
import { MODES, extras, wishOf } from "./wish.js";

/** @import { Choice } from "../dom.js" */
/** @import { Run } from "../types.js" */

/** Fills a select with groups of choices, unless it has them already. @param {HTMLSelectElement} control @param {[string, Choice][]} grouped */
function offer(control, grouped) {
  const content = JSON.stringify(grouped);
  if (control.dataset.offered === content) return;
  control.dataset.offered = content;
  const groups = [...new Set(grouped.map(([group]) => group))];
  fill(
    control,
    ...groups.map((label) =>
      el("optgroup", { label }, ...options(grouped.filter(([group]) => group === label).map(([, choice]) => choice))),
    ),
  );
}

/** Follows the theme on the map, which is undefined for a map that is not the run's. @param {(theme: import("./themes.js").Theme | undefined, run: Run) => void} show */
function followTheme(show) {
  watch(["run", "layer", "mode", "year", "species", "gear", "datasets", "valueLayer", "tool"], () => {
    if (state.run) show(Object.hasOwn(extras(), state.layer) ? undefined : themeOf(state.layer), state.run);
  });
}

function layerField() {
  const control = select([], (layer) => update({ layer }));
  followTheme((theme, run) => {
    offer(
      control,
      [...themes(), ...Object.entries(extras()).map(([key, extra]) => ({ key, ...extra }))].map(
        ({ key, group, label }) => [group, [key, label]],
      ),
    );
    control.value = theme ? wishOf(run).layer : state.layer;
  });
  return field("Layer", control);
}

/** A choice among the run's species. @param {boolean} withGroups */
export function speciesSelect(withGroups) {
  const control = select([], (species) => update({ species }));
  watch(["run", "species"], () => {
    const { species = [], groups = [] } = state.run?.results ?? {};
    const sorted = species.toSorted((a, b) => a.english_name.localeCompare(b.english_name));
    offer(control, [
      ...(withGroups ? groups : []).map(
        ({ group }) => /** @type {[string, Choice]} */ (["Groups", [group, GROUPS[group]]]),
      ),
      ...sorted.map((one) => /** @type {[string, Choice]} */ (["Species", [one.name, title(one.english_name)]])),
    ]);
    control.value = withGroups ? state.species : oneSpecies();
  });
  return control;
}

/** The chosen species, or cod while a group is chosen. */
export const oneSpecies = () => (state.species in GROUPS ? "Gadus morhua" : state.species);

function speciesAndGear() {
  const gear = select(
    [
      ["", "Both trawls"],
      ["beam", gearTitle("beam")],
      ["otter", gearTitle("otter")],
    ],
    (value) => update({ gear: value }),
  );
  const fields = { species: field("Species", speciesSelect(true)), gear: field("Gear", gear) };
  fields.species.hidden = fields.gear.hidden = true;
  followTheme((theme, run) => {
    fields.species.hidden = !theme?.layer.parameters.includes("species");
    fields.gear.hidden = !theme?.layer.parameters.includes("gear");
    gear.value = wishOf(run).gear;
  });
  return Object.values(fields);
}

function modeSwitch() {
  const radios = MODES.map((mode) =>
    el("input", { type: "radio", name: "mode", value: mode, onchange: () => update({ mode }) }),
  );
  const group = el(
    "div",
    { class: "switch", role: "radiogroup", "aria-label": "Show" },
    ...radios.map((radio) => el("label", {}, radio, title(radio.value))),
  );
  followTheme((theme, run) => {
    group.hidden = !theme?.field.baseline;
    for (const radio of radios) radio.checked = radio.value === wishOf(run).mode;
  });
  return group;
}

function rectangleSearch() {
  const input = el("input", {
    placeholder: "37F2",
    size: 6,
    autocomplete: "off",
    oninput: () => input.setCustomValidity(""),
  });
  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    const code = input.value.trim().toUpperCase();
    if (rectangles.has(code))
      return update({ rectangle: code, tab: state.tab === "history" ? "history" : "rectangle" });
    input.setCustomValidity(`No sea rectangle of this map has the code “${code}”. A code looks like 37F2.`);
    input.reportValidity();
  }
  return el("form", { role: "search", class: "find", onsubmit }, field("Find rectangle", input));
}

function yearSlider() {
  const slider = el("input", { type: "range", id: "year", oninput: () => update({ year: slider.value }) });
  const shown = el("strong");
  followTheme((theme, run) => {
    slider.disabled = !theme?.years;
    const { year, layer } = wishOf(run);
    const { first, last } = yearsOf(run, themeOf(layer));
    Object.assign(slider, { min: first, max: last, value: year });

    shown.textContent = slider.disabled ? "any year" : String(year);
  });
  return [el("label", { for: "year" }, "Year"), slider, shown];
}

export function startControls() {
  byId("layer-bar").append(layerField(), ...speciesAndGear(), modeSwitch());
  byId("year-bar").append(...yearSlider(), rectangleSearch());
}
