// A map as plain SVG, for the report, the comparison and previews.

import { el, svg } from "../dom.js";
import { DOMAIN, PLACES, closurePolygons, land, project, rectanglePolygons } from "../map/geography.js";
import { legendOf } from "../map/legend.js";
import { colourOf } from "../map/scale.js";

const UNITS_PER_DEGREE = 60;
const NAME_STYLE = {
  "font-size": 17,
  "font-style": "italic",
  "text-anchor": "middle",
  fill: "#1d3440",
  stroke: "#ffffffb0",
  "stroke-width": 3,
  "paint-order": "stroke",
};

/** @param {number[]} lonLat */
const place = (lonLat) =>
  project([lonLat[0] - DOMAIN[0], DOMAIN[3] - lonLat[1]]).map((degrees) => Math.round(degrees * UNITS_PER_DEGREE));

/** Corners that round to one point are written once. @param {number[][][][]} polygons */
const pathOf = (polygons) =>
  polygons
    .flat()
    .map(
      (ring) =>
        `M${ring
          .map((corner) => place(corner).join(" "))
          .filter((point, i, all) => point !== all[i - 1])
          .join("L")}Z`,
    )
    .join("");

let landPath = "";

/** @param {import("../map/themes.js").Picture} picture @param {import("../types.js").Closure[]} closures */
export function stillMap(picture, closures) {
  landPath ||= pathOf(land);
  const [width, height] = place([DOMAIN[2], DOMAIN[1]]);
  const cells = [...picture.values].map(([code, value]) =>
    svg("path", { d: pathOf(rectanglePolygons([code])), fill: colourOf(picture.scale, value) }),
  );
  const dots = rectanglePolygons(picture.uncertain ?? []).map(([[[west, south]]]) => {
    const [cx, cy] = place([west + 0.5, south + 0.25]);
    return svg("circle", { cx, cy, r: 2.5, fill: "#22323c" });
  });
  const names = PLACES.map(([name, ...lonLat]) => svg("text", { x: place(lonLat)[0], y: place(lonLat)[1] }, name));
  return el(
    "figure",
    { class: "still-map" },
    svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `Map: ${picture.title}` },
      svg("g", { stroke: "#46647838" }, ...cells),
      ...dots,
      svg("path", { d: landPath, fill: "#ece7db", stroke: "#a9a490", "fill-rule": "evenodd" }),
      svg("path", {
        d: pathOf(closures.flatMap(closurePolygons)),
        fill: "none",
        stroke: "#a3195b",
        "stroke-width": 3,
        "stroke-linejoin": "round",
        "stroke-linecap": "round",
      }),
      svg("g", NAME_STYLE, ...names),
    ),
    legendOf(picture),
  );
}
