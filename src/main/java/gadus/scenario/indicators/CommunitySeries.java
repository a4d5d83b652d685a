package gadus.scenario.indicators;

import gadus.builtin.PublishedCommunity;
import gadus.model.community.Community;
import gadus.model.community.CommunityModel;
import gadus.model.community.CommunityProjection;
import gadus.model.community.CommunityProjection.LengthClass;
import gadus.model.community.CommunityProjection.StockYear;
import gadus.model.community.CommunityProjection.Year;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A projection of the community beside its baseline, as the API gives it.
 *
 * @param fishingYear the year whose fishing the baseline holds from then on
 */
public record CommunitySeries(
    List<Integer> years,
    List<Double> lfi,
    List<Double> lfiBaseline,
    double lfiTarget,
    int fishingYear,
    List<Species> species,
    List<String> notes) {

  /** Nothing constrains its biomass, so its catch is withheld. */
  private static final String UNCHECKED = "dab";

  /** One species by year, and its lengths at the last census. */
  public record Species(
      String name,
      List<Double> biomassKt,
      List<Double> biomassBaselineKt,
      List<Double> ssbKt,
      List<Double> recruitsMillion,
      List<Double> catchKt,
      List<Double> landingsKt,
      List<Double> landingsBaselineKt,
      List<LengthClass> lengths) {}

  static CommunitySeries of(
      Community community,
      List<Year> before,
      CommunityProjection changed,
      CommunityProjection baseline,
      String baselineNote) {
    List<Year> ours = Stream.concat(before.stream(), changed.years().stream()).toList();
    List<Year> base = Stream.concat(before.stream(), baseline.years().stream()).toList();
    return new CommunitySeries(
        ours.stream().map(Year::year).toList(),
        ours.stream().map(year -> year.lfi(community)).toList(),
        base.stream().map(year -> year.lfi(community)).toList(),
        PublishedCommunity.LFI_TARGET,
        CommunityModel.REFERENCE_YEAR,
        IntStream.range(0, community.stocks().size())
            .mapToObj(s -> species(community.stocks().get(s).name(), s, ours, base, changed))
            .toList(),
        List.of(
            "Modelled. The community model is not spatial: it treats the North Sea as one well-mixed sea.",
            baselineNote,
            "It is calibrated to the results of Speirs et al. (2016), not an independent reproduction of them."));
  }

  private static Species species(
      String name, int s, List<Year> ours, List<Year> base, CommunityProjection changed) {
    double shown = name.equals(UNCHECKED) ? Double.NaN : 1;
    return new Species(
        name,
        column(ours, s, StockYear::biomassKt),
        column(base, s, StockYear::biomassKt),
        column(ours, s, StockYear::ssbKt),
        column(ours, s, StockYear::recruitsMillion),
        column(ours, s, year -> shown * year.catchKt()),
        column(ours, s, year -> shown * year.landingsKt()),
        column(base, s, year -> shown * year.landingsKt()),
        changed.lengths().get(s));
  }

  private static List<Double> column(List<Year> years, int s, ToDoubleFunction<StockYear> value) {
    return years.stream().map(year -> value.applyAsDouble(year.stocks().get(s))).toList();
  }
}
