package gadus.study.calibration;

import gadus.model.cod.Biology;
import gadus.model.cod.LifeHistory;
import gadus.model.data.Species;
import gadus.model.data.Survey.Catch;
import gadus.model.data.Survey.Haul;
import gadus.model.grid.Cells;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;

/**
 * The first-quarter distribution of North Sea SSB that a survey shows (Appendix B).
 *
 * <p>Eq. B5 scales a region's map to its assessed SSB. Comparing shapes does the same, so both the
 * survey and the model are divided by their mean over the surveyed cells.
 */
final class SurveyMap {

  /** Table B1, by 10 cm class from under 20 cm to over 100 cm. */
  private static final Map<String, double[]> CATCHABILITY =
      Map.of(
          "GOV", new double[] {.306, .395, .480, .277, .366, .479, .495, .989, .995, 1},
          "SCOTTISH GOV", new double[] {.012, .016, .132, .074, .182, .338, .391, .915, .955, .981},
          "BT4", new double[] {1, 1, .998, .997, .975, .993, 1, .825, .995, .999},
          "ROT", new double[] {.181, .833, .994, .304, .488, .067, .199, .153, .074, 0},
          "PHHT", new double[] {.180, .039, .224, .047, .631, .086, .324, .151, .141, .104});

  /** Wings 19 m apart at 4 knots, for the many hauls that record no spread. */
  private static final double USUAL_SWEPT_KM2_PER_HOUR = 0.14;

  final int firstYear;
  final int lastYear;

  private final SeaGrid grid;
  private final Cells cells;
  private final boolean[] surveyed = new boolean[IcesRectangle.COUNT];

  /** By surveyed cell. */
  private final int[] cellNumbers;

  private final double[] hours;
  private final double[] shelfKm2;
  private final double[] observed;

  /** The model is to be compared as its mean from {@code firstYear} to {@code lastYear}. */
  SurveyMap(
      List<Haul> hauls, Biology biology, SeaGrid grid, Cells cells, int firstYear, int lastYear) {
    this.grid = grid;
    this.cells = cells;
    this.firstYear = firstYear;
    this.lastYear = lastYear;
    double[] ssbT = new double[IcesRectangle.COUNT];
    double[] haulHours = new double[ssbT.length];
    int[] count = new int[ssbT.length];
    for (Haul haul : hauls) {
      int i = haul.rectangle().index();
      ssbT[i] += ssbTPerKm2(haul, biology) * grid.shelfKm2(haul.rectangle());
      haulHours[i] += haul.minutes() / 60;
      count[i]++;
      surveyed[i] = grid.shelfKm2(haul.rectangle()) > 0;
    }
    Arrays.setAll(ssbT, i -> ssbT[i] / Math.max(1, count[i]));
    cellNumbers =
        IcesRectangle.all().stream()
            .filter(r -> surveyed[r.index()])
            .mapToInt(cells::of)
            .distinct()
            .sorted()
            .toArray();
    hours = relative(haulHours);
    shelfKm2 = relative(IcesRectangle.all().stream().mapToDouble(grid::shelfKm2).toArray());
    observed = relative(ssbT);
  }

  /** Whether a haul is from the first quarter, in the North Sea, with a gear of Table B1. */
  static boolean takes(Haul haul) {
    return haul.quarter() == 1
        && Region.of(haul.rectangle()).filter(Region.NORTH_SEA::equals).isPresent()
        && CATCHABILITY.containsKey(gear(haul));
  }

  int size() {
    return cellNumbers.length;
  }

  /** A cell's SSB, where the mean is 1. */
  double observed(int i) {
    return observed[i];
  }

  /** A cell's hours of survey, where the mean is 1. */
  double hours(int i) {
    return hours[i];
  }

