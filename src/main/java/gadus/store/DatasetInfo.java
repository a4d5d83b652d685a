package gadus.store;

import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gadus.model.data.ImportReport;
import java.time.Instant;
import java.util.List;

/**
 * What is known of a dataset without reading its rows.
 *
 * @param kind as it was imported
 * @param servesAs the key of a scenario's {@code data} that takes it: a c-square layer is imported
 *     as effort, and serves as effort_pattern
 * @param chosen whether scenarios that name no dataset of its sort use it
 */
@JsonTypeName("Dataset")
public record DatasetInfo(
    String id,
    String kind,
    String servesAs,
    String name,
    Instant createdAt,
    boolean chosen,
    List<Integer> years,
    @JsonUnwrapped ImportReport report) {}
