// Has the server download public data and import it.

import { get, pause, send } from "../api.js";
import { loadClosures } from "../catalogue.js";
import { form, messageOf } from "../dialogs.js";
import { el, field, fill, note, select } from "../dom.js";
import { count } from "../format.js";
import { admit } from "./datasets.js";

/** @typedef {import("../types.js").Reply<"get", "/api/sources">["sources"]} Sources */

const POLL_MS = 1000;

/** @param {Sources} sources */
function downloadForm(sources) {
  const about = el("span");
  const inputs = {
    years: el("input"),
    survey: el("input", { placeholder: "NS-IBTS" }),
    quarters: el("input", { placeholder: "1, 3" }),
  };
  const fields = {
    years: field("Years", inputs.years),
    survey: field("Survey", inputs.survey),
    quarters: field("Quarters", inputs.quarters),
  };
  const parameters = el("div", { class: "grid" });
  const [progress, outcome] = [el("div", { role: "status" }), el("div")];
  const choice = select(
    sources.map(({ id, title }) => [id, title]),
    describe,
  );

  /** @param {string} id */
  function describe(id) {
    const source = sources.find((one) => one.id === id) ?? sources[0];
    about.textContent = source.about;
    Object.values(inputs).forEach((input) => (input.value = ""));
    inputs.years.placeholder = source.default_years;
    fill(parameters, ...Object.entries(fields).map(([name, control]) => source.parameters.includes(name) && control));
  }

  async function download() {
    fill(outcome);
    const quarters = inputs.quarters.value
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(Number);
    if (quarters.some(Number.isNaN)) throw new Error("Write the quarters as numbers, such as 1, 3.");
    let job = await send(
      "post",
      "/api/fetches",
      {},
      {
        source: choice.value,
        years: inputs.years.value.trim() || undefined,
        survey: inputs.survey.value.trim() || undefined,
        quarters: quarters.length > 0 ? quarters : undefined,
      },
    );
    while (job.state === "running") {
      fill(progress, el("label", { class: "progress" }, job.progress || "Downloading…", el("progress")));
      await pause(POLL_MS);
      job = await get("/api/fetches/{id}", { id: job.id });
    }
    if (job.error) throw new Error(job.error);
    if (job.dataset) {
      fill(outcome, await admit(job.dataset));
    } else if (job.areas) {
      const done = `${count(job.areas.closures.length)} areas were stored. You can now add them on the map.`;
      fill(outcome, el("p", { class: "card done", role: "status" }, done));
      await loadClosures();
    }
  }

  describe(choice.value);
  return [
    form(
      "Download",
      () => download().finally(() => fill(progress)),
      field("Source", choice, about),
      parameters,
      progress,
    ),
    outcome,
  ];
}

export function downloadPanel() {
  const panel = el("div", { class: "card stack" });
  get("/api/sources").then(
    ({ sources }) => fill(panel, ...downloadForm(sources)),
    (error) => fill(panel, note(messageOf(error))),
  );
  return panel;
}
