package gadus.model.community;

/**
 * Food that is modelled only as a biomass spectrum (Table 4 of Speirs et al. 2016).
 *
 * @param a weight in g over the cube of length in cm
 * @param k1 the slope of log10 turnover a day on log10 weight
 * @param k2 its intercept
 */
public record Resource(
    String name,
    double minCm,
    double maxCm,
    double a,
    double totalGramsPerM2,
    double k1,
    double k2) {
  static final int CLASSES = 100;

  double edgeCm(int j) {
    return minCm * Math.pow(maxCm / minCm, j / (double) CLASSES);
  }

  double capacityGPerM2() {
    return totalGramsPerM2 / CLASSES;
  }

  double turnoverPerDay(int j) {
    return Math.pow(10, k1 * Math.log10(a * Math.pow(edgeCm(j), 3)) + k2);
  }
}
