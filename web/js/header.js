// The bar at the top: the three pages, and what can be done with the answer.

import { notify, openDialog } from "./dialogs.js";
import { button, byId, el, field } from "./dom.js";
import { currentLink } from "./link.js";
import { isCurrent } from "./scenario/runner.js";
import { state, update, watch } from "./state.js";

/** @import { Run } from "./types.js" */

const PAGES = { map: "Map", compare: "Compare", data: "Data" };

/** Waits for the answer to the scenario on the page, so that no file holds an older one. @returns {Promise<Run>} */
function currentRun() {
  return new Promise((resolve, reject) => {
    const check = () => {
      if (state.problem) reject(new Error(`The scenario has no answer. ${state.problem}`));
      else if (state.run && isCurrent()) resolve(state.run);
      else setTimeout(check, 50);
    };
    check();
  });
}

function share() {
  const link = el("input", { readonly: true, value: currentLink() });
  const copy = () => {
    link.select();
    // Browsers offer the clipboard only on HTTPS and on this machine.
    return navigator.clipboard?.writeText(link.value).then(() => notify("The link is copied."));
  };
  openDialog(
    "Share this view",
    field("Link", link, "It restores the scenario, the layer and the view for anyone who can reach this server."),
    el("div", { class: "row" }, button("Copy", copy, { class: "primary" })),
  );
  link.select();
}

export function startHeader() {
  for (const [page, label] of Object.entries(PAGES)) {
    const tab = byId("pages").appendChild(button(label, () => update({ page })));
    watch(["page"], () => {
      const isShown = page === (Object.hasOwn(PAGES, state.page) ? state.page : "map");
      tab.ariaCurrent = isShown ? "page" : null;
      byId(`page-${page}`).hidden = !isShown;
    });
  }
  byId("pages").append(el("a", { href: "/api/docs" }, "API"));
  const ofTheMap = [
    button("Report", async () => (await import("./report/report.js")).downloadReport([await currentRun()])),
    button("Export…", async () => (await import("./export.js")).askForExport(await currentRun()), { class: "primary" }),
  ];
  byId("actions").append(button("Share", share), ...ofTheMap);
  // Beside a comparison they would pass for its report and its export.
  watch(["page"], () => ofTheMap.forEach((action) => (action.hidden = state.page === "compare")));
  for (const [pane, label] of [
    ["scenario", "Closures"],
    ["answer", "Answer"],
  ]) {
    const control = byId("panes").appendChild(button(label, () => update({ pane })));
    watch(["pane"], () => (control.ariaPressed = String(state.pane === pane)));
  }
  watch(["pane"], () => (byId("page-map").dataset.pane = state.pane));
  watch(["scenario"], () => (document.title = `${state.scenario.name} · Gadus`));
}
