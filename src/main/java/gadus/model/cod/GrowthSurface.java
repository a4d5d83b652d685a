package gadus.model.cod;

import gadus.model.grid.Earth;
import java.util.List;

/**
 * The von Bertalanffy rate as a smooth function of position and temperature, for age since
 * hatching. It is held within the range that the data showed, because it reaches seas with no
 * records.
 */
public record GrowthSurface(List<Double> coefficients, double leastPerYear, double mostPerYear) {
  /** A constant and a slope in temperature come before the bumps, and are not shrunk in a fit. */
  public static final int TREND_TERMS = 2;

  private static final int BUMP_COLUMNS = 6;
  private static final int BUMP_ROWS = 6;
  private static final double BUMP_KM = 200;

  public GrowthSurface {
    coefficients = List.copyOf(coefficients);
  }

  /** The terms whose weighted sum is the logarithm of the rate. */
  public static double[] terms(double lon, double lat, double meanC) {
    double[] terms = new double[TREND_TERMS + BUMP_COLUMNS * BUMP_ROWS];
    terms[0] = 1;
    terms[1] = meanC - 10;
    for (int row = 0; row < BUMP_ROWS; row++) {
      for (int column = 0; column < BUMP_COLUMNS; column++) {
        double away = Earth.distanceKm(lon, lat, -9 + 4 * column, 51 + 2 * row) / BUMP_KM;
        terms[TREND_TERMS + row * BUMP_COLUMNS + column] = Math.exp(-away * away / 2);
      }
    }
    return terms;
  }

  public double perYear(double lon, double lat, double meanC) {
    double[] terms = terms(lon, lat, meanC);
    double log = 0;
    for (int i = 0; i < terms.length; i++) {
      log += terms[i] * coefficients.get(i);
    }
    return Math.min(mostPerYear, Math.max(leastPerYear, Math.exp(log)));
  }
}
