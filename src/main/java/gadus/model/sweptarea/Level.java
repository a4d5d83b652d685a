package gadus.model.sweptarea;

import java.util.List;

/**
 * What sets the size of a species' mortality. Piet et al.'s method gives its pattern.
 *
 * @param catchability the factor on the paper's rates
 * @param youngFactor a further one on those of fish shorter than {@code fromCm}
 * @param keptFactor that on the share of a catch that is landed, for legal fish that are discarded
 * @param unsizedLandedShare the share of the catch that is landed, if there is no landing size
 * @param biomassFactor the factor on the raised survey, which gives the spawning stock or the catch
 * @param fromCm with {@code toCm}, the first and last classes over which F is averaged
 * @param assessedF NaN for a species with no assessment
 */
public record Level(
    Kind kind,
    double catchability,
    double youngFactor,
    double keptFactor,
    double unsizedLandedShare,
    double biomassFactor,
    int fromCm,
    int toCm,
    double assessedF) {

  public static final Level PAPER = unassessed(Kind.PAPER, 1, 1, 0);

  public enum Kind {
    /** Today's effort in these data gives the assessed F. */
    ASSESSED,
    /** These data do not cover the stock, so the factors are those of the starter data. */
    BORROWED,
    /** The starter data give the recorded catch with these factors. */
    CATCH,
    /** The catchability is that of related species. */
    RELATED,
    /** The efficiencies of Piet et al. (2009), with nothing fitted. */
    PAPER
  }

  static Level unassessed(
      Kind kind, double catchability, double biomassFactor, double landedShare) {
    return new Level(
        kind, catchability, 1, 1, landedShare, biomassFactor, 0, Integer.MAX_VALUE, Double.NaN);
  }

  public boolean hasAssessment() {
    return !Double.isNaN(assessedF);
  }

  public Level borrowed() {
    return new Level(
        Kind.BORROWED,
        catchability,
        youngFactor,
        keptFactor,
        unsizedLandedShare,
        biomassFactor,
        fromCm,
        toCm,
        assessedF);
  }

  boolean averages(int lengthCm) {
    return lengthCm >= fromCm && lengthCm <= toCm;
  }

  /** Levels with the same key give the same rates. */
  List<Number> ratesKey() {
    return List.of(catchability, youngFactor, fromCm);
  }

  double catchability(int lengthCm) {
    return lengthCm < fromCm ? youngFactor * catchability : catchability;
  }
}
