// Builds elements. Strings become text nodes, never markup, so a user's text stays text.

/** @typedef {Node | string | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => void)>} Attributes */
/** @typedef {[value: string, label: string]} Choice */

/**
 * A function is a listener (`onclick`); an attribute that is false or undefined is left out.
 * @template {Element} E
 * @param {E} element @param {Attributes} attributes @param {Child[]} children
 */
function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...present(children));
  return element;
}

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag @param {Attributes} [attributes] @param {...Child} children
 */
export function el(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Attributes} [attributes] @param {...Child} children */
export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Replaces an element's content. The keyboard stays on the control with the same `data-key`.
 * @param {Element} parent @param {...Child} children
 */
export function fill(parent, ...children) {
  const focused = document.activeElement;
  const key = parent.contains(focused) && focused?.getAttribute("data-key");
  parent.replaceChildren(...present(children));
  const again = key && parent.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (again instanceof HTMLElement) again.focus({ preventScroll: true });
}

/** @param {Child} label @param {() => unknown} onclick @param {Attributes} [attributes] */
export function button(label, onclick, attributes = {}) {
  return el("button", { type: "button", onclick: () => onclick(), ...attributes }, label);
}

let fieldCount = 0;

/** A control under its label. @param {string} label @param {HTMLElement} control @param {Child} [help] */
export function field(label, control, help) {
  control.id ||= `field-${++fieldCount}`;
  if (help) control.setAttribute("aria-describedby", `${control.id}-help`);
  return el(
    "div",
    { class: "field" },
    el("label", { for: control.id }, label),
    control,
    help && el("small", { id: `${control.id}-help` }, help),
  );
}

/** @param {Choice[]} choices */
export const options = (choices) => choices.map(([value, label]) => el("option", { value }, label));

/** @param {Choice[]} choices @param {(value: string) => unknown} [onChange] @param {Attributes} [attributes] */
export function select(choices, onChange, attributes = {}) {
  const control = el("select", attributes, ...options(choices));
  control.addEventListener("change", () => onChange?.(control.value));
  return control;
}

/** @param {string} text @param {(checked: boolean) => void} [onChange] @param {Attributes} [attributes] */
export function checkbox(text, onChange, attributes = {}) {
  const input = el("input", { type: "checkbox", ...attributes });
  input.addEventListener("change", () => onChange?.(input.checked));
  return { input, label: el("label", { class: "check" }, input, text) };
}

/** @param {string} text */
export const note = (text) => el("p", { class: "note" }, text);

/** @param {Child[]} items @param {string} [className] */
export const list = (items, className) =>
  el("ul", { class: className }, ...present(items).map((item) => el("li", {}, item)));

/** @param {string} summary @param {...Child} children */
export const details = (summary, ...children) => el("details", {}, el("summary", {}, summary), ...children);

/**
 * Each row's first cell heads it. A heading may be a finished cell.
 * @param {string} caption @param {(string | HTMLElement)[]} headings @param {Child[][]} rows
 */
export function table(caption, headings, rows) {
  const head = headings.map((text) => (typeof text === "string" ? el("th", { scope: "col" }, text) : text));
  const body = rows.map(([first, ...rest]) =>
    el("tr", {}, el("th", { scope: "row" }, first), ...rest.map((cell) => el("td", {}, cell))),
  );
  return el("table", {}, el("caption", {}, caption), el("thead", {}, el("tr", {}, ...head)), el("tbody", {}, ...body));
}

/** A few labelled figures. @param {[label: string, value: Child][]} pairs */
export const facts = (pairs) =>
  el(
    "dl",
    { class: "facts" },
    ...pairs.flatMap(([label, value]) => (value ? [el("dt", {}, label), el("dd", {}, value)] : [])),
  );

/** Lets a wide table scroll, by keyboard too. @param {HTMLTableElement} wide */
export const scrolling = (wide) =>
  el("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": wide.caption?.textContent ?? "" }, wide);

/** Saves a file from the browser. @param {Blob} blob @param {string} name */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Saves a reply under the name that the server gave it. @param {Response} response */
export async function downloadReply(response) {
  const header = response.headers.get("Content-Disposition") ?? "";
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(header)?.[1];
  const name = encoded ? decodeURIComponent(encoded) : /filename="([^"]+)"/.exec(header)?.[1];
  download(await response.blob(), name ?? "gadus-export");
}
