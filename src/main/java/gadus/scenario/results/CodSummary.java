package gadus.scenario.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cod part of a scenario's results. Every series has a value for each of {@code years}.
 *
 * @param regions by the key of each of the four seas
 */
public record CodSummary(
    List<Integer> years, int firstProjectedYear, int lastFittedYear, Map<String, Series> regions) {

  /**
   * The cod of one area, and its stock's reference points.
   *
   * @param stock the ICES stock key
   * @param hindcastErrorPct the mean absolute error of SSB; null with no year to compare
   */
  public record Series(
      String title,
      String stock,
      double blimT,
      double bpaT,
      @JsonProperty("f_msy") double fMsy,
      List<Double> ssbT,
      List<Double> ssbBaselineT,
      List<Double> catchT,
      List<Double> catchBaselineT,
      List<Double> recruitsN,
      List<Double> recruitsBaselineN,
      List<@Nullable Double> codF,
      @JsonProperty("cod_f_baseline") List<@Nullable Double> codFBaseline,
      List<@Nullable Double> assessedSsbT,
      @Nullable Double hindcastErrorPct) {}
}
