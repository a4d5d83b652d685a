// The fields for the gears and the season of a closure.

import { button, checkbox, el, select } from "../dom.js";
import { allGears, fleetsOf, towedGears } from "../fleets.js";
import { MONTHS, isAllYear } from "../format.js";
import { state } from "../state.js";

/** @import { Season } from "../types.js" */
/** @typedef {{gears: string[], season: Season}} GearsAndSeason */

export const ALL_YEAR = { from: "01-01", to: "12-31" };
const COD_SPAWNING = { from: "02-14", to: "04-30" };
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const twoDigits = (/** @type {number} */ n) => String(n).padStart(2, "0");

/** @param {string} label @param {() => void} onChange */
function dateField(label, onChange) {
  const days = Array.from({ length: 31 }, (_, i) => i + 1);
  const day = select(
    days.map((n) => [twoDigits(n), String(n)]),
    onChange,
    { "aria-label": `${label} day` },
  );
  const month = select(
    MONTHS.map((name, i) => [twoDigits(i + 1), name]),
    onChange,
    { "aria-label": `${label} month` },
  );
  return {
    row: el("div", { class: "date" }, el("span", {}, label), day, month),
    read: () => `${month.value}-${twoDigits(Math.min(Number(day.value), DAYS_IN_MONTH[month.selectedIndex]))}`,
    show: (/** @type {string} */ date) => ([month.value, day.value] = date.split("-")),
  };
}

/** The owner keeps the value: it hears of each change, and calls `show`. @param {(changes: Partial<GearsAndSeason>) => void} onChange */
export function termsFields(onChange) {
  /** @returns {void} */
  function changeGears() {
    const gears = boxes.filter(({ input }) => input.checked).map(({ input }) => input.value);
    onChange({ gears });
  }
  const changeDates = () => onChange({ season: { from: from.read(), to: to.read() } });
  const boxes = state.fleets.map(({ id, title }) => checkbox(title, changeGears, { value: id }));
  const allYear = checkbox("All year", (checked) => onChange({ season: checked ? ALL_YEAR : COD_SPAWNING }));
  const from = dateField("From", changeDates);
  const to = dateField("To", changeDates);
  const dates = el("div", {}, from.row, to.row);
  /** @param {GearsAndSeason} terms */
  function show({ gears, season }) {
    for (const { input } of boxes) input.checked = fleetsOf(gears).some(({ id }) => id === input.value);
    dates.hidden = allYear.input.checked = isAllYear(season);
    from.show(season.from ?? ALL_YEAR.from);
    to.show(season.to ?? ALL_YEAR.to);
  }
  const fields = [
    el(
      "fieldset",
      { class: "gears" },
      el("legend", {}, "Closed to"),
      el(
        "div",
        { class: "presets" },
        button("Bottom-towed", () => onChange({ gears: towedGears() }), { class: "link" }),
        button("All gears", () => onChange({ gears: allGears() }), { class: "link" }),
      ),
      ...boxes.map(({ label }) => label),
    ),
    el("fieldset", {}, el("legend", {}, "Season"), allYear.label, dates),
  ];
  return { fields, show };
}
