package gadus.files.datasets;

import gadus.files.upload.Tally;
import gadus.model.data.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A valid haul can have an invalid record of one species (SpecVal 0). That is not a catch of none,
 * and ICES leaves the haul out of that species' mean. Giving it the mean of the other hauls of its
 * rectangle and quarter has the same effect, and keeps the haul whole for every model.
 */
final class InvalidCatches {
  private InvalidCatches() {}

  /** The species are by haul key. The result's catches are in order of species. */
  static List<Survey.Haul> fill(
      List<Survey.Haul> hauls, Map<String, Set<Integer>> invalid, Tally tally) {
    Map<List<Object>, List<Survey.Haul>> strata =
        hauls.stream().collect(Collectors.groupingBy(InvalidCatches::stratum));
    List<Survey.Haul> filled = new ArrayList<>();
    for (Survey.Haul haul : hauls) {
      List<Survey.Catch> catches = new ArrayList<>(haul.catches());
      for (int aphiaId : invalid.getOrDefault(haul.key(), Set.of())) {
        List<Survey.Haul> others =
            strata.getOrDefault(stratum(haul), List.of()).stream()
                .filter(other -> !invalid.getOrDefault(other.key(), Set.of()).contains(aphiaId))
                .toList();
        catches.addAll(mean(others, aphiaId));
        tally.warnOfRow(
            others.isEmpty()
                ? "A catch marked invalid counts as none where its rectangle has no other haul"
                : "A catch marked invalid was given the mean of its rectangle's other hauls",
            () -> "haul " + haul.key() + ", AphiaID " + aphiaId);
      }
      catches.sort(Comparator.comparingInt(Survey.Catch::aphiaId));
      filled.add(haul.with(haul.key(), catches));
    }
    return filled;
  }

  private static List<Object> stratum(Survey.Haul haul) {
    return List.of(haul.year(), haul.quarter(), haul.rectangle(), haul.gear());
  }

  private static List<Survey.Catch> mean(List<Survey.Haul> hauls, int aphiaId) {
    Map<Integer, Double> byLength = new TreeMap<>();
    hauls.stream()
        .flatMap(haul -> haul.catches().stream())
        .filter(fish -> fish.aphiaId() == aphiaId)
        .forEach(
            fish ->
                byLength.merge(fish.lengthCm(), fish.numberPerHour() / hauls.size(), Double::sum));
    return byLength.entrySet().stream()
        .map(entry -> new Survey.Catch(aphiaId, entry.getKey(), entry.getValue()))
        .toList();
  }
}
