import { state, watch } from "../state.js";

/**
 * Draws a tab while it is open, whenever the run or one of the keys changes. The signal ends a drawing that is stale.
 * @param {string} tab @param {import("../state.js").Key[]} keys
 * @param {(run: import("../types.js").Run, signal: AbortSignal) => unknown} draw
 */
export function watchTab(tab, keys, draw) {
  let latest = new AbortController();
  watch(["run", "tab", ...keys], () => {
    latest.abort();
    latest = new AbortController();
    if (state.tab === tab && state.run) draw(state.run, latest.signal);
  });
}
