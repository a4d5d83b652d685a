package gadus.model.data;

import java.util.List;

/** What became of an import's rows. */
public record ImportReport(
    long rowsRead, long rowsUsed, List<Skipped> skipped, List<String> warnings) {
  public ImportReport {
    skipped = List.copyOf(skipped);
    warnings = List.copyOf(warnings);
  }

  public record Skipped(String reason, long rows) {}
}
