// The right of the workbench: the answer's tabs, and whether they are up to date.

import { button, byId, el, fill } from "../dom.js";
import { isCurrent, rerun } from "../scenario/runner.js";
import { once, state, update, watch } from "../state.js";
import { followRules } from "./rules.js";
import { summaryTab } from "./summary.js";

/**
 * A tab is loaded and built when it is first opened, which keeps the first map quick.
 * @type {[key: string, label: string, build: () => Promise<HTMLElement>][]}
 */
const TABS = [
  ["summary", "Summary", async () => summaryTab()],
  ["sites", "Sites", async () => (await import("./sites.js")).sitesTab()],
  ["fleets", "Fleets", async () => (await import("./fleets.js")).fleetsTab()],
  ["seabed", "Seabed", async () => (await import("./seabed.js")).seabedTab()],
  ["cod", "Cod", async () => (await import("./cod.js")).codTab()],
  ["species", "Species", async () => (await import("./species.js")).speciesTab()],
  ["community", "Community", async () => (await import("./community.js")).communityTab()],
  ["rectangle", "Rectangle", async () => (await import("./rectangle.js")).rectangleTab()],
  ["history", "History", async () => (await import("./history.js")).historyTab()],
  ["search", "Search", async () => (await import("../jobs/search.js")).searchTab()],
];

function tabList() {
  const tabs = TABS.map(([key, label]) =>
    button(label, () => update({ tab: key }), { role: "tab", id: `tab-${key}`, "aria-controls": `panel-${key}` }),
  );
  const panels = TABS.map(([key]) =>
    el("div", { role: "tabpanel", id: `panel-${key}`, "aria-labelledby": `tab-${key}` }),
  );
  const chosen = () =>
    Math.max(
      0,
      TABS.findIndex(([key]) => key === state.tab),
    );
  TABS.forEach(([, , build], i) =>
    once(
      "tab",
      () => i === chosen(),
      async () => panels[i].append(await build()),
    ),
  );
  /** @param {KeyboardEvent} event */
  function onkeydown({ key }) {
    const step = { ArrowLeft: TABS.length - 1, ArrowRight: 1 }[key];
    if (!step) return;
    update({ tab: TABS[(chosen() + step) % TABS.length][0] });
    tabs[chosen()].focus();
  }
  watch(["tab"], () =>
    tabs.forEach((tab, i) => {
      tab.ariaSelected = String(i === chosen());
      tab.tabIndex = i === chosen() ? 0 : -1;
      panels[i].hidden = i !== chosen();
    }),
  );
  return { list: el("div", { role: "tablist", "aria-label": "Parts of the answer", onkeydown }, ...tabs), panels };
}

export function startAnswerPanel() {
  const problem = el("div", { role: "alert" });
  const { list, panels } = tabList();
  const body = el(
    "div",
    { class: "answer-body", tabindex: 0, role: "group", "aria-label": "Figures" },
    problem,
    ...panels,
  );
  byId("answer").append(list, el("div", { class: "busy" }), body);
  followRules();
  watch(["tab"], () => {
    body.scrollTo(0, 0);
    list.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
  watch(["run", "scenario", "problem"], () => {
    byId("answer").ariaBusy = String(!isCurrent() && !state.problem);
    // The last good answer must not pass for that of a scenario that failed.
    byId("page-map").classList.toggle("failed", Boolean(state.problem));
    fill(
      problem,
      state.problem &&
        el(
          "div",
          { class: "card problem stack" },
          el("strong", {}, "This scenario has no answer yet"),
          el("p", {}, state.problem),
          el("div", { class: "row" }, button("Try again", rerun, { class: "small" })),
        ),
    );
  });
}
