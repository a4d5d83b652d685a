package gadus.model.spectrum;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * The community at rest.
 *
 * @param slopePerCm of log numbers on length, from 20 to 100 cm
 * @param intercept the log of the numbers that this line gives at length zero
 * @param meanAsymptoticCm the mean L∞ of fish of 10 cm or more
 * @param meanAsymptoticFrom30Cm the same of fish of 30 cm or more
 * @param meanCatchWeightG NaN when there is no catch
 */
public record SteadyState(
    double slopePerCm,
    double intercept,
    double rSquared,
    double biomassT,
    double catchT,
    double eatenT,
    double meanWeightG,
    double meanCatchWeightG,
    double meanAsymptoticCm,
    double meanAsymptoticFrom30Cm,
    List<Species> species,
    List<LengthClass> lengths) {

  /** A species, named by its L∞. */
  public record Species(
      int asymptoticCm, double biomassT, double ssbT, double catchT, double recruits) {}

  /** The 1 cm class that starts at a length, over all species. */
  public record LengthClass(int lengthCm, double fish, double m2PerYear) {}

  /** The catch of the species with a chosen L∞. */
  public double catchOf(IntPredicate asymptoticCm) {
    return species.stream()
        .filter(one -> asymptoticCm.test(one.asymptoticCm()))
        .mapToDouble(Species::catchT)
        .sum();
  }

  public double m2PerYear(int lengthCm) {
    return lengths.get(lengthCm - SizeSpecies.RECRUIT_CM).m2PerYear();
  }
}
