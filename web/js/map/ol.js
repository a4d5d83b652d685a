// OpenLayers comes as one classic script, which leaves itself in a global.

/**
 * @type {{
 *   Map: typeof import("ol/Map.js").default,
 *   View: typeof import("ol/View.js").default,
 *   Feature: typeof import("ol/Feature.js").default,
 *   control: typeof import("ol/control.js"),
 *   extent: typeof import("ol/extent.js"),
 *   format: {GeoJSON: typeof import("ol/format/GeoJSON.js").default},
 *   geom: typeof import("ol/geom.js"),
 *   interaction: {
 *     Draw: typeof import("ol/interaction/Draw.js").default,
 *     DragBox: typeof import("ol/interaction/DragBox.js").default,
 *     Modify: typeof import("ol/interaction/Modify.js").default,
 *     Snap: typeof import("ol/interaction/Snap.js").default,
 *     defaults: typeof import("ol/interaction/defaults.js"),
 *   },
 *   layer: typeof import("ol/layer.js"),
 *   proj: typeof import("ol/proj.js"),
 *   source: typeof import("ol/source.js"),
 *   style: typeof import("ol/style.js"),
 * }}
 */
export const ol = /** @type {any} */ (globalThis).ol;
