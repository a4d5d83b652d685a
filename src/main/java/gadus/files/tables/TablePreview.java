package gadus.files.tables;

import gadus.model.data.ImportReport;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an import would make of some tables. The first four fields describe the first table.
 *
 * @param columns each role that the importer reads, and the header found for it or null
 * @param tables what each column was used for; tables that were read alike are given once
 * @param report null when the import would be refused
 * @param problem why it would be refused, else null
 */
public record TablePreview(
    String file,
    List<String> header,
    List<List<String>> rows,
    Map<String, @Nullable String> columns,
    List<Columns> tables,
    @Nullable ImportReport report,
    @Nullable String problem) {

  /** The columns under one header. */
  public record Columns(String file, List<Use> columns) {}

  /** The role is null for a column that is not used, and the unit for one that has none. */
  public record Use(String header, @Nullable String role, @Nullable String unit) {}
}
