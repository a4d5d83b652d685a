package gadus.files.grids;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joda.time.DateTime;
import org.joda.time.DateTimeZone;
import org.joda.time.chrono.JulianChronology;

/** A time axis under the CF conventions: "UNIT since DATE", in one of their calendars. */
final class CfTime {
  private static final Pattern UNITS =
      Pattern.compile(
          "(\\w+) +(?:since|after|from) +(\\d{1,4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?"
              + "(?:[ t]+(\\d\\d?)(?::(\\d\\d?))?)?.*");
  private static final LocalDate FIRST_GREGORIAN_DAY = LocalDate.of(1582, 10, 15);

  private CfTime() {}

  static boolean isTime(String units) {
    return UNITS.matcher(units.strip().toLowerCase(Locale.ROOT)).matches();
  }

  /** Throws IllegalArgumentException for a unit or calendar that CF does not have. */
  static LocalDate date(double value, String units, String calendar) {
    Matcher since = UNITS.matcher(units.strip().toLowerCase(Locale.ROOT));
    if (!since.matches() || !Double.isFinite(value)) {
      throw new IllegalArgumentException("the time " + value + " " + units + " is no date");
    }
    int year = number(since, 2, 0);
    int month = number(since, 3, 1);
    int day = number(since, 4, 1);
    String unit = since.group(1).replaceFirst("(?<=..)s$", "");
    if (unit.matches("month|year|yr")) {
      double months = value * (unit.equals("month") ? 1 : 12) + (day - 1) / 31.0;
      return YearMonth.of(year, month).plusMonths((long) Math.floor(months + 1e-6)).atDay(15);
    }
    double clock = (number(since, 5, 0) + number(since, 6, 0) / 60.0) / 24;
    long days = (long) Math.floor(value / perDay(unit) + clock + 1e-6);
    return switch (calendar.strip().toLowerCase(Locale.ROOT)) {
      case "proleptic_gregorian" -> LocalDate.of(year, month, day).plusDays(days);
      case "", "standard", "gregorian" -> mixed(year, month, day).plusDays(days);
      case "julian" -> {
        DateTime date = julian(year, month, day).plusDays(Math.toIntExact(days));
        yield clamped(date.getYear(), date.getMonthOfYear(), date.getDayOfMonth());
      }
      case "noleap", "365_day" -> likeYear(2001, year, month, day, days);
      case "all_leap", "366_day" -> likeYear(2000, year, month, day, days);
      case "360_day" -> {
        long all = (year * 12L + month - 1) * 30 + day - 1 + days;
        yield clamped(
            Math.floorDiv(all, 360), Math.floorMod(all, 360) / 30 + 1, Math.floorMod(all, 30) + 1);
      }
      default -> throw new IllegalArgumentException("the calendar " + calendar + " is not known");
    };
  }

  private static int number(Matcher match, int group, int otherwise) {
    return match.group(group) == null ? otherwise : Integer.parseInt(match.group(group));
  }

  private static double perDay(String unit) {
    return switch (unit) {
      case "week" -> 1.0 / 7;
      case "day", "d" -> 1;
      case "hour", "hr", "h" -> 24;
      case "minute", "min" -> 1440;
      case "second", "sec", "s" -> 86_400;
      case "millisecond", "ms" -> 86_400e3;
      case "microsecond", "us" -> 86_400e6;
      case "nanosecond", "ns" -> 86_400e9;
      default -> throw new IllegalArgumentException("the time unit " + unit + " is not known");
    };
  }

  /** The standard calendar is Julian before 1582. Year 0 marks a climatology, and has no shift. */
  private static LocalDate mixed(int year, int month, int day) {
    LocalDate date = LocalDate.of(year, month, day);
    return year == 0 || !date.isBefore(FIRST_GREGORIAN_DAY)
        ? date
        : LocalDate.ofEpochDay(Math.floorDiv(julian(year, month, day).getMillis(), 86_400_000));
  }

  private static DateTime julian(int year, int month, int day) {
    return new DateTime(year, month, day, 0, 0, JulianChronology.getInstance(DateTimeZone.UTC));
  }

  /** In a calendar whose every year is like the model year. */
  private static LocalDate likeYear(int model, int year, int month, int day, long days) {
    LocalDate start = LocalDate.of(model, month, day);
    long all = start.getDayOfYear() - 1 + days;
    LocalDate inYear = LocalDate.ofYearDay(model, Math.floorMod(all, start.lengthOfYear()) + 1);
    return clamped(
        year + Math.floorDiv(all, start.lengthOfYear()),
        inYear.getMonthValue(),
        inYear.getDayOfMonth());
  }

  private static LocalDate clamped(long year, int month, int day) {
    YearMonth real = YearMonth.of(Math.toIntExact(year), month);
    return real.atDay(Math.min(day, real.lengthOfMonth()));
  }
}
