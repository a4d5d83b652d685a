package gadus.scenario.indicators;

import static gadus.model.community.CommunityModel.REFERENCE_YEAR;

import gadus.builtin.BuiltInCommunity;
import gadus.builtin.PublishedCommunity;
import gadus.model.BadInputException;
import gadus.model.community.Community;
import gadus.model.community.CommunityModel;
import gadus.model.community.CommunityProjection;
import gadus.model.community.CommunitySpecies;
import gadus.model.community.Fishing;
import gadus.model.community.Trait;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** The community model run alone, from the end of 2008, as its paper runs it. */
public final class CommunityRun {
  public static final int DEFAULT_YEARS = PublishedCommunity.HORIZON - REFERENCE_YEAR;
  private static final int MOST_YEARS = 100;
  private static final double HIGH_RECRUITMENT_FACTOR = 0.75;
  private static final int YIELD_STEPS = 20;

  private static final String BASELINE_NOTE =
      "Its baseline holds the fishing of 2008 from then on. Fishing has fallen since, so read the difference between the two lines, not their level.";

  private final Community community;
  private final CommunityModel model;
  private final CommunityProjection history;
  private final int lastYear;

  /** A factor on fishing, and the last year's LFI and cod under it. */
  public record Point(double factor, double lfi, double codLandingsKt, double codBiomassKt) {}

  /** The cut on a lever that just meets a target, or null when closing it all falls short. */
  public record Cut(String lever, double lfiTarget, int year, @Nullable Double cutPct) {}

  /** A parameter's value for each species. */
  public record Parameter(String name, String meaning, Map<String, Double> values) {}

  /**
   * Overrides such as {@code cod.mu_p:0.2} hold from 1960, so they rerun the history.
   *
   * @param highCodRecruitment whether cod's eggs and larvae die a quarter less often from 2009
   */
  public CommunityRun(List<String> overrides, boolean highCodRecruitment, int years) {
    if (years < 1 || years > MOST_YEARS) {
      throw new BadInputException(
          "bad-parameter", "years is %d, but must lie from 1 to 100.".formatted(years));
    }
    Community changed = withOverrides(overrides);
    boolean builtIn = changed.equals(BuiltInCommunity.fitted());
    community =
        highCodRecruitment
            ? changed.with("cod", Trait.FROM_2009, HIGH_RECRUITMENT_FACTOR)
            : changed;
    model = new CommunityModel(community);
    history =
        builtIn ? BuiltInCommunity.hindcast() : model.hindcast(Fishing.HISTORY, REFERENCE_YEAR);
    lastYear = REFERENCE_YEAR + years;
  }

  private static Community withOverrides(List<String> overrides) {
    Community community = BuiltInCommunity.fitted();
    for (var override : NamedNumbers.parse(overrides, "cod.mu_p:0.2").entrySet()) {
      String[] name = override.getKey().split("\\.", 2);
      if (name.length < 2) {
        throw new BadInputException(
            "bad-parameter",
            "'%s' must name a species and a parameter, such as cod.mu_p."
                .formatted(override.getKey()));
      }
      community = community.with(name[0], Trait.parse(name[1]), override.getValue());
    }
    return community;
  }

  public static List<Parameter> parameters() {
    return List.of(Trait.values()).stream()
        .map(
            trait -> {
              Map<String, Double> values = new LinkedHashMap<>();
              for (CommunitySpecies stock : BuiltInCommunity.fitted().stocks()) {
                values.put(stock.name(), stock.get(trait));
              }
              return new Parameter(trait.key(), trait.meaning(), values);
            })
        .toList();
  }

  /** Every year from 1960, with the factors on 2008's F, or on F_MSY, from 2009. */
  public CommunitySeries series(FishingFactors factors, boolean atFmsy) {
    CommunityProjection changed = project(factors, atFmsy);
    CommunityProjection baseline =
        factors.equals(FishingFactors.NONE) && !atFmsy
            ? changed
            : project(FishingFactors.NONE, false);
    return CommunitySeries.of(community, history.years(), changed, baseline, BASELINE_NOTE);
  }

  public CommunityProjection project(FishingFactors factors, boolean atFmsy) {
    Fishing fishing =
        Fishing.HISTORY.times(
            (stock, year) ->
                factors.on(stock, metier -> 1) * (atFmsy ? stock.get(Trait.FMSY_FACTOR) : 1));
    return model.run(history.end(), fishing, lastYear);
  }

  public Point at(String lever, double factor) {
    CommunityProjection.Year last =
        project(new FishingFactors(Map.of(lever, factor)), false).last();
    CommunityProjection.StockYear cod = last.stocks().get(community.indexOf("cod"));
    return new Point(factor, last.lfi(community), cod.landingsKt(), cod.biomassKt());
  }

  /** From no fishing on a lever to twice 2008's, in tenths. */
  public List<Point> yieldCurve(String lever) {
    return IntStream.rangeClosed(0, YIELD_STEPS).mapToObj(i -> at(lever, i / 10.0)).toList();
  }

  public Cut cutToReach(String lever, double lfiTarget) {
    if (!(lfiTarget > 0 && lfiTarget < 1)) {
      throw new BadInputException(
          "bad-parameter", "The LFI target is " + lfiTarget + ", but must lie between 0 and 1.");
    }
    if (at(lever, 1).lfi() >= lfiTarget) {
      return new Cut(lever, lfiTarget, lastYear, 0.0);
    }
    if (!(at(lever, 0).lfi() >= lfiTarget)) {
      return new Cut(lever, lfiTarget, lastYear, null);
    }
    double factor = new BrentSolver(1e-3).solve(100, k -> at(lever, k).lfi() - lfiTarget, 0, 1);
    return new Cut(lever, lfiTarget, lastYear, 100 * (1 - factor));
  }
}
