package gadus.bench;

import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.fleet.ClosedArea;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.ClosureOverlay;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.Season;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.Mortality;
import gadus.scenario.Engine;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.locationtech.jts.geom.Coordinate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The fleet and swept-area models on the starter data, whose 47 species have every length in nearly
 * every rectangle of their range.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
public class MortalityBenchmark {
  private static final Set<FleetSet> ALL_GEARS = Gear.ALL;

  private final Fishery fishery = new Engine().fishery(Scenario.DEFAULT, Inputs.BUILT_IN);
  private final ClosureOverlay overlay =
      new ClosureOverlay(BuiltInSea.grid(), BuiltInFleet.fleets(), List.of());
  private final Random random = new Random(1);

  /** From a new outline to the mortality of all species. */
  @Benchmark
  public Mortality newClosure() {
    var centre = new Coordinate(1 + 4 * random.nextDouble(), 54 + 4 * random.nextDouble());
    var area =
        new ClosedArea(
            Earth.GEOMETRY.createPoint(centre).buffer(1.2, 3),
            ALL_GEARS,
            Season.of("02-14", "04-30"));
    ClosedShares closed = overlay.closedShares(List.of(overlay.footprint(area)));
    return fishery.mortality(
        fishery.close(fishery.effort(), closed, Displacement.CPUE).field(), fishery.parameters());
  }

  /** What a closure search asks of the fleet for each candidate. */
  @Benchmark
  public Object wholeRectangle() {
    var rectangle = IcesRectangle.at(1 + 4 * random.nextDouble(), 54 + 4 * random.nextDouble());
    var closed = ClosedShares.ofRectangles(rectangle.stream().toList(), ALL_GEARS, Season.ALL_YEAR);
    return Fishery.fishing(
        fishery.close(fishery.effort(), closed, Displacement.CPUE).field(), fishery.parameters());
  }
}
