package gadus.model.sweptarea;

/**
 * What sets the size of a species' mortality. Piet et al.'s method gives its pattern.
 *
 * @param catchability the factor on the paper's rates
 * @param youngFactor a further one on those of fish shorter than {@code fromCm}
 * @param keptFactor that on the share of a catch that is landed, for legal fish that are discarded
 * @param biomassFactor the factor on the raised survey, which gives the assessed spawning stock
 * @param fromCm with {@code toCm}, the first and last classes over which F is averaged
 * @param assessedF NaN at the paper's level
 */
public record Level(
    Kind kind,
    double catchability,
    double youngFactor,
    double keptFactor,
    double biomassFactor,
    int fromCm,
    int toCm,
    double assessedF) {

  public static final Level PAPER =
      new Level(Kind.PAPER, 1, 1, 1, 1, 0, Integer.MAX_VALUE, Double.NaN);

  public enum Kind {
    /** Today's effort in these data gives the assessed F. */
    ASSESSED,
    /** These data do not cover the stock, so the factors are those of the starter data. */
    BORROWED,
    /** The efficiencies of Piet et al. (2009), with nothing fitted. */
    PAPER
  }

  public Level borrowed() {
    return new Level(
        Kind.BORROWED,
        catchability,
        youngFactor,
        keptFactor,
        biomassFactor,
        fromCm,
        toCm,
        assessedF);
  }

  boolean averages(int lengthCm) {
    return lengthCm >= fromCm && lengthCm <= toCm;
  }

  double catchability(int lengthCm) {
    return lengthCm < fromCm ? youngFactor * catchability : catchability;
  }
}
