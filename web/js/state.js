// All that the page knows. Values are replaced, never changed in place, so watchers see each change.

/** @import { Dataset, Fleet, LayerKind, Rule, Run, Scenario, Species, StoredClosure } from "./types.js" */

/** The part of the state that a link restores, with its defaults. */
export const VIEW = {
  page: "map",
  tab: "summary",
  layer: "effort",
  /** "baseline", "scenario" or "difference"; empty to show the difference once there is one. */
  mode: "",
  /** Empty for the last projected year. */
  year: "",
  /** A scientific name, or a species group's key. */
  species: "Gadus morhua",
  gear: "",
  rectangle: "",
  /** The cod stock; empty for the one that the measures touch most. */
  stock: "",
  /** The site whose figures are unfolded. */
  site: "",
  /** The stored areas that are shown for reference: a list of picks, as JSON. */
  references: "",
  /** Longitude, latitude and zoom; empty for the whole North Sea. */
  at: "",
  /** The ids of the scenarios on the comparison page, with commas between. */
  compare: "",
  /** "off" when uncertainty is worked out only on request. */
  bands: "",
};

/** The year in which the page's projections start. */
export const NEXT_YEAR = new Date().getFullYear() + 1;

/** @returns {Scenario} */
export const blankScenario = () => ({
  name: "Untitled scenario",
  closures: [],
  displacement: "nearby",
  start_year: NEXT_YEAR,
});

export const state = {
  ...VIEW,
  scenario: blankScenario(),
  /** The stored scenario that was opened; a ready-made one has no revision. */
  saved: /** @type {{id: string, revision?: number, scenario: Scenario} | null} */ (null),
  /** The newest answer, which may still be that of an earlier scenario. */
  run: /** @type {Run | null} */ (null),
  /** Why the scenario has no answer. */
  problem: "",
  /** The closures that are being edited, by their places in `entriesOf`. @type {number[]} */
  selected: [],
  /** Which of "scenario" and "answer" a phone shows under the map. */
  pane: "answer",
  /** "polygon", "box", "rectangles", "lock-in", "lock-out", or empty. */
  tool: "",
  /** What corners snap to: "areas", "c-squares", "rectangles", or empty. */
  snap: "",
  dragging: false,
  canEdit: true,
  /** @type {Map<string, StoredClosure>} */
  stored: new Map(),
  /** @type {Species[]} */
  catalogue: [],
  /** @type {Fleet[]} */
  fleets: [],
  /** @type {LayerKind[]} */
  layers: [],
  /** @type {Dataset[]} */
  datasets: [],
  /** A run's figures under every displacement rule. */
  rules: /** @type {{run: Run, all: Rule[]} | null} */ (null),
  ensemble: /** @type {import("./jobs/ensemble.js").Ensemble | null} */ (null),
  valueLayer: /** @type {import("./jobs/value.js").ValueLayer | null} */ (null),
  /** The rectangles that a search must close, or must leave open. @type {Record<string, "lock-in" | "lock-out">} */
  locks: {},
};

/** @typedef {keyof typeof state} Key */

/** @type {{keys: Key[], react: () => unknown}[]} */
const watchers = [];

/** @param {Partial<typeof state>} changes */
export function update(changes) {
  const changed = /** @type {Key[]} */ (Object.keys(changes)).filter((key) => changes[key] !== state[key]);
  Object.assign(state, changes);
  for (const { keys, react } of watchers) {
    if (keys.some((key) => changed.includes(key))) react();
  }
}

/** Reacts now, and whenever one of the keys changes. @param {Key[]} keys @param {() => unknown} react */
export function watch(keys, react) {
  watchers.push({ keys, react });
  react();
}

/** Acts the first time that a condition on a key holds. @param {Key} key @param {() => boolean} holds @param {() => unknown} act */
export function once(key, holds, act) {
  let done = false;
  watch([key], () => {
    if (done || !holds()) return;
    done = true;
    act();
  });
}

/**
 * Makes a gate for replies to one repeated question. Take a ticket when asking: it is valid until a
 * later ticket has been used, so a slow reply never replaces a newer one.
 */
export function inOrder() {
  let issued = 0;
  let used = 0;
  return () => {
    const ticket = ++issued;
    return () => {
      used = Math.max(used, ticket);
      return used === ticket;
    };
  };
}
