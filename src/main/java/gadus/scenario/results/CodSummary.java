package gadus.scenario.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cod part of a scenario's results. Every series has a value for each of {@code years}.
 *
 * @param recruitmentExponent null under a fit whose recruits simply follow its spawners
 * @param leadStock the key of the stock that the measures touch most
 * @param regions the four seas, by key
 * @param stocks the fit's stocks, by key, with the sum of any substocks before them
 */
public record CodSummary(
    List<Integer> years,
    int firstProjectedYear,
    int lastFittedYear,
    @Nullable Double recruitmentExponent,
    String leadStock,
    Map<String, Series> regions,
    Map<String, Series> stocks) {

  /**
   * The cod of a sea or a stock. A sea's catch is what is taken in it; a stock's is taken anywhere.
   *
   * @param stock the ICES stock key
   * @param superseded whether the fit has later stocks or reference points than these
   * @param partOf the key of the stock that a substock is part of
   * @param assessedYear the year on whose 1 January it is set to its assessment
   * @param hindcastErrorPct the mean absolute error of SSB; null with no year to compare
   */
  public record Series(
      String title,
      String stock,
      boolean superseded,
      @Nullable String partOf,
      @Nullable Integer assessedYear,
      double blimT,
      @Nullable Double bpaT,
      @JsonProperty("f_msy") @Nullable Double fMsy,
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
