package gadus.model.cod;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that only a fit of the whole model can give.
 *
 * @param regions by stock
 * @param grounds empty when adults do not gather
 * @param bedCurrentShare the speed of settled fish, as a share of the mid-water current
 * @param maps null unless the setup is conditioned
 */
public record CodParameters(
    List<Regional> regions,
    List<Ground> grounds,
    double settledDiffusionM2PerS,
    double bedCurrentShare,
    @Nullable Maps maps) {

  public CodParameters {
    regions = List.copyOf(regions);
    grounds = List.copyOf(grounds);
  }

  /**
   * Eq. A35 and A43, with temperature counted from the stock area's mean. The lists are evenly
   * spaced knots from 1970 to the fit's last year: one is a constant, and two are the paper's
   * straight line.
   *
   * @param startSsbT the stock that the spin-up starts from
   * @param larvalMortalityPerC the rise in a cell that is warmer than that mean
   * @param larvalMortalityPerDegreeSouth the rise in a cell south of the stock area's middle
   * @param larvalMortalityPerWarmingC the rise in a year that is warmer than the climatology
   */
  public record Regional(
      double startSsbT,
      List<Double> larvalMortalityPerDay,
      List<Double> larvalMortalityPerC,
      List<Double> larvalMortalityPerDegreeSouth,
      double larvalMortalityPerWarmingC,
      List<Double> capacityTonnesPerKm2,
      double capacityPerC) {
    public Regional {
      larvalMortalityPerDay = List.copyOf(larvalMortalityPerDay);
      larvalMortalityPerDegreeSouth = List.copyOf(larvalMortalityPerDegreeSouth);
      larvalMortalityPerC = List.copyOf(larvalMortalityPerC);
      capacityTonnesPerKm2 = List.copyOf(capacityTonnesPerKm2);
    }
  }

  /**
   * Where the cod of a conditioned stock are, within its area.
   *
   * @param nursery the survival of the young as they settle
   * @param feeding the density that settled fish spread towards
   * @param spawning the density of adults as they spawn
   * @param catchability the F that an hour's fishing gives: high where cod are sought
   */
  public record Maps(Surface nursery, Surface feeding, Surface spawning, Surface catchability) {
    public static final Maps EVEN =
        new Maps(Surface.EVEN, Surface.EVEN, Surface.EVEN, Surface.EVEN);
  }

  /**
   * A spawning ground: a cone of density that falls to zero at its radius, unless there are maps.
   */
  public record Ground(double lon, double lat, double radiusKm) {}
}
