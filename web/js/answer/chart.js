// Line charts, on the page and as pictures for the report.

import uPlot from "/webjars/uplot/1.6.30/dist/uPlot.esm.js";
import { el, fill, svg } from "../dom.js";
import { compact, known, number } from "../format.js";

/** @import { Series } from "../types.js" */

/** Okabe and Ito's colour-blind-safe set. */
export const COLOURS = {
  scenario: "#0072b2",
  baseline: "#5f6b73",
  others: ["#0072b2", "#d55e00", "#009e73", "#cc79a7"],
};

/**
 * @typedef {object} Line
 * @property {string} label
 * @property {Series} values
 * @property {string} colour
 * @property {"dashed" | "dots"} [look]
 */

/**
 * @typedef {object} Plot
 * @property {string} title  With the unit.
 * @property {string} [xLabel]  Left out for years.
 * @property {number[]} x
 * @property {Line[]} lines
 * @property {{label: string, low: Series, high: Series, colour: string}[]} [bands]
 * @property {{label: string, value: number | null}[]} [levels]
 * @property {boolean} [log]
 */

const HEIGHT = 190;
const AXIS = {
  stroke: "#4d5b64",
  font: "11px Arial, sans-serif",
  grid: { stroke: "#e8ecef", width: 1 },
  ticks: { show: false },
};
const WHOLE_YEARS = [1, 2, 5, 10, 20, 50, 100];
const BAND_ALPHA = "30";

/** @param {Series} values @param {Series} baseline @returns {Line[]} */
export const pairOfLines = (values, baseline) => [
  { label: "Baseline", values: baseline, colour: COLOURS.baseline, look: "dashed" },
  { label: "Scenario", values, colour: COLOURS.scenario },
];

/** Draws the reference levels, each with its name. @param {uPlot} chart @param {Plot} plot */
function drawLevels(chart, { levels = [] }) {
  const { ctx, bbox } = chart;
  ctx.save();
  Object.assign(ctx, { strokeStyle: "#b45309", fillStyle: "#92400e", lineWidth: devicePixelRatio, textAlign: "left" });
  ctx.font = `${11 * devicePixelRatio}px Arial, sans-serif`;
  ctx.setLineDash([2 * devicePixelRatio, 3 * devicePixelRatio]);
  levels.forEach(({ label, value }, i) => {
    if (!known(value)) return;
    const y = chart.valToPos(value, "y", true);
    ctx.stroke(new Path2D(`M${bbox.left} ${y}h${bbox.width}`));
    // Names go above and below by turns, so that two near levels stay legible.
    ctx.textBaseline = i % 2 ? "top" : "bottom";
    ctx.fillText(label, bbox.left + 4, y + (i % 2 ? 3 : -2));
  });
  ctx.restore();
}

/** @param {Plot} plot @param {number} width @param {HTMLElement} host @param {(index: number | null) => void} [onPoint] */
function draw(plot, width, host, onPoint) {
  const { lines, bands = [], levels = [] } = plot;
  const top = Math.max(...levels.map(({ value }) => value ?? 0));
  /** @type {uPlot.Options} */
  const settings = {
    width,
    height: HEIGHT + (plot.xLabel ? 16 : 0),
    padding: [8, 14, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false }, points: { show: false } },
    scales: {
      x: { time: false },
      y: plot.log
        ? { distr: 3 }
        : { range: (_, min, max) => [Math.min(0, 1.05 * min), 1.08 * Math.max(max, top, 0) || (min < 0 ? 0 : 1)] },
    },
    axes: [
      {
        ...AXIS,
        size: 24,
        label: plot.xLabel,
        labelSize: 16,
        labelFont: AXIS.font,
        ...(plot.xLabel ? {} : { incrs: WHOLE_YEARS }),
        values: (_, ticks) => ticks.map(String),
      },
      {
        ...AXIS,
        size: 46,
        grid: { ...AXIS.grid, show: !plot.log },
        values: (_, ticks) => ticks.map((tick) => (known(tick) ? compact(tick) : "")),
      },
    ],
    series: [
      {},
      ...lines.map(({ colour, look }) =>
        look === "dots"
          ? {
              stroke: colour,
              paths: () => null,
              points: { show: true, size: plot.x.length > 40 ? 4 : 7, fill: colour },
            }
          : { stroke: colour, width: 2, dash: look && [5, 4], points: { show: false } },
      ),
      ...bands.flatMap(() => [0, 1].map(() => ({ stroke: "transparent", points: { show: false } }))),
    ],
    bands: bands.map(({ colour }, i) => ({
      series: [lines.length + 2 * i + 2, lines.length + 2 * i + 1],
      fill: colour + BAND_ALPHA,
    })),
    hooks: { draw: [(chart) => drawLevels(chart, plot)], setCursor: [(chart) => onPoint?.(chart.cursor.idx ?? null)] },
  };
  const rows = [...lines.map(({ values }) => values), ...bands.flatMap(({ low, high }) => [low, high])];
  return new uPlot(
    settings,
    [plot.x, ...rows.map((row) => (plot.log ? row.map((value) => value || null) : row))],
    host,
  );
}

