package gadus.builtin;

import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a species' biomass is shared over 1 cm classes. The log of the share is a quintic in log
 * length, tilted by depth, latitude and longitude.
 */
public record StarterLengths(int shortestCm, int longestCm, List<Double> coefficients) {
  public StarterLengths {
    coefficients = List.copyOf(coefficients);
  }

  /** What the coefficients multiply, for each class from the shortest. */
  public double[][] terms(IcesRectangle rectangle) {
    double depth = StarterSurface.logDepth(rectangle);
    double north = (rectangle.centreLat() - 56.5) / 3;
    double east = (rectangle.centreLon() - 2.5) / 3;
    double span = Math.log((longestCm + 1.0) / shortestCm);
    return IntStream.rangeClosed(shortestCm, longestCm)
        .mapToDouble(cm -> 4 * Math.log((cm + 0.5) / shortestCm) / span - 2)
        .mapToObj(
            x -> {
              double x2 = x * x;
              return new double[] {
                x, x2, x * x2, x2 * x2, x * x2 * x2, x * depth, x * north, x * east
              };
            })
        .toArray(double[][]::new);
  }

  /** From the shortest class; they add up to 1. */
  double[] shares(IcesRectangle rectangle) {
    double[] weights =
        Arrays.stream(terms(rectangle))
            .mapToDouble(terms -> StarterSurface.weight(coefficients, terms))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}
