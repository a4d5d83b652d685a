// How a species' mortality has changed over the years of the imported effort, in one rectangle or the whole sea.

import { getOfRun, requestOfRun } from "../api.js";
import { englishName } from "../catalogue.js";
import { messageOf } from "../dialogs.js";
import { button, details, downloadReply, el, field, fill, note, scrolling, table } from "../dom.js";
import { fixed, inSentence, known, whole } from "../format.js";
import { oneSpecies, speciesSelect } from "../map/controls.js";
import { editScenario } from "../scenario/edits.js";
import { state, update } from "../state.js";
import { COLOURS, liveChart } from "./chart.js";
import { watchTab } from "./tab.js";

/** @import { Run } from "../types.js" */
/** @import { Plot } from "./chart.js" */
/** @typedef {import("../types.js").OfRun<"history">} History */

const LENGTH_COLUMNS = 6;

const question = () => ({ rectangle: state.rectangle, species: oneSpecies() });

/** @param {number} year */
const mapLink = (year) =>
  button(String(year), () => update({ layer: "mortality", mode: "", gear: "", year: String(year) }), {
    class: "link",
    "data-key": `year-${year}`,
  });

/** @param {History} history @returns {Plot} */
const mortalityPlot = ({ years, f, f_beam, f_otter }) => ({
  title: `Swept-area F of ${inSentence(englishName(oneSpecies()))}, per year`,
  x: years,
  lines: [
    { label: "All trawls", values: f, colour: "#22323c" },
    { label: "Beam", values: f_beam, colour: COLOURS.others[0], look: "dashed" },
    { label: "Otter", values: f_otter, colour: COLOURS.others[1], look: "dashed" },
  ],
});

/** @param {History} history */
function fleetTable({ years, f, fleets }) {
  const killing = fleets.filter((fleet) => fleet.f.some(Boolean));
  const rows = years.map((year, i) => [
    mapLink(year),
    fixed(f[i], 3),
    ...killing.map((fleet) =>
      el("div", {}, fixed(fleet.f[i], 3), known(fleet.hours[i]) && el("small", {}, whole(fleet.hours[i], "h"))),
    ),
  ]);
  return table(
    "F and hours by fleet. Choose a year to map it",
    ["Year", "All", ...killing.map(({ title }) => title)],
    rows.reverse(),
  );
}

/** A few lengths, evenly spaced: the download has them all. @param {History} history */
function lengthTable({ years, by_length: { length_cm, f } }) {
  const step = Math.ceil(length_cm.length / LENGTH_COLUMNS);
  const shown = length_cm.map((_, i) => i).filter((i) => i % step === Math.floor(step / 2));
  const rows = years.map((year, y) => [String(year), ...shown.map((i) => fixed(f[y]?.[i], 3))]);
  return table("F by length", ["Year", ...shown.map((i) => `${length_cm[i]} cm`)], rows.reverse());
}

/** @param {Run} run */
const exportButton = (run) =>
  button(
    "Download as CSV",
    async () => downloadReply(await requestOfRun(run, "history", { ...question(), format: "csv" })),
    { class: "small", "data-key": "csv" },
  );

/** Offers the stored tables that would give a history. */
function noYears() {
  const tables = state.datasets.filter(({ serves_as, years }) => serves_as === "effort" && years.length > 1);
  /** @param {string} id */
  const use = (id) => editScenario({ data: { ...state.scenario.data, effort: id, effort_years: undefined } });
  return el(
    "div",
    { class: "card stack" },
    el("p", {}, "History needs imported effort with several years, which this scenario does not use."),
    el(
      "div",
      { class: "row edits" },
      ...tables.map(({ id, name }) => button(`Use “${name}” in this scenario`, () => use(id))),
      button("Import effort", () => update({ page: "data" })),
    ),
  );
}

export function historyTab() {
  const [top, tables] = [el("div", { class: "row spread" }), el("div", { class: "stack" })];
  const chart = liveChart();
  watchTab("history", ["rectangle", "species", "datasets"], async (run, signal) => {
    fill(
      top,
      el("h2", {}, state.rectangle ? `History of ${state.rectangle}` : "History of the whole sea"),
      state.rectangle
        ? button("Whole sea", () => update({ rectangle: "" }), { class: "small" })
        : note("or click a rectangle"),
    );
    chart.show(null);
    fill(tables, note("Working through the years…"));
    const history = await getOfRun(run, "history", question(), signal).catch(messageOf);
    if (signal.aborted) return;
    if (typeof history === "string") return fill(tables, el("p", { class: "problem" }, history));
    if (history.years.length === 0) return fill(tables, noYears());
    chart.show(mortalityPlot(history));
    fill(
      tables,
      el("div", { class: "row spread" }, note("Modelled from each year's imported effort."), exportButton(run)),
      ...history.cautions.map((text) => el("small", { class: "caution" }, text)),
      history.years.length === 1 && noYears(),
      scrolling(fleetTable(history)),
      scrolling(lengthTable(history)),
      details("About these figures", el("div", { class: "prose" }, ...history.notes.map(note))),
    );
  });
  return el(
    "div",
    { class: "stack" },
    top,
    field("Species in the history", speciesSelect(false)),
    chart.figure,
    tables,
  );
}
