package gadus.files.grids;

import static gadus.files.grids.CfValues.text;

import gadus.files.upload.Tally;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;

/** The days that each step of a time axis stands for (CF conventions, 7.1 and 7.4). */
final class CfPeriods {
  /** A climatology is dated in year 0 or 1, and is stored under this one. */
  private static final int CLIMATOLOGY_YEAR = 2000;

  private static final int SHORTEST_MONTH_DAYS = 28;
  private static final int TWO_MONTHS_DAYS = 56;
  private static final int LONGEST_YEAR_DAYS = 366;

  /** Days of one month, both included, and the step of the axis that gives their values. */
  record Period(int step, LocalDate first, LocalDate last) {
    static Period month(int step, YearMonth month) {
      return new Period(step, month.atDay(1), month.atEndOfMonth());
    }
  }

  private CfPeriods() {}

  /** Bounds win over the stamps, which some models put at the end of the time that they average. */
  static List<Period> of(
      NetcdfFile netcdf, Variable time, double[] stamps, String where, Tally tally)
      throws IOException {
    DoubleFunction<LocalDate> date =
        value -> CfTime.date(value, text(time, "units"), text(time, "calendar"));
    double[] bounds = bounds(netcdf, time);
    List<LocalDate> days = Arrays.stream(stamps).mapToObj(date).toList();
    // Times a month or more apart are monthly means, whichever day the file stamps them with.
    boolean monthly = days.size() > 1 && daysApart(days.get(0), days.get(1)) >= SHORTEST_MONTH_DAYS;
    List<Period> periods = new ArrayList<>();
    for (int step = 0; step < stamps.length; step++) {
      LocalDate day = days.get(step);
      long span = 0;
      if (bounds.length > 0) {
        double from = Math.min(bounds[2 * step], bounds[2 * step + 1]);
        double to = Math.max(bounds[2 * step], bounds[2 * step + 1]);
        span = daysApart(date.apply(from), date.apply(to));
        // Bounds that span years are a climatology's, whose stamp gives its month.
        day = span > LONGEST_YEAR_DAYS ? day : date.apply((from + to) / 2);
        if (span >= TWO_MONTHS_DAYS && span <= LONGEST_YEAR_DAYS) {
          tally.warn(
              where + " has means over several months. Each of those months was given the mean");
          int months = (int) Math.round(span / 30.4);
          for (int i = 0; i < months; i++) {
            LocalDate middle = date.apply(from + (to - from) * (i + 0.5) / months);
            periods.add(Period.month(step, YearMonth.from(dated(middle))));
          }
          continue;
        }
      }
      periods.add(
          monthly || span >= SHORTEST_MONTH_DAYS - 1
              ? Period.month(step, YearMonth.from(dated(day)))
              : new Period(step, dated(day), dated(day)));
    }
    return periods;
  }

  private static double[] bounds(NetcdfFile netcdf, Variable time) throws IOException {
    for (Variable other : netcdf.getVariables()) {
      if (other.getShortName().equals(text(time, "bounds"))
          && other.getRank() == 2
          && other.getShape(0) == time.getSize()
          && other.getShape(1) == 2
          && other.getDataType().isNumeric()) {
        double[] bounds = (double[]) other.read().get1DJavaArray(double.class);
        String units = text(other, "units");
        boolean usable =
            (units.isEmpty() || units.equals(text(time, "units")))
                && Arrays.stream(bounds).allMatch(value -> Math.abs(value) < 1e19)
                && Arrays.stream(bounds).anyMatch(value -> value != bounds[0]);
        return usable ? bounds : new double[0];
      }
    }
    return new double[0];
  }

  private static long daysApart(LocalDate one, LocalDate other) {
    return Math.abs(ChronoUnit.DAYS.between(one, other));
  }

  private static LocalDate dated(LocalDate day) {
    return day.getYear() <= 1 ? day.withYear(CLIMATOLOGY_YEAR) : day;
  }
}
