// The Large Fish Indicator and the size spectrum. They are asked for only while their tab is open.

import { get, getOfRun } from "../api.js";
import { messageOf } from "../dialogs.js";
import { button, details, el, fill, note } from "../dom.js";
import { changePct, fixed } from "../format.js";
import { inOrder, state, watch } from "../state.js";
import { COLOURS, liveChart } from "./chart.js";
import { lfiPlot, spectrumPlot } from "./plots.js";
import { cautionNote } from "./figures.js";
import { last } from "./cod-words.js";

/** @import { Community } from "./plots.js" */

/** A smaller relative change in the spectrum's slope is called none. */
const LEAST_SLOPE_CHANGE_PCT = 0.5;

const METIERS = {
  beam_trawl: "Beam trawl",
  otter_trawl: "Otter trawl",
  nephrops_trawl: "Nephrops trawl",
  seine: "Seine",
  industrial: "Industrial",
  herring_trawl: "Herring trawl",
};

/** @param {Community} community */
export function communityWords({ years, lfi, lfi_baseline, lfi_target, spectrum_slope, spectrum_slope_baseline }) {
  const [now, before] = [spectrum_slope, spectrum_slope_baseline].map((slope) => fixed(slope, 4));
  const steeperPct = changePct(spectrum_slope, spectrum_slope_baseline) ?? 0;
  const shape =
    Math.abs(steeperPct) < LEAST_SLOPE_CHANGE_PCT
      ? "hardly changes"
      : steeperPct < 0
        ? "flattens, with more large fish"
        : "steepens, with fewer large fish";
  return el(
    "p",
    {},
    `The Large Fish Indicator is ${fixed(last(lfi), 3)} in ${last(years)}, against ${fixed(last(lfi_baseline), 3)} in the baseline: `,
    `${Number(last(lfi)) >= Number(lfi_target) ? "it meets" : "short of"} the target of ${lfi_target}. `,
    `The size spectrum ${shape} (slope ${now}, against ${before}).`,
  );
}

/** @param {() => void} onChange */
function sliders(onChange) {
  const rows = Object.entries(METIERS).map(([key, label]) => {
    const shown = el("span", {}, "100%");
    const input = el("input", {
      type: "range",
      id: `metier-${key}`,
      min: 0,
      max: 200,
      step: 5,
      value: 100,
      onchange: onChange,
    });
    input.addEventListener("input", () => (shown.textContent = `${input.value}%`));
    return { key, input, row: el("div", { class: "slider" }, el("label", { for: input.id }, label), input, shown) };
  });
  function reset() {
    for (const { input } of rows) {
      input.value = "100";
      input.dispatchEvent(new Event("input"));
    }
    onChange();
  }
  return {
    factors: () =>
      rows
        .filter(({ input }) => input.value !== "100")
        .map(({ key, input }) => `${key}:${Number(input.value) / 100}`)
        .join(","),
    panel: el(
      "fieldset",
      {},
      el("legend", {}, "Try each fleet's effort, on top of the scenario"),
      ...rows.map(({ row }) => row),
      el(
        "div",
        { class: "row spread" },
        el("small", {}, "These move this tab alone, and are not saved."),
        button("Reset", reset, { class: "small" }),
      ),
    ),
  };
}

function observedChart() {
  const chart = liveChart();
  const ticket = inOrder();
  watch(["tab", "datasets"], async () => {
    if (state.tab !== "community") return;
    const isNewest = ticket();
    const surveys = state.datasets.filter(({ kind }) => kind === "survey");
    const survey = surveys.find(({ chosen }) => chosen) ?? surveys.at(-1);
    const seen = survey ? await get("/api/datasets/{id}/community", { id: survey.id }) : null;
    if (!isNewest()) return;
    chart.show(
      seen && {
        title: `Observed LFI of all bottom fish, quarter ${seen.quarter} of ${survey?.name}`,
        x: seen.years,
        lines: /** @type {const} */ ([40, 50]).map((cm, i) => ({
          label: `${cm} cm or longer`,
          values: seen[`lfi_${cm}cm`],
          colour: COLOURS.others[i],
          look: "dots",
        })),
      },
    );
  });
  return chart.figure;
}

export function communityTab() {
  const [words, notes] = [el("div", { role: "status" }), el("div", { class: "prose" })];
  const [lfi, spectrum] = [liveChart(), liveChart()];
  const effort = sliders(show);
  const ticket = inOrder();
  async function show() {
    if (state.tab !== "community" || !state.run || state.dragging) return;
    const isNewest = ticket();
    if (!words.firstChild) fill(words, note("Running the community models…"));

    const community = await getOfRun(state.run, "community", { factor: effort.factors() }).catch(messageOf);
    if (!isNewest()) return;
    const failed = typeof community === "string";
    fill(
      words,
      failed ? el("p", { class: "problem" }, community) : communityWords(community),
      cautionNote(state.run.results, "species"),
    );
    fill(notes, ...(failed ? [] : [...community.notes, ...community.link_notes].map(note)));
    lfi.show(failed ? null : lfiPlot(community));
    spectrum.show(failed ? null : spectrumPlot(community));
  }
  watch(["run", "tab", "dragging"], show);
  return el(
    "div",
    { class: "stack" },
    words,
    note("These two models are of the North Sea as a whole. Their baseline is the fishing of the latest assessments."),
    lfi.figure,
    effort.panel,
    spectrum.figure,
    observedChart(),
    details("About these models", notes),
  );
}
