// What an import would make of each column, before anything is stored.

import { details, el, field, scrolling, select, table } from "../dom.js";
import { title } from "../format.js";
import { importReport } from "./datasets.js";

/** @typedef {import("../types.js").Reply<"post", "/api/datasets/{kind}/columns">} Preview */

/** The used columns come first. @param {Preview["tables"][number]} part */
function useTable({ file, columns }) {
  const used = columns
    .filter(({ role }) => role)
    .map(({ header, role, unit }) => [header, title(role ?? ""), unit ?? ""]);
  const unused = columns.filter(({ role }) => !role).map(({ header }) => header);
  const rows = unused.length > 0 ? [...used, [unused.join(", "), "Not used", ""]] : used;
  return table(`The columns of ${file}`, ["Column", "Read as", "Unit"], rows);
}

/**
 * @param {Preview} preview
 * @param {(role: string, header: string) => void} choose hears that the user gave a role to another column
 * @param {boolean} choosing whether the user has done so already
 */
export function columnCheck({ file, header, rows, columns, tables, report, problem }, choose, choosing) {
  /** @type {import("../dom.js").Choice[]} */
  const choices = [
    ["", "(none)"],
    ...header.filter(Boolean).map((name) => /** @type {[string, string]} */ ([name, name])),
  ];
  const fields = Object.entries(columns).map(([role, found]) => {
    const control = select(choices, (name) => choose(role, name));
    control.value = found ?? "";
    return field(`${title(role)} column`, control);
  });
  const roles = details("Choose other columns", el("div", { class: "grid" }, ...fields));
  roles.open = choosing || Boolean(problem);
  return [
    problem && el("p", { class: "problem", role: "status" }, problem),
    ...tables.map(useTable),
    fields.length > 0 && roles,
    rows.length > 0 && scrolling(table(`The first rows of ${file}`, header, rows.slice(0, 6))),
    report && details("The report of a trial import. Nothing is stored yet", ...importReport(report)),
  ];
}
