package gadus.files.datasets;

import gadus.files.tables.Row;
import gadus.files.upload.Tally;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warns when two tables, whose rows are added up, seem to describe the same fishing. */
final class Overlaps {
  private final Tally tally;
  private final String what;
  private final Map<List<Object>, String> firstTable = new HashMap<>();

  /** What is shared, as in "effort for the same years, gears and rectangles". */
  Overlaps(Tally tally, String what) {
    this.tally = tally;
    this.what = what;
  }

  void check(Row row, Object... key) {
    String table = row.header().table().name();
    String earlier = firstTable.putIfAbsent(List.of(key), table);
    if (earlier != null && !earlier.equals(table)) {
      tally.warn(
          "%s and %s give %s, and they were added up. If they describe the same vessels, those are counted twice"
              .formatted(earlier, table, what));
    }
  }
}
