// A picture's key.

import { el, note } from "../dom.js";
import { known } from "../format.js";
import { NO_DATA_COLOUR, ramp, swatch } from "./scale.js";

/** @param {import("./themes.js").Picture} picture */
export function legendOf({ title, unit, scale, values, uncertain, origin, blank }) {
  const hasGaps = [...values.values()].some((value) => !known(value));
  return el(
    "div",
    { class: "legend" },
    el("strong", {}, title),
    blank && note(blank),
    ramp(scale),
    el(
      "div",
      { class: "keys" },
      el("span", { class: "unit" }, unit),
      origin && el("span", {}, origin),
      hasGaps && el("span", {}, swatch(NO_DATA_COLOUR), "no data"),
      uncertain && el("span", {}, el("span", { class: "swatch dotted" }), "gain or loss is uncertain"),
    ),
  );
}
