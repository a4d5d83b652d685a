// A map as plain SVG, for the report, the comparison and previews.

import { el, svg } from "../dom.js";
import {
  DOMAIN,
  PLACES,
  boundsOf,
  closurePolygons,
  eastStretch,
  inDomain,
  land,
  project,
  rectanglePolygons,
  widened,
} from "../map/geography.js";
import { legendOf } from "../map/legend.js";
import { colourOf } from "../map/scale.js";

/** @import { Closure } from "../types.js" */

/**
 * @typedef {object} Frame
 * @property {number[]} [box]  West, south, east, north; the domain by default.
 * @property {Closure[]} [standing]  The baseline's closures.
 * @property {[text: string, lonLat: number[]][]} [marks]
 */

const WIDTH = 1000;
const KM_PER_DEGREE = 111.2;
const BAR_KM = [5, 10, 20, 50, 100, 200];
const HALO = { "text-anchor": "middle", "paint-order": "stroke", "stroke-linejoin": "round", stroke: "#ffffffd0" };

/** A box round some closures with a margin, as wide as `aspect` times its height where the domain allows. @param {Closure[]} closures @param {number} aspect */
export function boxRound(closures, aspect) {
  const polygons = closures.flatMap(closurePolygons);
  if (polygons.length === 0) return DOMAIN;
  const [west, south, east, north] = widened(widened(inDomain(boundsOf(polygons)), 0), 0.22);
  const ratio = aspect / project([1, 1])[0];
  const sizes = [Math.max(east - west, ratio * (north - south)), Math.max(north - south, (east - west) / ratio)];
  const [left, bottom] = [west + east, south + north].map((twice, axis) =>
    Math.max(DOMAIN[axis], Math.min(DOMAIN[axis + 2] - sizes[axis], (twice - sizes[axis]) / 2)),
  );
  return inDomain([left, bottom, left + sizes[0], bottom + sizes[1]]);
}

/** @param {import("../map/themes.js").Picture} picture @param {Closure[]} closures @param {Frame} [frame] */
export function stillMap(picture, closures, { box = DOMAIN, standing = [], marks = [] } = {}) {
  const [west, south, east, north] = box;
  const perDegree = WIDTH / project([east - west, 0])[0];
  /** @param {number[]} lonLat */
  const place = ([lon, lat]) => project([lon - west, north - lat]).map((degrees) => Math.round(degrees * perDegree));
  const height = place([east, south])[1];
  /** @param {number[][][]} rings */
  function isInSight(rings) {
    const [left, bottom, right, top] = boundsOf([rings]);
    return left < east && right > west && bottom < north && top > south;
  }
  /** Corners that round to one point are written once. @param {number[][][][]} polygons */
  const pathOf = (polygons) =>
    polygons
      .filter(isInSight)
      .flat()
      .map(
        (ring) =>
          `M${ring
            .map((corner) => place(corner).join(" "))
            .filter((point, i, all) => point !== all[i - 1])
            .join("L")}Z`,
      )
      .join("");
  /** @param {string} text @param {number[]} lonLat */
  const label = (text, lonLat) => svg("text", { x: place(lonLat)[0], y: place(lonLat)[1] }, text);

  function cells() {
    if (!picture.squares) {
      return [...picture.values].map(([code, value]) => {
        const d = pathOf(rectanglePolygons([code]));
        return d && svg("path", { d, fill: colourOf(picture.scale, value) });
      });
    }
    const [left, bottom, right, top] = picture.squares.box;
    const [[x, y], [x2, y2]] = [place([left, top]), place([right, bottom])];
    return [
      svg("image", {
        href: enlarged(picture.squares.canvas),
        x,
        y,
        width: x2 - x,
        height: y2 - y,
        preserveAspectRatio: "none",
      }),
    ];
  }

  const perKm = perDegree / KM_PER_DEGREE / eastStretch((south + north) / 2);
  const km = BAR_KM.findLast((length) => length * perKm < WIDTH / 4) ?? BAR_KM[0];
  const dots = rectanglePolygons(picture.uncertain ?? []).map(([[[lon, lat]]]) => {
    const [cx, cy] = place([lon + 0.5, lat + 0.25]);
    return svg("circle", { cx, cy, r: 3, fill: "#22323c" });
  });
  const outlines = pathOf(closures.flatMap(closurePolygons));
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${height}`, role: "img", "aria-label": `Map: ${picture.title}` },
    svg("g", { stroke: "#46647838" }, ...cells()),
    ...dots,
    svg("path", { d: pathOf(land), fill: "#ece7db", stroke: "#a9a490", "fill-rule": "evenodd" }),
    svg("path", {
      d: pathOf(standing.flatMap(closurePolygons)),
      fill: "#3d4a5240",
      stroke: "#3d4a52",
      class: "outline",
    }),
    svg("path", { d: outlines, fill: "none", stroke: "#fff", class: "outline halo" }),
    svg("path", { d: outlines, fill: "none", stroke: "#a3195b", class: "outline" }),
    svg(
      "g",
      { ...HALO, class: "names" },
      ...PLACES.map(([name, ...lonLat]) => label(name, lonLat)),
      svg("text", { x: 24 + (km * perKm) / 2, y: height - 34, "font-style": "normal" }, `${km} km`),
    ),
    svg("path", {
      d: `M24 ${height - 32}v10h${Math.round(km * perKm)}v-10`,
      fill: "none",
      stroke: "#1d3440",
      class: "outline",
    }),
    svg(
      "g",
      { ...HALO, class: "marks", transform: "translate(0 -10)" },
      ...marks.map(([text, lonLat]) => label(text, lonLat)),
    ),
  );
  return el("figure", { class: "still-map" }, drawing, legendOf(picture));
}

/** Printers blur a small picture when they stretch it. @param {HTMLCanvasElement} small */
function enlarged(small) {
  const [width, height] = [6 * small.width, 6 * small.height];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.imageSmoothingEnabled = false;
  context.drawImage(small, 0, 0, width, height);
  return canvas.toDataURL();
}
