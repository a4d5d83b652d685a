package gadus.files.tables;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The top of a table, for mapping its columns by hand.
 *
 * @param columns each role that the importer reads, and the header found for it or null
 */
public record TablePreview(
    String file,
    List<String> header,
    List<List<String>> rows,
    Map<String, @Nullable String> columns) {}
