package gadus.scenario.results;

import static gadus.scenario.results.Figures.bothGears;
import static gadus.scenario.results.Figures.series;
import static gadus.scenario.results.Figures.sum;

import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.StockMortality;
import java.util.Arrays;
import java.util.List;

/**
 * What the trawls take of a group of species in a year.
 *
 * @param sinks the rectangles that lose more in a year than they hold at its start
 */
public record GroupSummary(
    String group,
    int speciesCount,
    double biomassT,
    double removedPct,
    double removedBaselinePct,
    List<String> sinks,
    List<String> sinksBaseline,
    ByLength byLength) {

  public record ByLength(
      List<Integer> lengthCm,
      List<Double> caughtT,
      List<Double> caughtBaselineT,
      List<Double> removedPct,
      List<Double> removedBaselinePct) {}

  /** The groups that have a species with data. */
  public static List<GroupSummary> all(Comparison comparison) {
    return Arrays.stream(Species.Group.values())
        .map(group -> of(group, comparison))
        .filter(summary -> summary.speciesCount > 0)
        .toList();
  }

  private static GroupSummary of(Species.Group group, Comparison comparison) {
    List<StockMortality> now = comparison.scenario().stocks(s -> s.group() == group);
    List<StockMortality> before = comparison.baseline().stocks(s -> s.group() == group);
    double biomassT = sum(now, one -> one.stock().tonnes());
    List<Integer> lengthsCm =
        now.stream()
            .flatMap(one -> Arrays.stream(one.stock().lengthsCm()).boxed())
            .distinct()
            .sorted()
            .toList();
    return new GroupSummary(
        group.key(),
        now.size(),
        biomassT,
        100 * sum(now, one -> bothGears(one::caughtT)) / biomassT,
        100 * sum(before, one -> bothGears(one::caughtT)) / biomassT,
        sinks(now, comparison),
        sinks(before, comparison),
        new ByLength(
            lengthsCm,
            series(lengthsCm, cm -> caughtT(now, cm)),
            series(lengthsCm, cm -> caughtT(before, cm)),
            series(lengthsCm, cm -> removedPct(now, cm)),
            series(lengthsCm, cm -> removedPct(before, cm))));
  }

  private static List<String> sinks(List<StockMortality> group, Comparison comparison) {
    return comparison.rectanglesWithHours().stream()
        .filter(r -> sum(group, s -> bothGears(g -> s.caughtT(g, r)) - s.stock().tonnes(r)) > 0)
        .map(IcesRectangle::code)
        .toList();
  }

  private static double removedPct(List<StockMortality> group, int lengthCm) {
    return 100 * caughtT(group, lengthCm) / sum(group, one -> one.stock().tonnes(lengthCm));
  }

  private static double caughtT(List<StockMortality> group, int lengthCm) {
    return sum(group, one -> bothGears(gear -> one.caughtT(gear, lengthCm)));
  }
}
