package gadus.scenario.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The closures that share a site, taken together. Their overlaps count once. */
@JsonTypeName("Site")
public record SiteSummary(
    String name,
    @JsonPropertyDescription("Their places in the results' closures.") List<Integer> closures,
    @JsonPropertyDescription(
            "Of the yearly figures: that of the results, unless more of this site's closures are in force in another.")
        int year,
    double areaKm2,
    double seaKm2,
    @JsonPropertyDescription("Of its area. That part has no figures.") double outsideDomainShare,
    @JsonProperty("below_200_m_share") @JsonPropertyDescription("Of its sea in the domain.")
        double deepShare,
    @JsonUnwrapped Fishing fishing,
    @JsonPropertyDescription("A year, in the appraisal's currency.") double valueAtRisk,
    @JsonPropertyDescription("Of the value at risk, over the appraisal's years.")
        double presentValueEur,
    @JsonPropertyDescription("The same in the appraisal's currency.") double presentValue,
    double sweptAreaRatio,
    double sweptAreaRatioBaseline,
    double seabedImpact,
    double seabedImpactBaseline,
    double recoveryYears) {

  /** The fishing that the closures stop there, in a year. */
  public record Fishing(
      @JsonPropertyDescription("Of the fleets that tow gear on the seabed.") double displacedHours,
      double valueAtRiskEur,
      List<ByFleet> fleets,
      @JsonPropertyDescription("None when no input names a country.") List<ByCountry> countries,
      double codCatchT,
      @JsonPropertyDescription(
              "Sharks, skates and rays, the most caught first; null where no fish are mapped.")
          @Nullable List<Caught> elasmobranchs) {}

  public record ByFleet(String id, double displacedHours, double valueAtRiskEur) {}

  /** The country is null for the part that no input gives to one. */
  public record ByCountry(@Nullable String country, double displacedHours, double valueAtRiskEur) {}

  public record Caught(String name, String commonName, double catchT) {}

  /** The table of sites. */
  public record Table(
      List<SiteSummary> sites,
      @JsonPropertyDescription("Overlaps count once; null with no closure.")
          @Nullable SiteSummary sitesTotal,
      Terms appraisal) {}

  /** The appraisal as it was made. Costs are discounted to its first year. */
  public record Terms(
      double discountRatePct, int firstYear, int years, String currency, double currencyPerEur) {}
}
