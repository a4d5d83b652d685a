package gadus.model.sweptarea;

import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.Trawl;
import gadus.model.sweptarea.CatchParameters.Efficiency;
import gadus.model.sweptarea.CatchParameters.Rig;
import gadus.model.sweptarea.CatchParameters.Trait;

/** Which fish in a trawl's path are caught, and which of those are landed. */
public final class Selectivity {
  private static final int LARGE_ROUNDFISH_CM = 30;
  private static final int LARGE_FLATFISH_CM = 25;
  private static final int[] MODEL_ROUNDFISH = {Species.COD, Species.HADDOCK, Species.WHITING};
  private static final double LN_3 = Math.log(3);

  /** Beyond these odds the curve is taken as 1, so that all longer fish share one calculation. */
  private static final double LEAST_ODDS_OF_ESCAPE = 1e-7;

  private final CatchParameters parameters;

  public Selectivity(CatchParameters parameters) {
    this.parameters = parameters;
  }

  /** R of eq. 5: the share caught in one pass, of the class that starts at a length. */
  public double caughtShare(Species species, Trawl trawl, int lengthCm) {
    return parameters.of(efficiencyRow(species.flat(), trawl.gear(), lengthCm))
        * retainedShare(species, trawl, lengthCm);
  }

  /** The rate of death under one pass a year: −ln(1 − R). */
  public double rate(Species species, Trawl trawl, int lengthCm) {
    return -Math.log1p(-caughtShare(species, trawl, lengthCm));
  }

  /** The km² that an hour's trawling clears of cod too large to pass any mesh. */
  public double largeCodKm2PerHour(Trawl trawl) {
    double caught = parameters.of(efficiencyRow(false, trawl.gear(), LARGE_ROUNDFISH_CM));
    return parameters.sweptKm2PerHour(trawl) * -Math.log1p(-caught);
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
    if (hasCurve(species.aphiaId(), Gear.BEAM) || hasCurve(species.aphiaId(), Gear.OTTER)) {
      return species.aphiaId();
    }
    return species.flat() ? Species.PLAICE : 0;
  }

  /** A species with no curve of its own takes that of plaice, or the mean of three roundfish. */
  double retainedShare(Species species, Trawl trawl, int lengthCm) {
    if (hasCurve(species.aphiaId(), trawl.gear())) {
      return codend(species.aphiaId(), trawl, lengthCm);
    }
    if (species.flat()) {
      return codend(Species.PLAICE, trawl, lengthCm);
    }
    double sum = 0;
    for (int aphiaId : MODEL_ROUNDFISH) {
      sum += codend(aphiaId, trawl, lengthCm);
    }
    return sum / MODEL_ROUNDFISH.length;
  }

  private boolean hasCurve(int aphiaId, Gear gear) {
    return !Double.isNaN(parameters.of(aphiaId, factor(gear)));
  }

  /** Eq. 4. */
  private double codend(int aphiaId, Trawl trawl, int lengthCm) {
    Trait range =
        trawl.gear() == Gear.BEAM ? Trait.BEAM_SELECTION_RANGE_CM : Trait.OTTER_SELECTION_RANGE_CM;
    double meshCm = parameters.of(trawl, Rig.MESH_MM) / 10;
    double l50 = parameters.of(aphiaId, factor(trawl.gear())) * meshCm;
    return logistic(lengthCm, l50, parameters.of(aphiaId, range) / 2);
  }

  private static Trait factor(Gear gear) {
    return gear == Gear.BEAM ? Trait.BEAM_SELECTION_FACTOR : Trait.OTTER_SELECTION_FACTOR;
  }

  /** Eq. 3, with the bracket moved so that the share is a quarter at L25. */
  private static double logistic(int lengthCm, double l50, double l50LessL25) {
    double odds = Math.exp(LN_3 * (l50 - (lengthCm + 0.5)) / l50LessL25);
    return odds < LEAST_ODDS_OF_ESCAPE ? 1 : 1 / (odds + 1);
  }

  private static Efficiency efficiencyRow(boolean flat, Gear gear, int lengthCm) {
    if (gear == Gear.BEAM) {
      return flat ? Efficiency.BEAM_FLATFISH : Efficiency.BEAM_ROUNDFISH;
    }
    if (flat) {
      return lengthCm < LARGE_FLATFISH_CM
          ? Efficiency.OTTER_SMALL_FLATFISH
          : Efficiency.OTTER_LARGE_FLATFISH;
    }
    return lengthCm < LARGE_ROUNDFISH_CM
        ? Efficiency.OTTER_SMALL_ROUNDFISH
        : Efficiency.OTTER_LARGE_ROUNDFISH;
  }
}
