import { byId, el } from "../dom.js";
import { datasetList } from "./datasets.js";
import { downloadPanel } from "./download.js";
import { uploadForm } from "./upload.js";

export function startDataPage() {
  byId("page-data").append(
    el(
      "div",
      { class: "columns" },
      el(
        "section",
        { class: "stack edits" },
        el("h2", {}, "Import data"),
        el("div", { class: "card" }, uploadForm()),
        el("h2", {}, "Download public data"),
        downloadPanel(),
      ),
      el("section", { class: "stack" }, el("h2", {}, "Datasets"), datasetList()),
    ),
  );
}
