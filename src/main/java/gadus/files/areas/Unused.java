package gadus.files.areas;

import gadus.files.upload.Tally;

/** Names, in the report, what a list or a table of areas holds and no area rests on. */
final class Unused {
  private Unused() {}

  static void words(Tally tally, String where, String words) {
    tally.unused("Words", words + " (" + where + ")");
  }

  /** The notes and totals that a pass over a table set aside. */
  static void rows(Tally tally, String where, Tally pass) {
    pass.report()
        .skipped()
        .forEach(
            rows ->
                tally.unused("Rows", rows.reason() + " (" + rows.rows() + " in " + where + ")"));
    pass.report().warnings().stream()
        .filter(warning -> !warning.startsWith("Columns"))
        .forEach(tally::warn);
  }
}
