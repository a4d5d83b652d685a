// Tells whoever opens a stored scenario that an upgrade has changed its figures, from what and why.

import { get } from "../api.js";
import { details, el, fill, list, table } from "../dom.js";
import { compact, known, percent, whole } from "../format.js";
import { state, watch } from "../state.js";

/** @param {number | null} value @param {string} unit */
function amount(value, unit) {
  if (unit === "%" || !known(value)) return percent(value);
  if (unit === "€") return `€${compact(value)}`;
  return unit ? whole(value, unit) : String(value);
}

/** @param {string} id */
async function folds(id) {
  const { earlier } = await get("/api/scenarios/{id}/earlier", { id });
  const address = `/api/scenarios/${encodeURIComponent(id)}/earlier`;
  return earlier
    .filter(({ figures_changed }) => figures_changed > 0)
    .map(({ provenance, computed_at, reasons, changes }) =>
      details(
        `These figures have changed since Gadus ${provenance.version}`,
        changes.length > 0 &&
          table(
            `The stored scenario on ${new Date(computed_at).toLocaleDateString("en-GB", { dateStyle: "long" })}, and now`,
            ["Figure", "Then", "Now"],
            changes.map((one) => [one.title, amount(one.earlier, one.unit), amount(one.now, one.unit)]),
          ),
        list(reasons),
        el("a", { href: address, download: "earlier-results.json" }, "Download all the earlier results"),
      ),
    );
}

export function upgradeNotice() {
  const notice = el("div", { class: "upgrade", role: "status", hidden: true });
  watch(["saved"], async () => {
    const { saved } = state;
    notice.hidden = true;
    // A scenario that cannot be read or run is reported where its answer would be.
    const found = saved?.revision ? await folds(saved.id).catch(() => []) : [];
    if (saved !== state.saved) return;
    fill(notice, ...found);
    notice.hidden = found.length === 0;
  });
  return notice;
}
