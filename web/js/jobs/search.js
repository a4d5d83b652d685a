// Where to close: the value of each rectangle, and the search for the best trade-offs.

import { COLOURS, liveChart } from "../answer/chart.js";
import { button, details, el, field, fill, note, options, select, table } from "../dom.js";
import { GROUPS, euros, number, signed, speciesQuery, title } from "../format.js";
import { towedGears } from "../fleets.js";
import { record } from "../scenario/edits.js";
import { ALL_YEAR, termsFields } from "../scenario/terms.js";
import { state, update, watch } from "../state.js";
import { jobRunner } from "./job.js";
import { valueSection } from "./value.js";

/** @import { Choice } from "../dom.js" */

/** @import { Terms } from "./value.js" */

/** @typedef {import("../types.js").Jobs["search"]["result"]} Front */

/** A choice's value is the setting's name and its value. */
function goalSelect() {
  const control = select([]);
  watch(["run"], () => {
    if (!state.run) return;
    const { cod, groups, species } = state.run.results;
    /** @type {Choice[]} */
    const choices = [
      ...Object.entries(cod.stocks).map(
        ([key, stock]) => /** @type {Choice} */ ([`stock:${key}`, `More ${stock.title} cod`]),
      ),
      ["goal:seabed", "A healthier seabed"],
      ...groups.map(
        ({ group }) => /** @type {Choice} */ ([`group:${group}`, `Catch less: ${GROUPS[group].toLowerCase()}`]),
      ),
      ...species
        .map((one) => /** @type {Choice} */ ([`species:${one.name}`, `Catch less: ${one.english_name.toLowerCase()}`]))
        .sort(([, a], [, b]) => a.localeCompare(b)),
    ];
    const before = control.value;
    fill(control, ...options(choices));
    if (choices.some(([value]) => value === before)) control.value = before;
  });
  return control;
}

/** @param {string} lock */
const locked = (lock) => Object.keys(state.locks).filter((code) => state.locks[code] === lock);

function lockButtons() {
  const buttons = [
    ["lock-in", "Must be closed"],
    ["lock-out", "Must stay open"],
  ].map(([tool, label]) => {
    const control = button(label, () => update({ tool: state.tool === tool ? "" : tool }), { class: "small" });
    watch(["tool", "locks"], () => {
      control.ariaPressed = String(state.tool === tool);
      control.textContent = `${label} (${locked(tool).length})`;
    });
    return control;
  });
  return el(
    "fieldset",
    {},
    el("legend", {}, "Pick rectangles on the map that"),
    el(
      "div",
      { class: "row" },
      ...buttons,
      button("Clear", () => update({ locks: {} }), { class: "small", "aria-label": "Clear the picked rectangles" }),
    ),
  );
}

/** @param {Front} found */
function frontTable({ front, unit }) {
  const open = (/** @type {Front["front"][number]["scenario"]} */ scenario) =>
    record({
      scenario: { name: "Found by the search", ...scenario },
      saved: null,
      selected: [scenario.closures.length - 1],
    });
  return table(
    "Best trade-offs: open one to see its full answer",
    ["Closure", "Sea, km²", "Value displaced", `Gain, ${gainUnit(unit)}`],
    front.map((point, i) => [
      button(`Option ${i + 1}`, () => open(point.scenario), { class: "link" }),
      number(point.sea_km2),
      euros(point.displaced_value_eur),
      signed(number(point.gain)),
    ]),
  );
}

/** @param {string} unit */
const gainUnit = (unit) => (unit === "%" ? "points" : unit);

/** @param {() => Terms} readTerms */
function searchSection(readTerms) {
  const job = jobRunner("search", "Searching");
  const goal = goalSelect();
  const largest = el("input", { type: "number", min: 1, step: "any", value: 50000, required: true });
  const compactness = select([
    ["0", "Any shape"],
    ["0.5", "Fairly compact"],
    ["1", "Compact"],
  ]);
  const effort = select([
    ["40", "Quick"],
    ["120", "Thorough"],
  ]);
  const [outcome, chart] = [el("div", { class: "stack" }), liveChart()];
  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    update({ tool: "" });
    chart.show(null);
    fill(outcome);
    const [key, value] = goal.value.split(":");

    const found = await job.start(state.scenario, {
      ...readTerms(),
      ...(key === "goal" ? { goal: "seabed" } : key === "stock" ? { stock: value } : speciesQuery(value)),
      largest_km2: Number(largest.value),
      compactness: Number(compactness.value),
      locked_in: locked("lock-in"),
      locked_out: locked("lock-out"),
      evaluations: Number(effort.value),
    });
    if (!found) return;
    const { front, unit, notes } = found;
    chart.show(
      front.length < 2
        ? null
        : {
            title: `${title(found.goal)}: gain, ${gainUnit(unit)}`,
            xLabel: "Landed value displaced, € million a year",
            x: front.map((point) => point.displaced_value_eur / 1e6),
            lines: [
              {
                label: "Closures found",
                values: front.map((point) => point.gain),
                colour: COLOURS.scenario,
                look: "dots",
              },
            ],
          },
    );
    fill(
      outcome,
      front.length ? frontTable(found) : el("p", {}, "No closure within these limits helps that goal."),
      details("About the search", ...notes.map(note)),
    );
    outcome.scrollIntoView({ block: "nearest" });
  }
  return el(
    "form",
    { class: "card stack", onsubmit },
    el("h3", {}, "Which closures do most for least?"),
    el("div", { class: "pair" }, field("Goal", goal), field("Largest area, km²", largest)),
    el("div", { class: "pair" }, field("Shape", compactness), field("Search effort", effort)),
    lockButtons(),
    el("div", { class: "row" }, el("button", { class: "primary" }, "Search for closures")),
    job.status,
    chart.figure,
    outcome,
  );
}

export function searchTab() {
  /** @type {import("../scenario/terms.js").GearsAndSeason} */
  let terms = { gears: towedGears(), season: ALL_YEAR };
  const fields = termsFields((changes) => fields.show((terms = { ...terms, ...changes })));
  fields.show(terms);
  const readTerms = () => ({ ...terms, displacement: state.scenario.displacement ?? "cpue" });
  const panel = el(
    "fieldset",
    { class: "stack", "aria-label": "Where to close" },
    el(
      "p",
      {},
      "Let Gadus look for where to close. It adds to the scenario on the map, and moves the boats by that scenario's rule.",
    ),
    el("div", { class: "stack" }, ...fields.fields),
    valueSection(readTerms),
    searchSection(readTerms),
  );
  watch(["canEdit"], () => (panel.disabled = !state.canEdit));
  return panel;
}
