package gadus.model.community;

/** A stock's preference for prey by length ratio: a beta density that peaks at R_opt. */
final class PreyPreference {
  private static final int STEPS = 8192;

  private final double minRatio;
  private final double maxRatio;
  private final double[] cumulative = new double[STEPS + 1];

  PreyPreference(CommunitySpecies stock) {
    minRatio = stock.get(Trait.MIN_PREY_RATIO);
    maxRatio = stock.get(Trait.MAX_PREY_RATIO);
    double best = stock.get(Trait.BEST_PREY_RATIO);
    double beta = stock.get(Trait.PREY_NARROWNESS);
    double shape = 1 + (beta - 1) * (best - minRatio) / (maxRatio - best);
    for (int i = 0; i < STEPS; i++) {
      double g = (i + 0.5) / STEPS;
      cumulative[i + 1] = cumulative[i] + Math.pow(g, shape - 1) * Math.pow(1 - g, beta - 1);
    }
  }

  /** The preference integrated over a prey class. Its scale is arbitrary, and cancels in use. */
  double over(double predatorCm, double preyFromCm, double preyToCm) {
    return upTo(preyToCm / predatorCm) - upTo(preyFromCm / predatorCm);
  }

  private double upTo(double ratio) {
    double position = STEPS * Math.max(0, Math.min(1, (ratio - minRatio) / (maxRatio - minRatio)));
    int i = Math.min(STEPS - 1, (int) position);
    return cumulative[i] + (position - i) * (cumulative[i + 1] - cumulative[i]);
  }
}
