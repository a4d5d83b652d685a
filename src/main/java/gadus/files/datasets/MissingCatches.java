package gadus.files.datasets;

import gadus.files.upload.Tally;
import gadus.model.data.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A valid haul can lack the lengths of a species: its record is invalid, it was only counted, or
 * nobody looked for it. That is not a catch of none, and ICES leaves the haul out of that species'
 * mean. Giving it the mean of the other hauls of its rectangle and quarter has the same effect, and
 * keeps the haul whole for every model. With no such haul, the species stays unrecorded.
 */
final class MissingCatches {
  private MissingCatches() {}

  /** The species are by haul key. The result's catches are in order of species. */
  static List<Survey.Haul> fill(
      List<Survey.Haul> hauls, Map<String, Set<Integer>> missing, Tally tally) {
    Map<List<Object>, List<Survey.Haul>> strata =
        hauls.stream().collect(Collectors.groupingBy(MissingCatches::stratum));
    List<Survey.Haul> filled = new ArrayList<>();
    for (Survey.Haul haul : hauls) {
      List<Survey.Catch> catches = new ArrayList<>(haul.catches());
      Set<Integer> unrecorded = new HashSet<>();
      for (int aphiaId : missing.getOrDefault(haul.key(), Set.of())) {
        List<Survey.Haul> others =
            strata.getOrDefault(stratum(haul), List.of()).stream()
                .filter(other -> !missing.getOrDefault(other.key(), Set.of()).contains(aphiaId))
                .toList();
        catches.addAll(mean(others, aphiaId));
        if (others.isEmpty()) {
          unrecorded.add(aphiaId);
        }
        tally.warnOfRow(
            "A catch marked invalid, not measured or not recorded "
                + (others.isEmpty()
                    ? "has no data where its rectangle has no other haul"
                    : "was given the mean of its rectangle's other hauls"),
            () -> "haul " + haul.key() + ", AphiaID " + aphiaId);
      }
      catches.sort(Comparator.comparingInt(Survey.Catch::aphiaId));
      filled.add(haul.with(haul.key(), catches, unrecorded));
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
