package gadus.model.cod;

/**
 * Density-dependent mortality (eq. A42), which is stiff where a cell has little shelf. Over a step
 * the cell's biomass W follows dW/dt = rW − μW(W/k − 1)⁺. That is logistic above the capacity k,
 * and is solved exactly, so crowding can never take a cell below its capacity.
 */
final class Crowding {
  private Crowding() {}

  /**
   * The integral of (W/k − 1)⁺ over the step. Times a fish's natural mortality, it is the fish's
   * extra mortality.
   *
   * @param load W/k at the start
   * @param growth r times the step: the log change in biomass without crowding
   * @param mortality μ times the step, where μ is natural mortality weighted by biomass
   * @return as a share of the step
   */
  static double meanExcess(double load, double growth, double mortality) {
    if (load <= 1 && load * Math.exp(growth) <= 1) {
      return 0;
    }
    double start = Math.max(load, 1);
    double crowded = load < 1 ? 1 + Math.log(load) / growth : 1;
    double end = logistic(start, growth + mortality, mortality, crowded);
    if (end < 1) {
      crowded = timeToCapacity(start, growth + mortality, mortality);
      end = 1;
    }
    return Math.max(0, (growth * crowded - Math.log(end / start)) / mortality);
  }

  /** The solution of dx/dt = a x − b x². */
  private static double logistic(double start, double a, double b, double time) {
    double span = Math.abs(a) < 1e-9 ? time : Math.expm1(a * time) / a;
    return start * Math.exp(a * time) / (1 + b * start * span);
  }

  private static double timeToCapacity(double start, double a, double b) {
    return Math.abs(a) < 1e-9
        ? (1 - 1 / start) / b
        : Math.log((a - b * start) / (start * (a - b))) / a;
  }
}
