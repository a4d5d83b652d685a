package gadus.files.upload;

import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.data.ImportReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Builds an import's report. Every row that is read is either used or skipped for a reason. */
public final class Tally {
  private static final int MOST_LINES = 60;

  private final Map<String, Long> skipped = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Repeated> repeated = new LinkedHashMap<>();
  private final Map<String, Set<String>> named = new LinkedHashMap<>();
  private long read;

  private static final class Repeated {
    final String first;
    int times;

    Repeated(String first) {
      this.first = first;
    }
  }

  public void read(long rows) {
    read += rows;
  }

  public long rowsRead() {
    return read;
  }

  public void skip(String reason) {
    skip(reason, 1);
  }

  public void skip(String reason, long rows) {
    if (rows > 0) {
      boolean room = skipped.size() < MOST_LINES || skipped.containsKey(reason);
      skipped.merge(room ? reason : "other reasons", rows, Long::sum);
    }
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /**
   * Names a part of the upload that was not used. Those of one sort, such as "Columns" or "Files",
   * share a warning.
   */
  public void unused(String sort, String name) {
    warnOfName(sort + " not used", name);
  }

  /** One warning for something that is true of several columns or words, which it then lists. */
  public void warnOfName(String warning, String name) {
    Set<String> names = named.computeIfAbsent(warning, key -> new LinkedHashSet<>());
    if (names.size() < Limits.COLUMNS) {
      names.add("'" + Words.shorten(name, 200) + "'");
    }
  }

  /** One warning for something that many rows may share, with their count and the first of them. */
  public void warnOfRow(String warning, Supplier<String> example) {
    repeated.computeIfAbsent(warning, key -> new Repeated(example.get())).times++;
  }

  /** The error for an import with nothing in it, giving the reasons. */
  public BadInputException nothingUsable(List<InputFile> files, String wanted) {
    String reasons =
        skipped.entrySet().stream()
            .map(entry -> entry.getKey() + " (" + Words.count(entry.getValue()) + ")")
            .collect(Collectors.joining("; ", ". Skipped: ", ""));
    return new BadInputException(
        "nothing-usable",
        names(files) + ": found no " + wanted + (skipped.isEmpty() ? "" : reasons));
  }

  public static String names(List<InputFile> files) {
    return Words.shorten(
        files.stream().map(InputFile::name).collect(Collectors.joining(", ")), 200);
  }

  public ImportReport report() {
    List<String> lines = new ArrayList<>();
    repeated.forEach(
        (warning, rows) ->
            lines.add(
                "%s (%s %s; first: %s)"
                    .formatted(
                        warning,
                        Words.count(rows.times),
                        rows.times == 1 ? "row" : "rows",
                        rows.first)));
    warnings.stream().limit(MOST_LINES).forEach(lines::add);
    if (warnings.size() > MOST_LINES) {
      lines.add("There are " + (warnings.size() - MOST_LINES) + " more warnings like these");
    }
    named.forEach((warning, names) -> lines.add(warning + ": " + String.join(", ", names)));
    return new ImportReport(
        read,
        read - skipped.values().stream().mapToLong(Long::longValue).sum(),
        skipped.entrySet().stream()
            .map(entry -> new ImportReport.Skipped(entry.getKey(), entry.getValue()))
            .toList(),
        lines);
  }
}
