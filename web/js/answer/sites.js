// The sites tab: a table of them, one site in full, and the terms of the present value.

import { openForm } from "../dialogs.js";
import { button, el, field, fill, note, select } from "../dom.js";
import { count } from "../format.js";
import { closurePolygons } from "../map/geography.js";
import { showPolygons } from "../map/view.js";
import { editScenario } from "../scenario/edits.js";
import { state, update } from "../state.js";
import { appraisalText, rankedSites, siteDetail, siteTable } from "./site-tables.js";
import { watchTab } from "./tab.js";

/** @import { Results, Run, Site } from "../types.js" */

const MOST_LISTED = 12;
const CURRENCIES = ["EUR", "GBP", "NOK", "DKK", "SEK", "USD"];

/** Gadus has no exchange rates of its own: they would be out of date. @param {Results["appraisal"]} appraisal */
function askForAppraisal(appraisal) {
  const rate = el("input", {
    type: "number",
    min: 0,
    step: "any",
    required: true,
    value: appraisal.discount_rate_pct ?? "",
  });
  const years = el("input", { type: "number", min: 1, required: true, value: appraisal.years });
  const exchange = el("input", { type: "number", min: 0.0001, step: "any", required: true });
  /** @param {string} code */
  function showRate(code) {
    exchange.disabled = code === "EUR";
    exchange.value = code === appraisal.currency ? String(appraisal.currency_per_eur) : code === "EUR" ? "1" : "";
  }
  const currency = select(
    [...new Set([...CURRENCIES, appraisal.currency])].map((code) => [code, code]),
    showRate,
  );
  showRate((currency.value = appraisal.currency));
  const apply = () =>
    editScenario({
      appraisal: {
        discount_rate_pct: rate.valueAsNumber,
        years: years.valueAsNumber,
        currency: currency.value,
        currency_per_eur: exchange.valueAsNumber,
      },
    });
  openForm(
    "Present value and currency",
    "Apply",
    apply,
    el("div", { class: "pair" }, field("Discount rate, %", rate), field("Years counted", years)),
    el("div", { class: "pair" }, field("Currency", currency), field("One euro is worth", exchange)),
  );
}

/** @param {Run} run @param {Site} site */
export const sitePolygons = ({ scenario }, site) =>
  site.closures.flatMap((index) => closurePolygons(scenario.closures[index]));

export function sitesTab() {
  const panel = el("div", { class: "stack" });
  let listsAll = false;
  /** @param {Run} run */
  function show(run) {
    const { results } = run;
    const { sites, sites_total } = results;
    if (!sites_total) return fill(panel, el("p", {}, "Close an area to see its figures here."));
    const chosen = sites.length === 1 ? sites[0] : (sites.find(({ name }) => name === state.site) ?? sites_total);
    /** @param {Site} site */
    const opener = (site) =>
      button(
        site.name,
        () => {
          update({ site: site === chosen ? "" : site.name });
          showPolygons(sitePolygons(run, site === chosen ? (sites_total ?? site) : site));
          panel.querySelector(".card")?.scrollIntoView({ block: "nearest" });
        },
        { class: "link", "aria-pressed": String(site === chosen), "data-key": `site-${site.name}` },
      );
    const listAll = () => {
      listsAll = true;
      show(run);
    };
    fill(
      panel,
      siteTable(results, rankedSites(results).slice(0, listsAll ? undefined : MOST_LISTED), opener),
      !listsAll &&
        sites.length > MOST_LISTED &&
        el("p", {}, button(`List all ${count(sites.length)} sites`, listAll, { class: "link" })),
      el(
        "div",
        { class: "row spread" },
        note(`${appraisalText(results)}${sites.length > 1 ? " The total counts overlaps once." : ""}`),
        button("Rate and currency…", () => askForAppraisal(results.appraisal), {
          class: "small edits",
          "data-key": "appraisal",
        }),
      ),
      el("div", { class: "card stack" }, el("h3", {}, chosen.name), ...siteDetail(results, chosen)),
    );
  }
  watchTab("sites", ["site"], show);
  return panel;
}
