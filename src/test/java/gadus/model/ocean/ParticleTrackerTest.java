package gadus.model.ocean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInOcean;
import gadus.model.grid.Cells;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.ocean.ParticleTracker.Flow;
import gadus.model.ocean.ParticleTracker.Realm;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticleTrackerTest {
  private static final Ocean OPEN = Oceans.open();
  private static final Cells CELLS = new Cells(OPEN.grid(), Cells.Size.RECTANGLES);
  private static final ParticleTracker TRACKER =
      new ParticleTracker(new Soundings(OPEN), CELLS, Realm.WATER_COLUMN);
  private static final double HEIGHT_M = Earth.KM_PER_DEGREE * 500;
  private static final Flow STILL = (lon, lat, bedM) -> Velocity.STILL;

  /** Far from the edges. A mean share over them has a standard error under 0.002. */
  private static final List<IcesRectangle> MIDDLE =
      IcesRectangle.all().stream()
          .filter(r -> Math.abs(r.row() - 13) <= 6 && Math.abs(r.centreLon()) < 8)
          .toList();

  private static final List<IcesRectangle> ROW =
      MIDDLE.stream().filter(r -> r.row() == 13).toList();

  @ParameterizedTest
  @CsvSource({"0.02, -0.01, 0", "0, 0, 100", "0.05, 0.03, 100", "-0.02, 0.06, 800"})
  void matchesClosedFormDriftAndDiffusion(double east, double north, double diffusion) {
    double seconds = 15 * 86_400;
    TransferMatrix matrix = TRACKER.track((x, y, z) -> new Velocity(east, north), diffusion, 15);
    double sdM = Math.max(1, Math.sqrt(2 * diffusion * seconds));
    for (int dx = -2; dx <= 2; dx++) {
      for (int dy = -2; dy <= 2; dy++) {
        double error = 0;
        for (IcesRectangle r : MIDDLE) {
          double widthM = 2 * HEIGHT_M * Math.cos(Math.toRadians(r.centreLat()));
          double expected =
              share(dx, east * seconds / widthM, sdM / widthM)
                  * share(dy, north * seconds / HEIGHT_M, sdM / HEIGHT_M);
          error += matrix.from(r.index())[r.index() + dy * IcesRectangle.COLUMNS + dx] - expected;
        }
        assertThat(error / MIDDLE.size())
            .as("%d east, %d north", dx, dy)
            .isCloseTo(0, within(0.006));
      }
    }
  }

  /** The figures in docs/models/ocean.md. */
  @ParameterizedTest
  @CsvSource({"0, 2.0", "0.03, 2.2"})
  void repeatedMatricesSpreadFurtherThanDirectTracking(double north, double varianceRatio) {
    Flow flow = (lon, lat, bedM) -> new Velocity(0, north);
    TransferMatrix fortnight = TRACKER.track(flow, 100, 15.2);
    TransferMatrix direct = TRACKER.track(flow, 100, 5 * 15.2);
    double[] fish = new double[CELLS.count()];
    for (IcesRectangle r : ROW) {
      fish[r.index()] = 1;
    }
    double[] once = moved(direct, fish);
    for (int step = 0; step < 5; step++) {
      fish = moved(fortnight, fish);
    }
    assertThat(moment(fish, 1)).as("mean drift").isCloseTo(moment(once, 1), within(0.1));
    assertThat(variance(fish) / variance(once)).isCloseTo(varianceRatio, withinPercentage(5));
  }

  @Test
  void planktonIsLostOnlyAtTheDomainsEdge() {
    TransferMatrix matrix = TRACKER.track((lon, lat, bedM) -> new Velocity(0, 0.02), 0, 15);
    double leaving = 0.02 * 15 * 86_400 / HEIGHT_M;
    for (IcesRectangle r : IcesRectangle.all()) {
      boolean edge = r.row() == IcesRectangle.ROWS - 1;
      assertThat(Arrays.stream(matrix.from(r.index())).sum())
          .isCloseTo(edge ? 1 - leaving : 1, within(edge ? 0.05 : 1e-12));
    }
  }

  @Test
  void theCoastAndTheShelfEdgeKeepEverySettledFish() {
    Ocean ocean = BuiltInOcean.get();
    Cells cells = new Cells(ocean.grid(), Cells.Size.RECTANGLES);
    TransferMatrix matrix =
        new ParticleTracker(new Soundings(ocean), cells, Realm.SHELF_BED)
            .track((lon, lat, bedM) -> ocean.currents().at(0, lon, lat, bedM / 2, bedM), 200, 30);
    assertThat(matrix.cells()).isEqualTo(cells.shelfCount());
    for (int cell = 0; cell < matrix.cells(); cell++) {
      assertThat(Arrays.stream(matrix.from(cell)).sum()).isCloseTo(1, within(1e-12));
    }
    double[] fromTheForth = matrix.from(cells.of(IcesRectangle.parse("41E7")));
    assertThat(fromTheForth[cells.of(IcesRectangle.parse("39E4"))]).as("in the Clyde").isZero();
  }

  @Test
  void trackingIsRepeatable() {
    assertThat(TRACKER.track(STILL, 100, 2).from(300))
        .isEqualTo(TRACKER.track(STILL, 100, 2).from(300));
  }

  /**
   * Of a unit cell's contents, shifted and blurred by a Gaussian, the share in the cell k along.
   */
  private static double share(int k, double shift, double sd) {
    double x = k - shift;
    return ramp(x + 1, sd) - 2 * ramp(x, sd) + ramp(x - 1, sd);
  }

  private static double ramp(double x, double sd) {
    NormalDistribution normal = new NormalDistribution(0, 1);
    return x * normal.cumulativeProbability(x / sd) + sd * normal.density(x / sd);
  }

  private static double variance(double[] fish) {
    return moment(fish, 2) - Math.pow(moment(fish, 1), 2);
  }

  /** Of the row that the fish are in. */
  private static double[] moved(TransferMatrix matrix, double[] fish) {
    double[][] into = new double[fish.length][1];
    matrix.move(
        Arrays.stream(fish).mapToObj(n -> new double[] {n}).toArray(double[][]::new), into, 1);
    return Arrays.stream(into).mapToDouble(cell -> cell[0]).toArray();
  }

  private static double moment(double[] fish, int power) {
    return IcesRectangle.all().stream()
            .mapToDouble(r -> fish[r.index()] * Math.pow(r.row(), power))
            .sum()
        / Arrays.stream(fish).sum();
  }
}
