package gadus.model.sweptarea;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import gadus.model.BadInputException;
import gadus.model.data.Species;
import gadus.model.data.SpeciesCatalogue;
import gadus.model.data.Survey;
import gadus.model.data.Survey.Haul;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One quarter of some trawl surveys, as biomass: the mean catch per km² of a rectangle's hauls,
 * times its sea area.
 *
 * @param years those that have hauls, in order
 * @param ages the age readings of those years and that quarter
 * @param otterTrawled what the otter trawl hauls show by themselves
 * @param best the same, but with flatfish taken from beam trawl hauls where there are any
 */
public record SurveyedFish(
    List<Integer> years,
    int quarter,
    int hauls,
    List<Survey.AgeReading> ages,
    Abundance otterTrawled,
    Abundance best) {
  private static final int USUAL_QUARTER = 3;

  /** A survey with fewer taxa was cut to chosen species, and says nothing of the others. */
  private static final int LEAST_TAXA_OF_WHOLE_CATCH = 15;

  /** A GOV's wings, 20 m apart at 4 knots. Many hauls give no spread, so all take this one. */
  private static final double OTTER_KM2_PER_HOUR = 0.148;

  /** An 8 m beam at 4 knots, for hauls that give no swept area. */
  private static final double BEAM_KM2_PER_HOUR = 0.059;

  /**
   * The hauls from the first to the last year, each counted once.
   *
   * @param quarter null for the third, or else the one with the most hauls
   */
  public static SurveyedFish of(
      List<Survey> surveys,
      int firstYear,
      int lastYear,
      @Nullable Integer quarter,
      SpeciesCatalogue catalogue,
      SeaGrid grid) {
    int chosen = quarter == null ? usualQuarter(surveys, firstYear, lastYear) : quarter;
    Tally otter = new Tally();
    Tally beam = new Tally();
    Set<Haul> uncounted = Sets.newIdentityHashSet();
    uncounted.addAll(
        Survey.countedOnce(
            surveys.stream()
                .flatMap(s -> s.select(firstYear, lastYear, chosen).stream())
                .toList()));
    uncounted.removeIf(haul -> grid.seaKm2(haul.rectangle()) == 0);
    int hauls = uncounted.size();
    if (hauls == 0) {
      throw noHauls(surveys);
    }
    Set<Integer> years = new TreeSet<>();
    Map<Integer, Species> taxa = new HashMap<>();
    for (Survey survey : surveys) {
      Set<Species> recorded = name(survey, catalogue, taxa);
      Set<Species> scope = recorded.size() < LEAST_TAXA_OF_WHOLE_CATCH ? recorded : null;
      for (Haul haul : survey.hauls()) {
        if (uncounted.remove(haul)) {
          years.add(haul.year());
          (isBeam(haul) ? beam : otter).add(haul, scope, taxa, grid);
        }
      }
    }
    List<Survey.AgeReading> ages =
        surveys.stream()
            .flatMap(survey -> survey.ages().stream())
            .filter(age -> age.quarter() == chosen && years.contains(age.year()))
            .distinct()
            .toList();
    Set<Species> species = Set.copyOf(taxa.values());
    List<SpeciesBiomass> otterStocks =
        species.stream().map(s -> SpeciesBiomass.of(s, otter.tonnes(s))).toList();
    List<SpeciesBiomass> best =
        otterStocks.stream().map(stock -> blend(stock, otter, beam)).toList();
    Set<IcesRectangle> surveyed = new HashSet<>(otter.rectangles);
    surveyed.addAll(beam.rectangles);
    return new SurveyedFish(
        List.copyOf(years),
        chosen,
        hauls,
        ages,
        new Abundance(otterStocks, otter.rectangles),
        new Abundance(best, surveyed));
  }

  private static int usualQuarter(List<Survey> surveys, int firstYear, int lastYear) {
    Map<Integer, Long> hauls =
        surveys.stream()
            .flatMap(survey -> survey.select(firstYear, lastYear, 0).stream())
            .collect(groupingBy(Haul::quarter, TreeMap::new, counting()));
    return hauls.isEmpty() || hauls.containsKey(USUAL_QUARTER)
        ? USUAL_QUARTER
        : Collections.max(hauls.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static BadInputException noHauls(List<Survey> surveys) {
    List<Haul> all = surveys.stream().flatMap(survey -> survey.hauls().stream()).toList();
    return new BadInputException(
        "no-hauls",
        all.isEmpty()
            ? "data.survey has no hauls: age records alone give no fish distribution"
            : "data.survey has no haul in these survey_years and survey_quarter; it has years %s and quarters %s"
                .formatted(
                    all.stream().map(Haul::year).collect(toCollection(TreeSet::new)),
                    all.stream().map(Haul::quarter).collect(toCollection(TreeSet::new))));
  }

  /** Adds a survey's taxa to those known by AphiaID, and returns them. */
  private static Set<Species> name(
      Survey survey, SpeciesCatalogue catalogue, Map<Integer, Species> taxa) {
    Set<Integer> ids = new HashSet<>();
    survey.hauls().forEach(haul -> haul.catches().forEach(caught -> ids.add(caught.aphiaId())));
    return ids.stream()
        .map(id -> taxa.computeIfAbsent(id, key -> species(key, survey, catalogue)))
        .collect(toSet());
  }

  private static Species species(int aphiaId, Survey survey, SpeciesCatalogue catalogue) {
    String name = survey.scientificNames().getOrDefault(aphiaId, "AphiaID " + aphiaId);
    return catalogue
        .byAphiaId(aphiaId)
        .or(() -> catalogue.find(name))
        .orElse(Species.uncatalogued(aphiaId, name));
  }

  private static boolean isBeam(Haul haul) {
    return haul.gear().startsWith("BT");
  }

  /**
   * Takes a flatfish from the beam hauls where there are any. Elsewhere the otter hauls stand in,
   * times the ratio of the two gears' catches in the rectangles that both fished.
   */
  private static SpeciesBiomass blend(SpeciesBiomass otterStock, Tally otter, Tally beam) {
    Species species = otterStock.species();
    SortedMap<Integer, double[]> tonnes = beam.tonnes(species);
    if (tonnes.isEmpty() || (!species.flat() && otterStock.tonnes() > 0)) {
      return otterStock;
    }
    SpeciesBiomass beamStock = SpeciesBiomass.of(species, tonnes);
    List<IcesRectangle> shared =
        IcesRectangle.all().stream()
            .filter(r -> beam.hauls(species, r) > 0 && otter.hauls(species, r) > 0)
            .toList();
    double byBeam = shared.stream().mapToDouble(beamStock::tonnes).sum();
    double byOtter = shared.stream().mapToDouble(otterStock::tonnes).sum();
    double ratio = byBeam > 0 && byOtter > 0 ? byBeam / byOtter : 1;
    otter
        .tonnes(species)
        .forEach(
            (cm, row) -> {
              double[] into = tonnes.computeIfAbsent(cm, key -> new double[row.length]);
              IcesRectangle.all().stream()
                  .filter(r -> beam.hauls(species, r) == 0)
                  .forEach(r -> into[r.index()] = ratio * row[r.index()]);
            });
    return new SpeciesBiomass(species, tonnes, true);
  }

  /** The hauls and catches of one kind of survey gear. */
  private static final class Tally {
    private final Set<IcesRectangle> rectangles = new HashSet<>();
    private final int[] wholeHauls = new int[IcesRectangle.COUNT];
    private final Map<Species, int[]> partialHauls = new HashMap<>();
    private final Map<Species, SortedMap<Integer, double[]>> sumsT = new HashMap<>();

    /** The scope is the species that the haul speaks for, or null for all. */
    void add(Haul haul, @Nullable Set<Species> scope, Map<Integer, Species> taxa, SeaGrid grid) {
      int index = haul.rectangle().index();
      rectangles.add(haul.rectangle());
      if (scope == null) {
        wholeHauls[index]++;
      } else {
        scope.forEach(
            s -> partialHauls.computeIfAbsent(s, k -> new int[wholeHauls.length])[index]++);
      }
      double hoursToSweepAll = grid.seaKm2(haul.rectangle()) / sweptKm2PerHour(haul);
      for (Survey.Catch caught : haul.catches()) {
        double[] row =
            sumsT
                .computeIfAbsent(requireNonNull(taxa.get(caught.aphiaId())), key -> new TreeMap<>())
                .computeIfAbsent(caught.lengthCm(), key -> new double[wholeHauls.length]);
        row[index] +=
            hoursToSweepAll * caught.numberPerHour() * SpeciesBiomass.weightT(caught.lengthCm());
      }
    }

    int hauls(Species species, IcesRectangle rectangle) {
      int[] partial = partialHauls.get(species);
      return wholeHauls[rectangle.index()] + (partial == null ? 0 : partial[rectangle.index()]);
    }

    SortedMap<Integer, double[]> tonnes(Species species) {
      int[] hauls = IcesRectangle.all().stream().mapToInt(r -> hauls(species, r)).toArray();
      SortedMap<Integer, double[]> means = new TreeMap<>();
      sumsT
          .getOrDefault(species, new TreeMap<>())
          .forEach(
              (cm, sums) -> {
                double[] row = new double[sums.length];
                Arrays.setAll(row, i -> sums[i] / Math.max(1, hauls[i]));
                means.put(cm, row);
              });
      return means;
    }

    private static double sweptKm2PerHour(Haul haul) {
      if (!isBeam(haul)) {
        return OTTER_KM2_PER_HOUR;
      }
      return haul.sweptKm2PerHour() > 0 ? haul.sweptKm2PerHour() : BEAM_KM2_PER_HOUR;
    }
  }
}
