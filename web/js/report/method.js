// The report's account of its method and its sources.

import { LIMITS } from "../answer/origins.js";
import { el, list } from "../dom.js";

const METHOD = [
  "A closure takes away the hours that a gear fishes inside it, month by month. The displacement rule says where those hours go. The baseline is the same run with no measures.",
  "Cod follow a model of their whole life cycle on ICES rectangles (Andrews et al. 2006), fitted to the stock assessments. Its fishing mortality, the cod-model F, counts all gears and is scaled to the assessment.",
  "For all species, the swept-area F comes from the area that beam and otter trawls sweep, the share of fish in their path that they hold, and where the fish are (Piet et al. 2009). It is not scaled to an assessment.",
  "The change in swept-area F drives two models of the whole North Sea that are not spatial: the Large Fish Indicator (Speirs et al. 2016) and the size spectrum (Pope et al. 2006).",
];

const CREDITS = [
  "Andrews et al. (2006), Canadian Journal of Fisheries and Aquatic Sciences 63.",
  "Piet, van Hal and Greenstreet (2009), ICES Journal of Marine Science 66.",
  "Speirs, Greenstreet and Heath (2016), Ecological Modelling, doi:10.1016/j.ecolmodel.2015.10.032.",
  "Pope, Rice, Daan, Jennings and Gislason (2006), ICES Journal of Marine Science 63.",
  "Starter effort is fitted to Couce et al. (2020, Cefas), and starter fish to the ICES DATRAS surveys. Stock assessments and reference points: ICES.",
  "Built-in depth, temperature and wind: NOAA. Coastline: Natural Earth. Map colours: ColorBrewer, by Cynthia Brewer.",
];

export const methodSection = () =>
  el(
    "section",
    { class: "stack" },
    el("h2", {}, "Method"),
    ...METHOD.map((text) => el("p", {}, text)),
    el("h2", {}, "Limits"),
    list(LIMITS),
    el("h2", {}, "Credits"),
    list(CREDITS),
  );
