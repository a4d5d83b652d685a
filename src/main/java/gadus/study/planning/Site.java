package gadus.study.planning;

import gadus.model.grid.IcesRectangle;

/** A rectangle that a search may close, with what closing it alone gains and costs. */
record Site(IcesRectangle rectangle, double gain, double valueEur, double seaKm2) {}
