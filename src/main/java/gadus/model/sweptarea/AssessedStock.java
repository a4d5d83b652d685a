package gadus.model.sweptarea;

import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A North Sea stock as ICES assessed it, and the factors that hold the swept-area model to it.
 *
 * <p>A species' F is a sum of rates, so it is proportional to a factor on all of them. That factor
 * is the assessed F over the model's, both for the sizes of the ages that ICES averages. Smaller
 * fish are caught no faster than ICES's next younger age, since fishers avoid them by more than
 * their mesh. The mature fish get the assessed weight, and no more of the catch is landed than ICES
 * records. None of this changes where the fish or the fishing are. The trawls thereby stand for all
 * gears, which overstates their part where nets and seines take much of the catch.
 *
 * @param stock the start of the ICES stock key, which stays when its areas are redrawn
 * @param ssbT NaN for a stock that reaches far beyond the North Sea, which keeps its raised weight
 * @param landedShare of the catch, by weight
 * @param fromCm with {@code toCm}, the lengths of the ages over which {@code meanF} is taken
 * @param matureCm the length at which half are mature
 * @param youngShare the F of the next younger age, over {@code meanF}
 * @param westernLandingsT the species' yearly landings from the western seas
 */
public record AssessedStock(
    int aphiaId,
    String stock,
    double meanF,
    double ssbT,
    double landedShare,
    int fromCm,
    int toCm,
    int matureCm,
    double youngShare,
    double westernLandingsT) {

  /** The sea of the assessments: subarea 4, the Skagerrak and the eastern Channel. */
  public static boolean holds(IcesRectangle rectangle) {
    return Region.of(rectangle).orElse(null) == Region.NORTH_SEA;
  }

  public AssessedStock assessedAt(double otherF, double otherSsbT) {
    return new AssessedStock(
        aphiaId,
        stock,
        otherF,
        Double.isNaN(ssbT) ? ssbT : otherSsbT,
        landedShare,
        fromCm,
        toCm,
        matureCm,
        youngShare,
        westernLandingsT);
  }

  /** Empty when there are no fish of the assessed sizes, or no fishing on them. */
  public Optional<Level> level(
      SpeciesBiomass fish, EffortField effort, CatchParameters parameters) {
    SpeciesBiomass stock = fish.part(r -> holds(r) && effort.isKnown(r), cm -> 1);
    double matureT = sum(stock, cm -> cm >= matureCm ? stock.tonnes(cm) : 0);
    if (matureT == 0) {
      return Optional.empty();
    }
    StockMortality paper = fished(stock.at(level(1, 1, 1, 1)), effort, parameters);
    double f = allGears(paper::f);
    if (!(f > 0)) {
      return Optional.empty();
    }
    double youngT = sum(stock, cm -> cm < fromCm ? stock.tonnes(cm) : 0);
    double youngRateT =
        sum(stock, cm -> cm < fromCm ? stock.tonnes(cm) * allGears(gear -> paper.f(gear, cm)) : 0);
    double young = youngRateT > 0 ? Math.min(1, youngShare * f * youngT / youngRateT) : 1;
    StockMortality held = fished(stock.at(level(meanF / f, young, 1, 1)), effort, parameters);
    double kept = Math.min(1, landedShare * held.caughtT() / allGears(held::landedT));
    return Optional.of(level(meanF / f, young, kept, Double.isNaN(ssbT) ? 1 : ssbT / matureT));
  }

  /**
   * The level's factors suit the North Sea's survey gear. The western surveys' nets catch several
   * times more flatfish, so their fish are thinned to yield no more than is landed there.
   */
  public SpeciesBiomass thinnedInTheWest(
      SpeciesBiomass fish, EffortField effort, CatchParameters parameters) {
    Predicate<IcesRectangle> west = r -> !holds(r) && r.centreLon() < 0;
    SpeciesBiomass western = fish.part(west, cm -> 1);
    double landedT =
        western.tonnes() > 0 ? allGears(fished(western, effort, parameters)::landedT) : 0;
    return landedT <= westernLandingsT
        ? fish
        : fish.times(r -> west.test(r) ? westernLandingsT / landedT : 1, cm -> 1, fish.level());
  }

  private static StockMortality fished(
      SpeciesBiomass stock, EffortField effort, CatchParameters parameters) {
    return Mortality.alone(stock, effort, parameters, Redistribution.YEARLY);
  }

  private static double sum(SpeciesBiomass stock, IntToDoubleFunction atLengthCm) {
    return Arrays.stream(stock.lengthsCm()).mapToDouble(atLengthCm).sum();
  }

  private static double allGears(ToDoubleFunction<FleetSet> figure) {
    return Gear.ALL.stream().mapToDouble(figure).sum();
  }

  private Level level(double catchability, double young, double kept, double biomass) {
    return new Level(
        Level.Kind.ASSESSED, catchability, young, kept, landedShare, biomass, fromCm, toCm, meanF);
  }
}
