// Starts a long computation on the server, shows its progress, and lets it be cancelled.

import { get, pause, send } from "../api.js";
import { messageOf } from "../dialogs.js";
import { button, el, fill, note } from "../dom.js";

/** @import { Job, Jobs, Scenario } from "../types.js" */

const POLL_MS = 600;

/**
 * One job at a time: starting another gives up the last.
 * @template {keyof Jobs} K
 * @param {K} kind @param {string} doing  What is shown beside the progress bar.
 */
export function jobRunner(kind, doing) {
  const bar = el("progress");
  const text = el("span");
  const working = el(
    "div",
    { class: "row spread" },
    el("label", { class: "progress" }, text, bar),
    button("Cancel", () => stop("Cancelled."), { class: "small" }),
  );
  const status = el("div", { role: "status" });
  /** @type {object | null} */
  let current = null;
  /** @type {Promise<unknown>} */
  let followed = Promise.resolve();

  /** @param {import("../dom.js").Child} [content] */
  function settle(content) {
    current = null;
    fill(status, content);
  }

  /** @param {string} [reason] */
  const stop = (reason) => settle(reason && note(reason));

  /** @param {object} mine @param {Job} started */
  async function follow(mine, started) {
    let job = started;
    while (job.state === "queued" || job.state === "running") {
      if (current !== mine) return void (await send("post", "/api/jobs/{id}/cancel", { id: job.id }));
      text.textContent =
        job.state === "queued" ? "Waiting for other jobs…" : `${doing}… ${Math.floor(100 * job.progress)}%`;
      bar.value = job.progress;
      await pause(POLL_MS);
      job = await get("/api/jobs/{id}", { id: job.id });
    }
    if (job.state !== "done") throw new Error(job.error ?? "The job was cancelled elsewhere.");
    return /** @type {Promise<Jobs[K]["result"]>} */ (get("/api/jobs/{id}/result", { id: job.id }));
  }

  /** Gives the result, or nothing when the job fails or is given up. @param {Scenario} scenario @param {Jobs[K]["settings"]} settings */
  async function start(scenario, settings) {
    const mine = (current = {});
    text.textContent = `${doing}…`;
    bar.removeAttribute("value");
    fill(status, working);
    try {
      // The same question gives the same job, so the last one's cancellation must come first.
      const outcome = followed
        .then(() => send("post", "/api/jobs", {}, { kind, scenario, settings }))
        .then((job) => follow(mine, job));
      followed = outcome.catch(() => null);
      const result = await outcome;
      if (current !== mine) return undefined;
      settle();
      return result;
    } catch (error) {
      if (current === mine) settle(el("p", { class: "problem" }, messageOf(error)));
      return undefined;
    }
  }

  return { status, start, stop };
}
