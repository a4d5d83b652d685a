package gadus.model.spectrum;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;

/** The least-squares line through log numbers on length, from 20 to 100 cm. */
public record SpectrumLine(double slopePerCm, double intercept, double rSquared) {
  private static final int FROM_CM = 20;
  private static final int TO_CM = 100;
  private static final int FEWEST_CLASSES = 10;

  /** Empty classes have no log and are left out. With fewer than ten others the line is NaN. */
  public static SpectrumLine through(IntToDoubleFunction fishAtCm) {
    SimpleRegression line = new SimpleRegression();
    for (int cm = FROM_CM; cm <= TO_CM; cm++) {
      double fish = fishAtCm.applyAsDouble(cm);
      if (fish > 0) {
        line.addData(cm, Math.log(fish));
      }
    }
    return line.getN() < FEWEST_CLASSES
        ? new SpectrumLine(Double.NaN, Double.NaN, Double.NaN)
        : new SpectrumLine(line.getSlope(), line.getIntercept(), line.getRSquare());
  }
}
