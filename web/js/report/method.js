// The report's account of its method and its sources.

import { LIMITS } from "../answer/origins.js";
import { el, list } from "../dom.js";

const METHOD = [
  "A closure takes away the hours that a fleet fishes inside it, month by month, and a rule says where those hours go. The baseline is the same run with no new measures.",
  "Value at risk is what the closed ground lands in a year. A displaced hour earns at most what it earned before.",
  "Seabed impact follows the method of ICES. Each pass of a gear kills a share of the animals, and those that live longest recover slowest. The figure is the share of their weight that is missing once trawling and recovery balance.",
  "Cod follow a model of their whole life cycle on ICES rectangles (Andrews et al. 2006), held to the stock assessments.",
  "The catch of other fish comes from the area that trawls sweep, the share of fish in their path that they hold, and where the fish are (Piet et al. 2009). It drives the Large Fish Indicator (Speirs et al. 2016) and the size spectrum (Pope et al. 2006).",
];

const CREDITS = [
  "Andrews et al. (2006), Canadian Journal of Fisheries and Aquatic Sciences 63.",
  "Piet, van Hal and Greenstreet (2009), ICES Journal of Marine Science 66.",
  "Speirs, Greenstreet and Heath (2016), Ecological Modelling, doi:10.1016/j.ecolmodel.2015.10.032.",
  "Pope, Rice, Daan, Jennings and Gislason (2006), ICES Journal of Marine Science 63.",
  "Seabed method: the ICES Working Group on Fisheries Benthic Impact and Trade-offs.",
  "Starter effort is fitted to the VMS layers of ICES and to recorded landings, and starter fish to the ICES DATRAS surveys. Stock assessments and reference points: ICES.",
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
