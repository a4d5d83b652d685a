// Picks areas of a group by field and value, to close them, to put them in the baseline or only to show them.

import { openForm } from "../dialogs.js";
import { button, checkbox, el, field, fill, select } from "../dom.js";
import { count, counted } from "../format.js";
import { polygonsOf } from "../map/geography.js";
import { showPolygons } from "../map/view.js";
import { state, update } from "../state.js";
import { addClosures, entriesOf, siteOf } from "./edits.js";
import { areasOf, areasPicked, groupTitle, references, showReferences, valueOf } from "./groups.js";

/** @import { Child, Choice } from "../dom.js" */
/** @import { StoredClosure } from "../types.js" */

const SITE_FIELD = /^(site|site_?name|name)$/i;
const LONGEST_NAME = 200;
const STATUS_FIELD = /^status$/i;

/** In the place of a field's name, which never has a line break. */
const ONE_SITE = "\n";

/** @type {Choice[]} */
const USES = [
  ["close", "New closures"],
  ["baseline", "Closed already (baseline)"],
  ["reference", "Outlines to draw by"],
];

/** A tick box for each value of a field. @param {StoredClosure[]} areas @param {() => void} onChange */
function valueBoxes(areas, onChange) {
  const boxes = el("div", { class: "values", role: "group", "aria-label": "Values" });
  const inputs = () => [...boxes.querySelectorAll("input")];
  /** @param {string} label @param {boolean} checked */
  const tickAll = (label, checked) =>
    button(
      label,
      () => {
        for (const input of inputs()) input.checked = checked;
        onChange();
      },
      { class: "small" },
    );
  const panel = el(
    "div",
    { class: "stack" },
    boxes,
    el("div", { class: "row" }, tickAll("All", true), tickAll("None", false)),
  );
  /** @param {string} name @param {StoredClosure[]} ticked */
  function show(name, ticked) {
    const values = areas.map((area) => valueOf(area, name));
    panel.hidden = !name;
    fill(
      boxes,
      ...[...new Set(values)].sort(new Intl.Collator("en", { numeric: true }).compare).map((value) => {
        const checked = ticked.some((area) => valueOf(area, name) === value);
        const text = `${value || "(empty)"} (${count(values.filter((other) => other === value).length)})`;
        return checkbox(text, onChange, { value, checked }).label;
      }),
    );
    onChange();
  }
  return {
    panel,
    show,
    read: () =>
      inputs()
        .filter(({ checked }) => checked)
        .map(({ value }) => value),
  };
}

/**
 * @param {string} group @param {number[]} [replaced]  The places of closures that were picked from it before.
 * @param {...Child} report  What the import had to say.
 */
export function pickAreas(group, replaced = [], ...report) {
  const areas = areasOf(group);
  const before = entriesOf(state.scenario).filter((_, place) => replaced.includes(place));
  const ticked = before.length ? areas.filter(({ id }) => before.some(({ closure }) => closure.id === id)) : areas;
  const fields = [...new Set(areas.flatMap(({ properties }) => Object.keys(properties)))].filter(
    (name) => new Set(areas.map((area) => valueOf(area, name))).size > 1,
  );
  /** @type {Choice[]} */
  const fieldChoices = fields.map((name) => [name, name]);
  const total = el("strong", { role: "status" });
  const pick = () => ({ group, field: by.value, values: values.read() });
  const values = valueBoxes(areas, () => {
    total.textContent = `${count(areasPicked(pick()).length)} of ${counted(areas.length, "area")}`;
  });
  const by = select([["", "Take them all"], ...fieldChoices], (name) => values.show(name, areas));
  const siteBy = select([["", "Each area is a site"], [ONE_SITE, "All are one site"], ...fieldChoices]);
  const use = select(USES);
  siteBy.value = fields.find((name) => SITE_FIELD.test(name)) ?? "";
  if (before.length) {
    const naming = (/** @type {string} */ name) =>
      ticked.every((area) =>
        before.some(({ closure }) => closure.id === area.id && siteOf(closure) === siteName(area, name)),
      );
    siteBy.value = [siteBy.value, "", ONE_SITE, ...fields].find(naming) ?? siteBy.value;
  }
  use.value = before[0]?.inBaseline ? "baseline" : "close";
  const likely = [
    ...fields.filter((name) => STATUS_FIELD.test(name)),
    ...fields.filter((name) => SITE_FIELD.test(name)),
  ];
  const givesTicked = (/** @type {string} */ name) =>
    areasPicked({ group, field: name, values: ticked.map((area) => valueOf(area, name)) }).length === ticked.length;
  by.value = (ticked.length < areas.length ? [...likely, ...fields].find(givesTicked) : undefined) ?? likely[0] ?? "";
  values.show(by.value, ticked);

  /** @param {StoredClosure} area @param {string} name */
  function siteName(area, name) {
    return name === ONE_SITE ? group : (name && valueOf(area, name).trim()) || area.name;
  }

  function add() {
    const picked = areasPicked(pick());
    if (picked.length === 0) throw new Error("Tick at least one value.");
    update({ page: "map" });
    showPolygons(picked.flatMap(({ geometry }) => (geometry ? polygonsOf(geometry) : [])));
    if (use.value === "reference")
      return showReferences([...references().filter((other) => other.group !== group), pick()]);
    const closures = picked.map((area) => {
      const site = siteName(area, siteBy.value).slice(0, LONGEST_NAME);
      const terms = (before.find(({ closure }) => closure.id === area.id) ?? before[0])?.closure;
      const naming = siteBy.value === ONE_SITE ? { name: undefined, site } : { name: site, site: undefined };
      return { ...terms, id: area.id, ...naming };
    });
    addClosures(closures, use.value === "baseline", replaced);
  }

  openForm(
    groupTitle(group),
    before.length ? "Apply" : "Add",
    add,
    ...report,
    fields.length > 0 && field("Pick by", by),
    values.panel,
    total,
    el("div", { class: "pair" }, field("Use as", use), areas.length > 1 && field("Name the sites by", siteBy)),
  );
}
