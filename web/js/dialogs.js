// Dialogs, and the notices in the corner of the page.

import { button, byId, el } from "./dom.js";

const NOTICE_MS = 6000;

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** A problem stays until it is dismissed. @param {string} text */
export function notify(text, problem = false) {
  const notices = byId("notices");
  [...notices.children].find((old) => old.firstChild?.textContent === text)?.remove();
  const notice = el("div", { class: problem ? "notice problem" : "notice" }, el("span", {}, text));
  notice.append(button("×", () => notice.remove(), { class: "icon", "aria-label": "Dismiss" }));
  notices.append(notice);
  if (!problem) setTimeout(() => notice.remove(), NOTICE_MS);
  return notice;
}

/** @param {string} title @param {...import("./dom.js").Child} content */
export function openDialog(title, ...content) {
  const dialog = el("dialog", { "aria-label": title, onclose: () => dialog.remove() });
  const close = button("×", () => dialog.close(), { class: "icon close", "aria-label": "Close" });
  dialog.append(el("h2", {}, title), el("div", { class: "stack" }, ...content), close);
  document.body.append(dialog);
  dialog.showModal();
  // The focus may have gone to a control far down a long dialog.
  dialog.scrollTo(0, 0);
  return dialog;
}

/**
 * A form that shows why its action failed, and keeps what was typed.
 * @param {string} submitLabel @param {() => unknown} action @param {...import("./dom.js").Child} content
 */
export function form(submitLabel, action, ...content) {
  const problem = el("p", { class: "problem", role: "alert" });
  const submit = el("button", { class: "primary" }, submitLabel);
  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (submit.ariaDisabled) return;
    problem.textContent = "";
    submit.ariaDisabled = "true";
    try {
      await action();
    } catch (error) {
      problem.textContent = messageOf(error);
    } finally {
      submit.ariaDisabled = null;
    }
  }
  return el("form", { class: "stack", onsubmit }, ...content, problem, el("div", { class: "row" }, submit));
}

/**
 * A dialog that closes once its action succeeds.
 * @param {string} title @param {string} submitLabel @param {() => unknown} action
 * @param {...import("./dom.js").Child} content
 */
export function openForm(title, submitLabel, action, ...content) {
  const dialog = openDialog(
    title,
    form(
      submitLabel,
      async () => {
        await action();
        dialog.close();
      },
      ...content,
    ),
  );
  return dialog;
}
