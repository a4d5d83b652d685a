// Mistakes that the type check must refuse. If one passes, as it would with an `any`, its directive fails the check.

import { get, getOfRun, send } from "../../../web/js/api.js";
import { editScenario } from "../../../web/js/scenario/edits.js";

/** @param {import("../../../web/js/types.js").Run} run */
export async function mistakes(run) {
  editScenario({ mesh_mm: { beam: 100 } });
  // @ts-expect-error: a mesh that the API does not take
  editScenario({ mesh_mm: { large_beam: 100 } });
  // @ts-expect-error: a field of a scenario
  await send("post", "/api/drafts", {}, { closures: [], displacment: "nearby" });
  // @ts-expect-error: a field of a closure
  editScenario({ closures: [{ id: "plaice-box", firstyear: 2027 }] });
  // @ts-expect-error: a route
  await get("/api/fleet");
  // @ts-expect-error: a parameter
  await getOfRun(run, "layers/{name}/values", { name: "ssb", yaer: 2030 });
  const results = await getOfRun(run, "results");
  return [
    results.species[0].removed_pct,
    // @ts-expect-error: a field of a reply
    results.species[0].removed_percent,
    // @ts-expect-error: no data is null, and must be allowed for
    results.species[0].removed_pct.toFixed(),
  ];
}
