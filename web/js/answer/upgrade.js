import { el } from "../dom.js";

export const upgradeNotice = () => el("div");
