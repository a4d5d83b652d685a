package gadus.model.community;

import gadus.model.BadInputException;
import java.util.Arrays;
import org.hipparchus.special.Erf;

/**
 * A stock's length classes. Their widths shrink with length so that one share moves up from every
 * class each day, and mean length then follows von Bertalanffy.
 */
final class LengthClasses {
  final CommunitySpecies stock;

  /** The index of class 0 in the arrays that hold all stocks and resources. */
  final int offset;

  final int count;

  /** Classes below this one drift in the plankton, and are not fished. */
  final int firstSettled;

  final double movingUpPerDay;
  final double[] edgeCm;
  final double[] lengthCm;
  final double[] weightG;
  final double[] mature;
  final int[] age;

  LengthClasses(CommunitySpecies stock, int offset) {
    stock.checkOrder();
    this.stock = stock;
    this.offset = offset;
    count = (int) stock.get(Trait.CLASSES);
    double asymptote = stock.get(Trait.ASYMPTOTIC_CM);
    double range = asymptote - stock.get(Trait.HATCH_CM);
    double rate = stock.get(Trait.GROWTH_PER_YEAR);
    double dq = -Math.log((asymptote - stock.get(Trait.MAX_CM)) / range) / count;
    movingUpPerDay = rate / CommunityModel.DAYS / dq;
    edgeCm = new double[count + 1];
    Arrays.setAll(edgeCm, j -> asymptote - range * Math.exp(-j * dq));
    // The midpoint, where the paper has the lower edge: at that, class 0 weighs next to nothing and
    // escapes density dependence.
    lengthCm = new double[count];
    Arrays.setAll(lengthCm, j -> (edgeCm[j] + edgeCm[j + 1]) / 2);
    weightG = Arrays.stream(lengthCm).map(this::weightG).toArray();
    mature = Arrays.stream(lengthCm).map(this::matureShare).toArray();
    age =
        Arrays.stream(lengthCm)
            .map(length -> -Math.log((asymptote - length) / range) / rate)
            .mapToInt(years -> Math.min(CommunitySpecies.PLUS_AGE, (int) years))
            .toArray();
    firstSettled = (int) Arrays.stream(edgeCm).filter(e -> e < stock.get(Trait.SETTLE_CM)).count();
    if (movingUpPerDay > 1 || firstSettled >= count) {
      throw new BadInputException(
          "bad-parameter",
          "The length classes of %s do not work: fish must grow by under one class a day, and settle before the last. Change j_max, gamma or L_s."
              .formatted(stock.name()));
    }
  }

  double weightG(double cm) {
    return stock.get(Trait.WEIGHT_A) * Math.pow(cm, stock.get(Trait.WEIGHT_B));
  }

  private double matureShare(double cm) {
    double z = (cm - stock.get(Trait.MATURE_CM)) / stock.get(Trait.MATURE_SD_CM);
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }
}
