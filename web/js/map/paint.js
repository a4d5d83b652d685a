// Colours the rectangles or the c-squares with the chosen picture, and tells the value under the pointer.

import { messageOf } from "../dialogs.js";
import { byId, details, el, fill, note } from "../dom.js";
import { number, signed } from "../format.js";
import { inOrder, state, watch } from "../state.js";
import { project, rectangleAt, rectanglePolygons, rectangles, unproject } from "./geography.js";
import { legendOf } from "./legend.js";
import { ol } from "./ol.js";
import { colourOf } from "./scale.js";
import { fineTheme } from "./squares.js";
import { addLayer, extentOf, featureOf, map, viewBox } from "./view.js";
import { currentPicture, wishOf } from "./wish.js";

const { Style, Fill, Stroke, Circle, Text } = ol.style;
const INK = new Fill({ color: "#22323c" });
const GRID = new Stroke({ color: "rgba(70, 100, 120, 0.22)", width: 0.6 });

/** @type {import("./themes.js").Picture | null} */
let picture = null;

/** @param {import("ol/Feature.js").FeatureLike} feature */
function styleOf(feature) {
  const code = String(feature.getId());
  if (picture?.squares) return new Style({ stroke: GRID });
  const color = picture ? colourOf(picture.scale, picture.values.get(code)) : "#e4eff5";
  const styles = [new Style({ fill: new Fill({ color }), stroke: GRID })];
  const geometry = feature.get("centre");
  const bearing = picture?.bearings?.get(code);
  if (bearing !== undefined) {
    styles.push(
      new Style({
        geometry,
        zIndex: 1,
        text: new Text({ text: "↑", font: "bold 17px sans-serif", rotation: bearing, fill: INK }),
      }),
    );
  }
  if (picture?.uncertain?.includes(code))
    styles.push(new Style({ geometry, zIndex: 1, image: new Circle({ radius: 1.8, fill: INK }) }));
  return styles;
}

/** @param {import("ol/MapBrowserEvent.js").default} event */
function hover({ coordinate, pixel, dragging }) {
  const code = rectangleAt(unproject(coordinate));
  const tip = byId("hover");
  tip.hidden = !code || dragging;
  if (!code) return;
  const text = number(
    picture?.squares ? picture.squares.valueAt(unproject(coordinate)) : picture?.values.get(code),
    picture?.unit,
  );
  fill(tip, el("strong", {}, code), picture && ` ${picture.scale.diverging ? signed(text) : text}`);
  const isRight = pixel[0] > byId("map").clientWidth / 2;
  tip.style.transform = `translate(${pixel[0]}px, ${pixel[1]}px) translate(${isRight ? "calc(-100% - 12px)" : "14px"}, 14px)`;
}

/** The layer that stretches the picture's c-squares over the view. */
function addSquares() {
  const canvas = document.createElement("canvas");
  const source = new ol.source.ImageCanvas({
    ratio: 2,
    interpolate: false,
    canvasFunction(extent, resolution, pixelRatio, [width, height]) {
      const context = Object.assign(canvas, { width, height }).getContext("2d");
      if (!context || !picture?.squares) return canvas;
      const [left, bottom, right, top] = extentOf(picture.squares.box);
      const scale = pixelRatio / resolution;
      context.imageSmoothingEnabled = false;
      context.drawImage(
        picture.squares.canvas,
        (left - extent[0]) * scale,
        (extent[3] - top) * scale,
        (right - left) * scale,
        (top - bottom) * scale,
      );
      return canvas;
    },
  });
  const layer = new ol.layer.Image({ source, zIndex: 0.5, visible: false });
  map.addLayer(layer);
  return () => {
    layer.setVisible(Boolean(picture?.squares));
    source.changed();
  };
}

export function startPainting() {
  const redrawSquares = addSquares();
  const { source, layer } = addLayer(1, styleOf);
  source.addFeatures(
    [...rectangles].map(([code, { west, south }]) => {
      const feature = featureOf(rectanglePolygons([code]));
      feature.setId(code);
      feature.set("centre", new ol.geom.Point(project([west + 0.5, south + 0.25])));
      return feature;
    }),
  );
  const about = details("About this layer");
  const notes = about.appendChild(el("div"));
  const key = el("div");
  byId("legend").append(key, about);
  watch(["run", "problem"], () => (byId("loading").hidden = Boolean(state.run || state.problem)));
  const ticket = inOrder();
  async function paint() {
    byId("legend").hidden = !state.run;
    // During a drag the server's time goes to the figures.
    if (!state.run || state.dragging) return;
    const isNewest = ticket();
    const drawn = await currentPicture(state.run, viewBox()).catch(messageOf);
    if (!isNewest()) return;
    picture = typeof drawn === "string" ? null : drawn;
    fill(key, typeof drawn === "string" ? el("p", { class: "problem" }, drawn) : legendOf(drawn));
    fill(notes, ...(picture?.notes ?? []).map(note), note("The dashed line is the 40 m depth contour."));
    byId("hover").hidden = true;
    layer.changed();
    redrawSquares();
  }
  watch(
    ["run", "layer", "mode", "year", "species", "gear", "rectangle", "ensemble", "valueLayer", "tool", "dragging"],
    paint,
  );
  map.on("moveend", () => state.run && (picture?.squares || fineTheme(wishOf(state.run), viewBox())) && paint());
  map.on("pointermove", hover);
  byId("map").addEventListener("pointerleave", () => (byId("hover").hidden = true));
}
