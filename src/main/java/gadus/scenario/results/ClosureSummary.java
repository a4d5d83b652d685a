package gadus.scenario.results;

import gadus.builtin.BuiltInClosures;
import gadus.scenario.question.AppliedClosure;
import gadus.scenario.question.ScenarioDocument;
import gadus.scenario.question.ScenarioDocument.Days;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A closure as it was run.
 *
 * @param source the rule that a built-in closure comes from
 */
public record ClosureSummary(
    @Nullable String id,
    String name,
    double seaKm2,
    List<String> gears,
    Days season,
    int firstYear,
    int lastYear,
    @Nullable String source) {

  public static ClosureSummary of(AppliedClosure closure) {
    return new ClosureSummary(
        closure.id(),
        closure.name(),
        closure.seaKm2(),
        ScenarioDocument.keys(closure.gears()),
        Days.of(closure.season()),
        closure.firstYear(),
        closure.lastYear(),
        Optional.ofNullable(closure.id())
            .flatMap(BuiltInClosures::find)
            .map(BuiltInClosures.Entry::source)
            .orElse(null));
  }
}