  /** Sums over the surveyed rectangles of each cell, divided by their mean. */
  double[] relative(double[] byRectangle) {
    double[] byCell = new double[cells.count()];
    double sum = 0;
    for (int i = 0; i < byRectangle.length; i++) {
      if (surveyed[i]) {
        byCell[cells.of(IcesRectangle.of(i))] += byRectangle[i];
        sum += byRectangle[i];
      }
    }
    double mean = Math.max(sum / cellNumbers.length, Double.MIN_NORMAL);
    return IntStream.of(cellNumbers).mapToDouble(cell -> byCell[cell] / mean).toArray();
  }

  /** The shelf rectangles of the North Sea and the Kattegat that have no haul. */
  List<IcesRectangle> unsurveyed() {
    return grid.rectangles().stream()
        .filter(r -> grid.shelfKm2(r) > 0 && !surveyed[r.index()])
        .filter(r -> Region.nearest(r) == Region.NORTH_SEA)
        .toList();
  }

  /**
   * How far each of them is above the surveyed ones' mean density, in SSB where the mean cell has
   * 1.
   */
  double[] unsurveyedExcess(double[] modelledT) {
    double sumT = 0;
    double sumKm2 = 0;
    for (IcesRectangle r : grid.rectangles()) {
      sumT += surveyed[r.index()] ? modelledT[r.index()] : 0;
      sumKm2 += surveyed[r.index()] ? grid.shelfKm2(r) : 0;
    }
    double tPerKm2 = sumT / sumKm2;
    double meanT = Math.max(sumT / size(), Double.MIN_NORMAL);
    return unsurveyed().stream()
        .mapToDouble(r -> Math.max(0, modelledT[r.index()] - tPerKm2 * grid.shelfKm2(r)) / meanT)
        .toArray();
  }

  /**
   * Table 1's spatial error: squared errors as shares of the mean cell, weighted by hours, × 100.
   */
  double spatialError(double[] modelledT) {
    double[] model = relative(modelledT);
    return 100
        * IntStream.range(0, size())
            .mapToDouble(i -> hours[i] * Math.pow(model[i] - observed[i], 2))
            .sum()
        / size();
  }

  double rankCorrelation(double[] modelledT) {
    return new SpearmansCorrelation().correlation(relative(modelledT), observed);
  }

  /** The same per km², which gets no credit for knowing the cells' areas. */
  double densityRankCorrelation(double[] modelledT) {
    return new SpearmansCorrelation().correlation(perKm2(relative(modelledT)), perKm2(observed));
  }

  private double[] perKm2(double[] amounts) {
    return IntStream.range(0, size()).mapToDouble(i -> amounts[i] / shelfKm2[i]).toArray();
  }

  /** Eq. B1, weighted as in eq. B4. */
  private static double ssbTPerKm2(Haul haul, Biology biology) {
    double[] catchability = CATCHABILITY.getOrDefault(gear(haul), new double[0]);
    LifeHistory life = biology.life();
    double gramsPerHour = 0;
    for (Catch fish : haul.catches()) {
      double lengthCm = fish.lengthCm() + 0.5;
      if (fish.aphiaId() == Species.COD && lengthCm < life.asymptoticLengthCm()) {
        double caught = catchability[Math.max(0, Math.min(9, fish.lengthCm() / 10 - 1))];
        double matureG = life.weightG(lengthCm) * biology.maturity(life.q(lengthCm));
        gramsPerHour += caught > 0 ? fish.numberPerHour() / caught * matureG : 0;
      }
    }
    double swept = haul.sweptKm2PerHour() > 0 ? haul.sweptKm2PerHour() : USUAL_SWEPT_KM2_PER_HOUR;
    return gramsPerHour / 1e6 / swept;
  }

  private static String gear(Haul haul) {
    boolean scottish = haul.country().equals("SCO") || haul.country().equals("GB-SCT");
    if (haul.gear().startsWith("BT4")) {
      return "BT4";
    }
    return scottish && haul.gear().equals("GOV") ? "SCOTTISH GOV" : haul.gear();
  }
}
