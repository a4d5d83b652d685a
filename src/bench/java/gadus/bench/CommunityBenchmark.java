package gadus.bench;

import gadus.builtin.BuiltInCommunity;
import gadus.model.community.CommunityModel;
import gadus.model.community.CommunityProjection;
import gadus.model.community.CommunityState;
import gadus.model.community.Fishing;
import gadus.model.spectrum.SpectrumModel;
import gadus.model.spectrum.SpectrumParameters;
import gadus.model.spectrum.SteadyState;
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
  public CommunityProjection twentyYears() {
    return model.run(start, Fishing.HISTORY.times("otter_trawl", 0.5), start.year() + 19);
  }

  @Benchmark
  public SteadyState steadyState() {
    return SpectrumModel.solve(keyRun);
  }
}
