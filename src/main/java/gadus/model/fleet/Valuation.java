package gadus.model.fleet;

import gadus.model.data.Fleet;
import gadus.model.grid.IcesRectangle;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The baseline's takings: from recorded landings where they can be trusted, and else modelled.
 *
 * <p>Landings files have gaps, in species, in countries or in rows withheld as confidential, and a
 * gap must not pass for ground that earns little. So each fleet's recorded value in each sea is set
 * against the modelled value of the same rectangles. Records that come near it stand. Those that
 * fall well short give the pattern, at the modelled level, and those that hardly see the fleet are
 * not used. Fleets earned more in the past, so a file of old years can be half empty and still pass
 * that test; its cod are therefore set against those that ICES knows were landed in its years.
 *
 * @param sources for each fleet, that of the greatest part of its value
 */
public record Valuation(Takings takings, Map<Fleet, Source> sources) {
  /** Of what is expected: under this the records are incomplete. */
  private static final double COMPLETE = 0.6;

  /** Of what is expected: under this the records do not show the fleet at all. */
  private static final double SEEN = 0.15;

  /** Of the stock's cod. A whole file of the EU and UK fleets has about 0.6 in subarea 4. */
  private static final double HALF = 0.5;

  public enum Source {
    /** Imported landings, as they are. */
    RECORDED,
    /** Incomplete imported landings, raised to the modelled total. */
    PATTERN,
    /** A value per hour, fitted to the records. */
    FITTED,
    /** The same, but its level rests on assumed prices. */
    ASSUMED
  }

  /**
   * What is expected with no landings imported.
   *
   * @param eur a fleet's value in a rectangle
   * @param assumed the ids of the fleets whose level is not recorded
   * @param codLandedT of the Northern Shelf stock, by year
   */
  public record Model(Attraction eur, Set<String> assumed, Map<Integer, Double> codLandedT) {}

  public static Valuation of(EffortField effort, Model model, RecordedValue recorded) {
    double[][] eur = new double[effort.fleets().size()][IcesRectangle.COUNT];
    SortedMap<String, double[][]> countries = new TreeMap<>();
    Map<Fleet, Source> sources = new LinkedHashMap<>();
    var seas =
        effort.grid().rectangles().stream()
            .collect(Collectors.groupingBy(ReportingArea::of, TreeMap::new, Collectors.toList()));
    boolean lacksCod =
        lacksCod(model, recorded, seas.getOrDefault(ReportingArea.NORTH_SEA, List.of()));
    for (Fleet fleet : effort.fleets().all()) {
      Source modelled = model.assumed.contains(fleet.id()) ? Source.ASSUMED : Source.FITTED;
      Map<Source, Double> parts = new EnumMap<>(Map.of(modelled, 0.0));
      for (List<IcesRectangle> sea : seas.values()) {
        List<IcesRectangle> covered = sea.stream().filter(recorded::covers).toList();
        double ratio =
            covered.stream().mapToDouble(r -> recorded.eur(fleet, r)).sum()
                / covered.stream().mapToDouble(r -> model.eur.of(fleet, r)).sum();
        boolean whole = ratio >= COMPLETE && !(lacksCod && Double.isFinite(ratio));
        for (IcesRectangle r : sea) {
          boolean used = ratio >= SEEN && recorded.covers(r);
          double value =
              used ? recorded.eur(fleet, r) / (whole ? 1 : ratio) : model.eur.of(fleet, r);
          eur[fleet.index()][r.index()] = value;
          parts.merge(
              used ? (whole ? Source.RECORDED : Source.PATTERN) : modelled, value, Double::sum);
          flags(effort, used ? recorded : null, fleet, r)
              .forEach(
                  (country, share) ->
                      countries
                              .computeIfAbsent(
                                  country, c -> new double[eur.length][IcesRectangle.COUNT])[
                              fleet.index()][r.index()] =
                          share);
        }
      }
      sources.put(fleet, Collections.max(parts.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
    return new Valuation(new Takings(effort, eur, countries), sources);
  }

  /** Only a file that spans the North Sea can be judged by its total. */
  private static boolean lacksCod(
      Model model, RecordedValue recorded, List<IcesRectangle> northSea) {
    double knownT =
        recorded.years().stream()
            .mapToDouble(year -> model.codLandedT.getOrDefault(year, Double.NaN))
            .average()
            .orElse(Double.NaN);
    return northSea.stream().filter(recorded::covers).count() > COMPLETE * northSea.size()
        && recorded.northSeaCodT() > 0
        && recorded.northSeaCodT() < HALF * knownT;
  }

  /** The countries' shares: by the landings if they name any, or else by the hours. */
  private static Map<String, Double> flags(
      EffortField effort, @Nullable RecordedValue recorded, Fleet fleet, IcesRectangle r) {
    Map<String, Double> amounts = new HashMap<>();
    if (recorded != null && !recorded.countries().equals(Set.of(""))) {
      recorded
          .countries()
          .forEach(country -> amounts.put(country, recorded.eur(country, fleet, r)));
    } else {
      effort.countries().forEach(country -> amounts.put(country, effort.hours(country, fleet, r)));
    }
    double sum = amounts.values().stream().mapToDouble(amount -> amount).sum();
    amounts.replaceAll((country, amount) -> amount / sum);
    return sum > 0 ? amounts : Map.of("", 1.0);
  }
}
