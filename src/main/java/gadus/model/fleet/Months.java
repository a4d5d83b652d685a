package gadus.model.fleet;

import java.time.Month;
import java.util.function.IntToDoubleFunction;

/** The calendar of the effort field: 365 days, with months and days counted from 0. */
public final class Months {
  public static final int COUNT = 12;
  public static final int DAYS_IN_YEAR = 365;

  private Months() {}

  /** Month 12 gives the day after the last. */
  public static int firstDay(int month) {
    return month == COUNT ? DAYS_IN_YEAR : Month.of(month + 1).firstDayOfYear(false) - 1;
  }

  public static int days(int month) {
    return Month.of(month + 1).length(false);
  }

  public static double shareOfYear(int month) {
    return days(month) / (double) DAYS_IN_YEAR;
  }

  /** Over the days of the year. */
  public static double mean(IntToDoubleFunction inMonth) {
    double sum = 0;
    for (int month = 0; month < COUNT; month++) {
      sum += days(month) * inMonth.applyAsDouble(month);
    }
    return sum / DAYS_IN_YEAR;
  }
}
