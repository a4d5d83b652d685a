package gadus.model.sweptarea;

import gadus.model.fleet.Months;

/** How often the survivors spread out again over the rectangles. */
public enum Redistribution {
  YEARLY(1),
  QUARTERLY(4),
  MONTHLY(12),
  WEEKLY(52);

  private final int periods;

  Redistribution(int periods) {
    this.periods = periods;
  }

  int periods() {
    return periods;
  }

  /** The share of a month's hours that falls in a period. */
  double shareOfMonth(int period, int month) {
    double from = Math.max(firstDay(period), Months.firstDay(month));
    double to = Math.min(firstDay(period + 1), Months.firstDay(month + 1));
    return Math.max(0, to - from) / Months.days(month);
  }

  private double firstDay(int period) {
    return Months.COUNT % periods == 0
        ? Months.firstDay(period * Months.COUNT / periods)
        : period * (double) Months.DAYS_IN_YEAR / periods;
  }
}
