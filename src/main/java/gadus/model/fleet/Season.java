package gadus.model.fleet;

import java.time.MonthDay;
import java.util.stream.IntStream;

/** The days from one date to another, both included. It may cross the new year. */
public record Season(MonthDay from, MonthDay to) {
  public static final Season ALL_YEAR = new Season(MonthDay.of(1, 1), MonthDay.of(12, 31));

  /** From dates written as MM-DD. */
  public static Season of(String from, String to) {
    return new Season(MonthDay.parse("--" + from), MonthDay.parse("--" + to));
  }

  /** As MM-DD. */
  public String fromText() {
    return from.toString().substring(2);
  }

  /** As MM-DD. */
  public String toText() {
    return to.toString().substring(2);
  }

  int firstDay() {
    return dayOfYear(from);
  }

  int lastDay() {
    return dayOfYear(to);
  }

  /** The day of the year is counted from 0. */
  public boolean contains(int day) {
    boolean begun = day >= firstDay();
    boolean notOver = day <= lastDay();
    return from.isAfter(to) ? begun || notOver : begun && notOver;
  }

  /** The share of a month's days that are in the season. */
  double shareOf(int month) {
    return IntStream.range(Months.firstDay(month), Months.firstDay(month + 1))
            .filter(this::contains)
            .count()
        / (double) Months.days(month);
  }

  /** 29 February counts as the 28th. */
  private static int dayOfYear(MonthDay date) {
    int month = date.getMonthValue() - 1;
    return Months.firstDay(month) + Math.min(date.getDayOfMonth(), Months.days(month)) - 1;
  }
}
