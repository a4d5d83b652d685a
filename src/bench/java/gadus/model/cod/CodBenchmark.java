package gadus.model.cod;

import gadus.model.data.Gear;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.FishingField;
import gadus.model.fleet.Season;
import gadus.model.grid.IcesRectangle;
import gadus.model.ocean.TransferMatrix;
import gadus.scenario.Engine;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A projection under a closure, on one thread, and how its cost grows with years and with cells.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 3)
@Measurement(iterations = 6, time = 3)
public class CodBenchmark {
  @State(Scope.Benchmark)
  public static class Years {
    @Param({"20", "60", "200"})
    public int years;

    CodRun baseline;
    FishingField closed;

    @Setup
    public void prepare() {
      CodState start = Fixtures.end("current");
      baseline = start.run(start.year() + years - 1, Chance.NONE);
      Fishery fishery = new Engine().fishery(Scenario.DEFAULT, Inputs.BUILT_IN);
      List<IcesRectangle> area = List.of(IcesRectangle.parse("38F2"), IcesRectangle.parse("50F1"));
      ClosedShares shares = ClosedShares.ofRectangles(area, Gear.ALL, Season.ALL_YEAR);
      closed = fishery.fishing(shares, Displacement.CPUE);
    }
  }

  /** Copies of the real sea, interleaved cell by cell so that those with shelf still come first. */
  @State(Scope.Benchmark)
  public static class Seas {
    @Param({"1", "3", "10"})
    public int copies;

    Habitat habitat;
    Conditions conditions;
    double[][] ages;
    double[][] fishing;

    @Setup
    public void prepare() {
      CodState start = Fixtures.end("current");
      Habitat one = start.dynamics.habitat();
      CodYear year = start.run(start.year(), Chance.NONE).year(start.year());
      CodModel model = start.dynamics.model();
      Conditions now = year.drivers.conditions();
      double[][] arrival = copied(one.spawning().arrival);
      Arrays.stream(arrival)
          .forEach(ground -> Arrays.setAll(ground, cell -> ground[cell] / copies));
      habitat =
          new Habitat(
              one.shelfCells() * copies,
              copied(one.growthPerYear()),
              IntStream.range(0, one.cells() * copies)
                  .mapToObj(cell -> one.rates()[cell / copies])
                  .toArray(Rates[]::new),
              copied(one.eggDrift()),
              copied(one.larvalDrift()),
              copied(one.settlingDrift()),
              copied(one.settledDrift()),
              new Spawning(copied(one.spawning().catchment), arrival));
      conditions =
          new Conditions(
              copied(now.eggDevelopmentPerDay()),
              copied(now.larvalMortalityPerDay()),
              copied(now.capacityT()),
              copied(now.yearClassStrength()));
      fishing = copied(year.drivers.scales().fishing(model.baselinePattern).total());
      ages = new double[Population.AGES][3 * habitat.shelfCells()];
      for (int age = 0; age < ages.length; age++) {
        double[] moments = start.ages[age];
        Arrays.setAll(ages[age], i -> moments[i / 3 / copies * 3 + i % 3]);
      }
    }

    private double[] copied(double[] byCell) {
      double[] all = new double[byCell.length * copies];
      Arrays.setAll(all, cell -> byCell[cell / copies]);
      return all;
    }

    private double[][] copied(double[][] rows) {
      return Arrays.stream(rows).map(this::copied).toArray(double[][]::new);
    }

    private List<TransferMatrix> copied(List<TransferMatrix> quarters) {
      return quarters.stream().map(this::copied).toList();
    }

    private TransferMatrix copied(TransferMatrix matrix) {
      double[][] shares = new double[matrix.cells() * copies][];
      for (int from = 0; from < shares.length; from++) {
        int copy = from % copies;
        double[] row = matrix.from(from / copies);
        shares[from] = new double[shares.length];
        Arrays.setAll(shares[from], to -> to % copies == copy ? row[to / copies] : 0);
      }
      return new TransferMatrix(shares);
    }
  }

  @Benchmark
  public List<CodYear> projection(Years state) {
    return state.baseline.under(year -> state.closed);
  }

  @Benchmark
  public double[][] twentyYearsOnManyCells(Seas state) {
    Population population = new Population(state.habitat, state.ages);
    for (int year = 0; year < 20; year++) {
      population.advance(state.conditions, state.fishing);
    }
    return population.ages();
  }
}
