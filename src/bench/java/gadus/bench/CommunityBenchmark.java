package gadus.bench;

import gadus.builtin.BuiltInCommunity;
import gadus.community.CommunityModel;
import gadus.community.CommunityState;
import gadus.community.Fishing;
import gadus.community.Projection;
import gadus.spectrum.SpectrumModel;
import gadus.spectrum.SpectrumParameters;
import gadus.spectrum.SteadyState;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The targets are 3 yardsticks for the projection, and a tenth of one for the steady state. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CommunityBenchmark {
  private final CommunityModel model = new CommunityModel(BuiltInCommunity.fitted());
  private final CommunityState start = BuiltInCommunity.hindcast().end();
  private final SpectrumParameters keyRun = BuiltInCommunity.spectrum(1);

  @Benchmark
  public Projection twentyYears() {
    return model.run(start, Fishing.HISTORY.times("otter_trawl", 0.5), start.year() + 19);
  }

  @Benchmark
  public SteadyState steadyState() {
    return SpectrumModel.solve(keyRun);
  }
}
