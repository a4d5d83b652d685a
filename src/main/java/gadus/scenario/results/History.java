package gadus.scenario.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The recorded effort of each year, and the swept-area F that it puts on one species. Every list of
 * figures has one for each year. The fish are the same in all years, so only the effort differs.
 *
 * @param rectangle null for the whole sea
 * @param years empty when the effort is modelled, or states no year
 * @param cautions what changes how the series should be read
 */
public record History(
    @Nullable String rectangle,
    SpeciesName species,
    List<Integer> years,
    List<Double> hoursBeam,
    List<Double> hoursOtter,
    List<Double> f,
    @JsonProperty("f_beam") List<Double> fBeam,
    @JsonProperty("f_otter") List<Double> fOtter,
    List<OfFleet> fleets,
    ByLength byLength,
    List<String> notes,
    List<String> cautions) {

  /** The last is by year, then by the lengths of {@link ByLength}. */
  public record OfFleet(
      String id,
      String title,
      List<Double> hours,
      List<Double> f,
      @JsonProperty("f_by_length") List<List<Double>> fByLength) {}

  /** F is by year, then length. */
  public record ByLength(List<Integer> lengthCm, List<List<Double>> f) {}
}