/** The key, with the values at a point when there is one. @param {Plot} plot @param {number | null} at */
function keysOf({ lines, bands = [], x }, at) {
  /** @param {import("../dom.js").Attributes} stroke */
  const sample = (stroke) =>
    svg(
      "svg",
      { width: 18, height: 10, "aria-hidden": "true" },
      svg("path", { d: "M1 5h16", "stroke-width": 2, ...stroke }),
    );
  const dashes = { dashed: "4 3", dots: "2 5" };
  return [
    at !== null && el("strong", {}, String(Number(x[at].toFixed(2)))),
    ...lines.map(({ label, colour, look, values }) =>
      el(
        "span",
        {},
        sample({ stroke: colour, "stroke-dasharray": look && dashes[look] }),
        at !== null && known(values[at]) ? number(values[at]) : label,
      ),
    ),
    ...(at === null ? bands : []).map(({ label, colour }) =>
      el("span", {}, sample({ stroke: colour + BAND_ALPHA, "stroke-width": 10 }), label),
    ),
  ];
}

/** The chart in words, for a reader who cannot see it. @param {Plot} plot */
function describe({ title, x, lines }) {
  const ends = lines
    .filter(({ values }) => known(values.at(-1)))
    .map(({ label, values }) => `${label} ${number(values.at(-1))}`);
  return `${title}. At ${x.at(-1)}: ${ends.join(", ")}.`;
}

/** A chart that keeps the width of its place. `show` gives it a plot, or hides it. */
export function liveChart() {
  const [caption, host, keys] = [
    el("figcaption"),
    el("div", { class: "plot", role: "img" }),
    el("div", { class: "keys" }),
  ];
  const figure = el("figure", { hidden: true }, caption, host, keys);
  /** @type {Plot | null} */
  let plot = null;
  /** @type {uPlot | undefined} */
  let chart;
  function redraw() {
    const shown = plot;
    if (!shown || !host.clientWidth) return;
    chart?.destroy();
    chart = draw(shown, host.clientWidth, host, (at) => fill(keys, ...keysOf(shown, at)));
  }
  new ResizeObserver(() => requestAnimationFrame(redraw)).observe(host);
  /** @param {Plot | null} next */
  function show(next) {
    plot = next;
    figure.hidden = !next;
    if (!next) return;
    caption.textContent = next.title;
    host.ariaLabel = describe(next);
    fill(keys, ...keysOf(next, null));
    redraw();
  }
  return { figure, show };
}

/** A chart that needs no script. @param {Plot} plot */
export async function stillChart(plot, width = 680) {
  const chart = draw(plot, width, el("div"));
  await new Promise((resolve) => setTimeout(resolve));
  const image = el("img", { src: chart.ctx.canvas.toDataURL(), alt: describe(plot), width });
  chart.destroy();
  return el("figure", {}, el("figcaption", {}, plot.title), image, el("div", { class: "keys" }, ...keysOf(plot, null)));
}
