package gadus.scenario.indicators;

import static gadus.model.community.CommunityModel.REFERENCE_YEAR;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gadus.builtin.BuiltInCommunity;
import gadus.builtin.BuiltInFleet;
import gadus.model.Recent;
import gadus.model.community.Community;
import gadus.model.community.CommunityModel;
import gadus.model.community.CommunityProjection;
import gadus.model.community.CommunitySpecies;
import gadus.model.community.CommunityState;
import gadus.model.community.Fishing;
import gadus.model.data.Fleet;
import gadus.model.spectrum.SpectrumFishing;
import gadus.model.spectrum.SpectrumModel;
import gadus.model.spectrum.SpectrumParameters;
import gadus.model.spectrum.SteadyState;
import gadus.scenario.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Drives both community models with a scenario's change in fishing. Safe for several threads. */
public final class ScenarioCommunity {
  private static final int LONGEST_CM = 130;

  /** The stocks that stand for the spectrum's two small species. */
  private static final List<String> SMALL_STOCKS = List.of("sandeel", "norway_pout");

  private static final String BASELINE_NOTE =
      "Its baseline follows the assessed fishing mortality to 2020-2022, and holds it from then on.";

  private static final List<String> NOTES =
      List.of(
          "The size spectrum is not spatial either. It is the steady state under the scenario's last year, and its baseline has the paper's F of the 1980s, lowered as the assessed F has fallen since.",
          "A closure scales the beam, otter, Nephrops and seine métiers. It leaves the industrial and herring fisheries as they are.");

  /**
   * Both models, baseline and scenario.
   *
   * @param fFactors the factor on each stock's F in the last year
   */
  public record Answer(
      @JsonUnwrapped CommunitySeries community,
      double spectrumSlope,
      double spectrumSlopeBaseline,
      SteadyState spectrum,
      SteadyState spectrumBaseline,
      Map<String, Double> fFactors,
      List<String> linkNotes) {}

  private record Span(int firstYear, int lastYear) {}

  private record Baseline(
      CommunityState start, CommunityProjection projection, SteadyState spectrum) {}

  private final Community community = BuiltInCommunity.fitted();
  private final CommunityModel model = new CommunityModel(community);
  private final SpectrumParameters keyRun = BuiltInCommunity.spectrum(1);
  private final Fishing recent = BuiltInCommunity.recentFishing();
  private final Recent<Span, Baseline> baselines = Recent.inHeapPct(1);

  /** The user's factors act on top of the scenario, and not on the baseline. */
  public Answer run(Outcome change, FishingFactors factors) {
    int lastYear = change.lastYear();
    Baseline baseline = baselines.get(new Span(change.firstYear(), lastYear), this::baseline);
    // The factors are worked out once a year, because the model asks for F at every age.
    List<Map<String, Double>> byYear = new ArrayList<>();
    for (int year = change.firstYear(); year <= lastYear; year++) {
      int thisYear = year;
      byYear.add(byStock(stock -> factors.on(stock, m -> ratio(change, thisYear, stock, m))));
    }
    Fishing fishing =
        recent.times(
            (stock, year) -> byYear.get(year - change.firstYear()).getOrDefault(stock.name(), 1.0));
    CommunityProjection projection = model.run(baseline.start, fishing, lastYear);
    SteadyState spectrum = SpectrumModel.solve(keyRun, spectrumFishing(change, factors));
    return new Answer(
        CommunitySeries.of(community, List.of(), projection, baseline.projection, BASELINE_NOTE),
        spectrum.slopePerCm(),
        baseline.spectrum.slopePerCm(),
        spectrum,
        baseline.spectrum,
        byYear.get(byYear.size() - 1),
        NOTES);
  }

  private Baseline baseline(Span span) {
    CommunityState start =
        span.firstYear > REFERENCE_YEAR
            ? model.run(BuiltInCommunity.hindcast().end(), recent, span.firstYear - 1).end()
            : model.hindcast(recent, span.firstYear - 1).end();
    return new Baseline(
        start,
        model.run(start, recent, span.lastYear),
        SpectrumModel.solve(keyRun, usualSpectrumFishing(span.lastYear)));
  }

  private Map<String, Double> byStock(ToDoubleFunction<CommunitySpecies> value) {
    return community.stocks().stream()
        .collect(Collectors.toMap(CommunitySpecies::name, value::applyAsDouble));
  }

  /** Closures leave a share of F as it is when no fleet of the table stands for it. */
  private double ratio(Outcome change, int year, CommunitySpecies stock, String share) {
    return BuiltInFleet.fleets().all().stream()
        .filter(fleet -> fleet.communityFleets().contains(share))
        .mapToDouble(fleet -> ratio(change, year, stock, fleet))
        .average()
        .orElse(1);
  }

  /** A stock that the fish data lack, as Nephrops, takes the mean of the stocks that they hold. */
  private double ratio(Outcome change, int year, CommunitySpecies stock, Fleet fleet) {
    double own = change.fRatio(year, BuiltInCommunity.aphiaId(stock), fleet);
    return Double.isFinite(own)
        ? own
        : community.stocks().stream()
            .mapToDouble(other -> change.fRatio(year, BuiltInCommunity.aphiaId(other), fleet))
            .filter(Double::isFinite)
            .average()
            .orElse(1);
  }

  /** The spectrum has no métiers, so a user's factors reach it as their mean over like stocks. */
  private SpectrumFishing spectrumFishing(Outcome change, FishingFactors factors) {
    double[] ratio =
        IntStream.range(0, LONGEST_CM)
            .mapToDouble(cm -> change.fRatioAtLength(change.lastYear(), cm))
            .toArray();
    // A length with no fish in the data takes the ratio of the next shorter one.
    for (int cm = 0; cm < ratio.length; cm++) {
      if (!Double.isFinite(ratio[cm])) {
        ratio[cm] = cm == 0 ? 1 : ratio[cm - 1];
      }
    }
    double large = meanFactor(factors, false);
    return usualSpectrumFishing(change.lastYear())
        .times(meanFactor(factors, true), cm -> large * ratio[cm]);
  }

  /** The key run stands for the 1980s, and its F has since changed as that of like stocks has. */
  private SpectrumFishing usualSpectrumFishing(int year) {
    double large = sinceKeyRun(year, false);
    return SpectrumFishing.overall(keyRun).times(sinceKeyRun(year, true), cm -> large);
  }

  private double sinceKeyRun(int year, boolean small) {
    IntToDoubleFunction f =
        when ->
            community.stocks().stream()
                .filter(stock -> SMALL_STOCKS.contains(stock.name()) == small)
                .mapToDouble(stock -> recent.f(stock, when, 1) / stock.selection(1))
                .sum();
    return f.applyAsDouble(year)
        / IntStream.range(1980, 1990).mapToDouble(f).average().orElseThrow();
  }

  private double meanFactor(FishingFactors factors, boolean small) {
    return community.stocks().stream()
        .filter(stock -> SMALL_STOCKS.contains(stock.name()) == small)
        .mapToDouble(stock -> factors.on(stock, metier -> 1))
        .average()
        .orElseThrow();
  }
}
