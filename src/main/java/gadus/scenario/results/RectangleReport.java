package gadus.scenario.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything known of one rectangle.
 *
 * @param region the area of a cod stock, if it lies in one
 * @param year of the figures for trawls
 */
public record RectangleReport(
    String rectangle,
    @Nullable String region,
    double seaKm2,
    double shelfKm2,
    double depthM,
    int year,
    @JsonUnwrapped RectangleTrawling trawling,
    RectangleCod cod,
    List<String> notes) {}
