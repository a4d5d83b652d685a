// Starts the page. state.js holds what it knows; every other module watches the part that it shows.

import { startOrigins } from "./answer/origins.js";
import { startAnswerPanel } from "./answer/panel.js";
import { pause } from "./api.js";
import { listScenarios, loadCatalogue } from "./catalogue.js";
import { messageOf, notify } from "./dialogs.js";
import { startHeader } from "./header.js";
import { followLink } from "./link.js";
import { startControls } from "./map/controls.js";
import { startDrawing } from "./map/drawing.js";
import { loadGeography } from "./map/geography.js";
import { startOutlines } from "./map/outlines.js";
import { startPainting } from "./map/paint.js";
import { drawBanks, startView } from "./map/view.js";
import { startScenarioPanel } from "./scenario/panel.js";
import { startRunner } from "./scenario/runner.js";
import { openSaved } from "./scenario/saving.js";
import { once, state } from "./state.js";

const PROMPT_MS = 250;

// Whatever a button's action fails with is told to the user here.
addEventListener("unhandledrejection", (event) => notify(messageOf(event.reason), true));

async function start() {
  const geography = loadGeography();
  await loadCatalogue();
  await followLink();
  if (!state.canEdit && !state.saved) {
    // A viewer cannot run a blank scenario, so starts on a stored one.
    const { saved, readyMade } = await listScenarios();
    await openSaved([...saved, ...readyMade][0].id);
  }
  // Given a prompt answer the map is drawn once, in colour, and not first blank.
  await Promise.all([geography, Promise.race([startRunner(), pause(PROMPT_MS)])]);
  startHeader();
  startScenarioPanel();
  startAnswerPanel();
  startOrigins();
  startControls();
  startView();
  startPainting();
  startOutlines();
  startDrawing();
  once(
    "page",
    () => state.page === "compare",
    async () => (await import("./report/compare-page.js")).startComparePage(),
  );
  once(
    "page",
    () => state.page === "data",
    async () => (await import("./data/page.js")).startDataPage(),
  );
  await drawBanks();
}

start();
