package gadus.model.sweptarea;

import static java.util.Objects.requireNonNull;

import gadus.model.data.Gear;
import gadus.model.data.Rig;
import gadus.model.data.Species;
import gadus.model.sweptarea.CatchParameters.Dimension;
import gadus.model.sweptarea.CatchParameters.Efficiency;
import gadus.model.sweptarea.CatchParameters.Trait;
import java.util.Map;

/** Which fish in a trawl's path are caught, and which of those are landed. */
public final class Selectivity {
  private static final int LARGE_ROUNDFISH_CM = 30;
  private static final int LARGE_FLATFISH_CM = 25;
  private static final int[] MODEL_ROUNDFISH = {Species.COD, Species.HADDOCK, Species.WHITING};
  private static final double LN_3 = Math.log(3);

  /** Beyond these odds the curve is taken as 1, so that all longer fish share one calculation. */
  private static final double LEAST_ODDS_OF_ESCAPE = 1e-7;

  private static final Map<Gear, Net> NETS =
      Map.of(
          Gear.BEAM,
              new Net(
                  Efficiency.BEAM_ROUNDFISH,
                  Efficiency.BEAM_ROUNDFISH,
                  Efficiency.BEAM_FLATFISH,
                  Efficiency.BEAM_FLATFISH,
                  Trait.BEAM_SELECTION_FACTOR,
                  Trait.BEAM_SELECTION_RANGE_CM),
          Gear.OTTER,
              new Net(
                  Efficiency.OTTER_SMALL_ROUNDFISH,
                  Efficiency.OTTER_LARGE_ROUNDFISH,
                  Efficiency.OTTER_SMALL_FLATFISH,
                  Efficiency.OTTER_LARGE_FLATFISH,
                  Trait.OTTER_SELECTION_FACTOR,
                  Trait.OTTER_SELECTION_RANGE_CM));

  private final CatchParameters parameters;

  /** The entries of the paper's Tables 2 and 3 for one kind of trawl. */
  private record Net(
      Efficiency smallRoundfish,
      Efficiency largeRoundfish,
      Efficiency smallFlatfish,
      Efficiency largeFlatfish,
      Trait factor,
      Trait range) {
    Efficiency efficiency(boolean flat, int lengthCm) {
      if (flat) {
        return lengthCm < LARGE_FLATFISH_CM ? smallFlatfish : largeFlatfish;
      }
      return lengthCm < LARGE_ROUNDFISH_CM ? smallRoundfish : largeRoundfish;
    }
  }

  public Selectivity(CatchParameters parameters) {
    this.parameters = parameters;
  }

  /** R of eq. 5: the share caught in one pass, of the class that starts at a length. */
  public double caughtShare(Species species, Rig rig, int lengthCm) {
    return parameters.of(net(rig).efficiency(species.flat(), lengthCm))
        * retainedShare(species, rig, lengthCm);
  }

  /** The rate of death under one pass a year: −ln(1 − R). */
  public double rate(Species species, Rig rig, int lengthCm) {
    return rig.relativeCatch() * -Math.log1p(-caughtShare(species, rig, lengthCm));
  }

  /** The km² that an hour's trawling clears of cod too large to pass any mesh. */
  public double largeCodKm2PerHour(Rig rig) {
    double caught = parameters.of(net(rig).largeRoundfish);
    return parameters.sweptKm2PerHour(rig) * rig.relativeCatch() * -Math.log1p(-caught);
  }

  /** A logistic with L50 at the landing size, and L25 1 cm below it. */
  public double landedShare(Species species, int lengthCm) {
    double legalCm = parameters.of(species.aphiaId(), Trait.LANDING_SIZE_CM);
    double extraCm = parameters.of(species.aphiaId(), Trait.HIGH_GRADING_CM);
    return Double.isNaN(legalCm)
        ? 0
        : logistic(lengthCm, legalCm + (Double.isNaN(extraCm) ? 0 : extraCm), 1);
  }

  /** Species with the same key are caught alike. */
  int curveKey(Species species) {
    if (NETS.values().stream().anyMatch(net -> hasCurve(species.aphiaId(), net))) {
      return species.aphiaId();
    }
    return species.flat() ? Species.PLAICE : 0;
  }

  /** A species with no curve of its own takes that of plaice, or the mean of three roundfish. */
  double retainedShare(Species species, Rig rig, int lengthCm) {
    if (hasCurve(species.aphiaId(), net(rig))) {
      return codend(species.aphiaId(), rig, lengthCm);
    }
    if (species.flat()) {
      return codend(Species.PLAICE, rig, lengthCm);
    }
    double sum = 0;
    for (int aphiaId : MODEL_ROUNDFISH) {
      sum += codend(aphiaId, rig, lengthCm);
    }
    return sum / MODEL_ROUNDFISH.length;
  }

  private boolean hasCurve(int aphiaId, Net net) {
    return !Double.isNaN(parameters.of(aphiaId, net.factor));
  }

  /** Eq. 4. */
  private double codend(int aphiaId, Rig rig, int lengthCm) {
    double meshCm = parameters.of(rig, Dimension.MESH_MM) / 10;
    double l50 = parameters.of(aphiaId, net(rig).factor) * meshCm;
    return logistic(lengthCm, l50, parameters.of(aphiaId, net(rig).range) / 2);
  }

  /** Eq. 3, with the bracket moved so that the share is a quarter at L25. */
  private static double logistic(int lengthCm, double l50, double l50LessL25) {
    double odds = Math.exp(LN_3 * (l50 - (lengthCm + 0.5)) / l50LessL25);
    return odds < LEAST_ODDS_OF_ESCAPE ? 1 : 1 / (odds + 1);
  }

  private static Net net(Rig rig) {
    return requireNonNull(NETS.get(rig.catchesLike()), rig.id());
  }
}
