package gadus.scenario.engine;

import static gadus.scenario.results.Figures.sum;

import com.google.common.collect.Maps;
import gadus.builtin.BuiltInFish;
import gadus.builtin.BuiltInFleet;
import gadus.model.data.Assessment;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.AssessedStock;
import gadus.model.sweptarea.Level;
import gadus.model.sweptarea.SpeciesBiomass;
import gadus.model.sweptarea.UnassessedLevels;
import gadus.scenario.question.SweptAreaSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds each assessed species to its assessment. The factors come from the last years of the effort
 * data, so an earlier year keeps its own higher or lower F. Data that cannot speak for a stock take
 * the factors of the starter data instead: those that miss much of it, that are too old, or that
 * would need a very different catchability, as one country's effort would. The other species always
 * take those of the starter data.
 *
 * @param effort the mean of the last years, of which {@code year} is the last
 */
record AssessedLevels(
    EffortField effort, int year, List<Assessment> imported, SweptAreaSettings settings) {
  private static final int YEARS = 3;
  private static final int MOST_YEARS_APART = 10;
  private static final double LEAST_SHARE_COVERED = 0.7;
  private static final double MOST_TIMES_STARTER = 3;
  private static final int COD_SUBSTOCKS = 3;

  private record Dated(int lastYear, AssessedStock stock) {}

  /** Both are raised alike, and the starter is whole. */
  Abundance hold(Abundance fish, Abundance starter) {
    Map<Integer, AssessedStock> stocks =
        Maps.uniqueIndex(BuiltInFish.assessed(), AssessedStock::aphiaId);
    Map<Species, Level> usual = new HashMap<>();
    for (AssessedStock stock : stocks.values()) {
      SpeciesBiomass whole = starter.stock(stock.aphiaId()).orElseThrow();
      stock
          .level(whole, BuiltInFleet.field(), settings.parameters())
          .ifPresent(level -> usual.put(whole.species(), level));
    }
    var others =
        new UnassessedLevels(
            usual, BuiltInFish.catches(), starter, BuiltInFleet.field(), settings.parameters());
    List<SpeciesBiomass> held = new ArrayList<>();
    for (SpeciesBiomass one : fish.stocks()) {
      AssessedStock stock = stocks.get(one.species().aphiaId());
      Level onStarter = usual.get(one.species());
      if (stock == null || onStarter == null) {
        held.add(one.at(others.of(one.species())));
      } else {
        SpeciesBiomass whole = starter.stock(stock.aphiaId()).orElseThrow();
        Level level = level(stock, one, fish, whole, onStarter.borrowed());
        held.add(stock.thinnedInTheWest(one.at(level), effort, settings.parameters()));
      }
    }
    return new Abundance(held, fish.surveyed());
  }

  private Level level(
      AssessedStock builtIn,
      SpeciesBiomass own,
      Abundance fish,
      SpeciesBiomass starter,
      Level usual) {
    Dated nearest =
        Stream.concat(
                Stream.of(new Dated(BuiltInFish.LAST_ASSESSED_YEAR, builtIn)), imported(builtIn))
            .min(Comparator.comparingInt(dated -> Math.abs(dated.lastYear - year)))
            .orElseThrow();
    double coveredT = sum(fish.surveyed(), r -> effort.isKnown(r) ? starter.tonnes(r) : 0);
    if (coveredT < LEAST_SHARE_COVERED * starter.tonnes()
        || nearest.lastYear - year > MOST_YEARS_APART) {
      return usual;
    }
    return nearest
        .stock
        .level(own, effort, settings.parameters())
        .filter(
            level ->
                Math.abs(Math.log(level.catchability() / usual.catchability()))
                    < Math.log(MOST_TIMES_STARTER))
        .orElse(usual);
  }

  /** For each imported assessment of the stock, its last years up to those of the effort. */
  private Stream<Dated> imported(AssessedStock builtIn) {
    return imported.stream()
        .flatMap(
            assessment ->
                assessment.summaries().stream()
                    .filter(
                        row ->
                            row.stock().startsWith(builtIn.stock())
                                && row.year() <= year
                                && row.meanF() > 0
                                && row.ssbT() > 0)
                    .collect(
                        Collectors.groupingBy(
                            Assessment.Summary::stock, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream())
        .filter(
            rows ->
                rows.stream().allMatch(row -> row.component().isEmpty())
                    || rows.stream().map(Assessment.Summary::component).distinct().count()
                        == COD_SUBSTOCKS)
        .map(rows -> mean(builtIn, rows));
  }

  private static Dated mean(AssessedStock like, List<Assessment.Summary> all) {
    int last = all.stream().mapToInt(Assessment.Summary::year).max().orElseThrow();
    List<Assessment.Summary> rows = all.stream().filter(row -> row.year() > last - YEARS).toList();
    double ssbT = sum(rows, Assessment.Summary::ssbT);
    return new Dated(
        last,
        like.assessedAt(
            sum(rows, row -> row.meanF() * row.ssbT()) / ssbT,
            ssbT / rows.stream().map(Assessment.Summary::year).distinct().count()));
  }
}
