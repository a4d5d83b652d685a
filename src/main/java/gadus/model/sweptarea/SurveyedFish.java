package gadus.model.sweptarea;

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
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Trawl surveys as biomass by rectangle and length.
 *
 * @param years those that have hauls, in order
 * @param quarter that of the hauls, or 0 when they are of several
 * @param hauls all that were used
 * @param unmeasuredHauls those that have no lengths of their own
 * @param ages the age readings of those years and that quarter
 * @param otterTrawled what the otter trawl hauls show by themselves
 * @param best the same, but with flatfish taken from beam trawl hauls where there are any
 */
public record SurveyedFish(
    List<Integer> years,
    int quarter,
    int hauls,
    int unmeasuredHauls,
    List<Survey.AgeReading> ages,
    Abundance otterTrawled,
    Abundance best) {
  private static final int USUAL_QUARTER = 3;

  /** A survey with fewer taxa was cut to chosen species, and says nothing of the others. */
  private static final int LEAST_TAXA_OF_WHOLE_CATCH = 15;

  /** Of the hauls that caught a species. */
  private static final double CAPPED_SHARE = 0.1;

  /**
   * Plain means of the measured hauls of one quarter, from the first to the last year, each counted
   * once.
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
    List<Haul> all = measured(surveys, firstYear, lastYear);
    int chosen = quarter == null ? usualQuarter(all) : quarter;
    List<Haul> used =
        Survey.countedOnce(all).stream().filter(haul -> haul.quarter() == chosen).toList();
    if (all.isEmpty() && surveys.stream().anyMatch(survey -> !survey.unmeasured().isEmpty())) {
      throw new BadInputException(
          "no-hauls",
          "data.survey has no hauls with lengths, which swept_area.catchability 'paper' needs: use 'assessed'");
    }
    return of(surveys, used, catalogue, grid, 0, new Abundance(List.of(), Set.of()));
  }

  /**
   * The same with the largest catches capped, and with the hauls that have no lengths.
   *
   * @param quarter null for all, since the fleets fish all year and many species move with the
   *     seasons
   * @param northSea whose lengths the hauls without any borrow
   */
  public static SurveyedFish robust(
      List<Survey> surveys,
      int firstYear,
      int lastYear,
      @Nullable Integer quarter,
      SpeciesCatalogue catalogue,
      SeaGrid grid,
      Abundance northSea) {
    List<Haul> all = new ArrayList<>(Survey.countedOnce(measured(surveys, firstYear, lastYear)));
    Survey.notAmong(all, surveys.stream().flatMap(s -> s.unmeasured().stream()).toList()).stream()
        .map(Survey.Unmeasured::haul)
        .filter(haul -> haul.isIn(firstYear, lastYear, 0))
        .forEach(all::add);
    all.removeIf(haul -> quarter != null && haul.quarter() != quarter);
    return of(surveys, all, catalogue, grid, CAPPED_SHARE, northSea);
  }

  /** Age readings belong to one season, so raising takes the usual quarter of these hauls. */
  public static int usualQuarter(List<Survey> surveys, int firstYear, int lastYear) {
    return usualQuarter(
        surveys.stream()
            .flatMap(Survey::allHauls)
            .filter(haul -> haul.isIn(firstYear, lastYear, 0))
            .toList());
  }

  /** The fish of some rectangles alone. */
  public SurveyedFish within(Predicate<IcesRectangle> kept) {
    return new SurveyedFish(
        years, quarter, hauls, unmeasuredHauls, ages, otterTrawled.within(kept), best.within(kept));
  }

  private static SurveyedFish of(
      List<Survey> surveys,
      List<Haul> hauls,
      SpeciesCatalogue catalogue,
      SeaGrid grid,
      double cappedShare,
      Abundance standIn) {
    Set<Haul> used = Sets.newIdentityHashSet();
    hauls.stream().filter(haul -> grid.seaKm2(haul.rectangle()) > 0).forEach(used::add);
    if (used.isEmpty()) {
      throw noHauls(surveys);
    }
    Set<Integer> years = used.stream().map(Haul::year).collect(toCollection(TreeSet::new));
    int count = used.size();
    Set<Integer> quarters = used.stream().map(Haul::quarter).collect(toSet());
    int quarter = quarters.size() == 1 ? quarters.iterator().next() : 0;
    int unmeasured = 0;
    HaulMeans otter = new HaulMeans(grid, cappedShare, standIn);
    HaulMeans beam = new HaulMeans(grid, cappedShare, standIn);
    Map<Integer, Species> taxa = new HashMap<>();
    for (Survey survey : surveys) {
      IntFunction<Species> taxon =
          id -> taxa.computeIfAbsent(id, key -> species(key, survey, catalogue));
      Set<Species> recorded = aphiaIds(survey).mapToObj(taxon).collect(toSet());
      Set<Species> scope = recorded.size() < LEAST_TAXA_OF_WHOLE_CATCH ? recorded : null;
      for (Haul haul : survey.hauls()) {
        if (used.remove(haul)) {
          (HaulMeans.isBeam(haul) ? beam : otter).add(haul, List.of(), scope, taxon);
        }
      }
      for (Survey.Unmeasured other : survey.unmeasured()) {
        if (used.remove(other.haul())) {
          unmeasured++;
          (HaulMeans.isBeam(other.haul()) ? beam : otter)
              .add(other.haul(), other.totals(), scope, taxon);
        }
      }
    }
    List<Survey.AgeReading> ages =
        surveys.stream()
            .flatMap(survey -> survey.ages().stream())
            .filter(age -> age.quarter() == quarter && years.contains(age.year()))
            .distinct()
            .toList();
    List<SpeciesBiomass> otterStocks =
        taxa.values().stream().distinct().map(s -> SpeciesBiomass.of(s, otter.tonnes(s))).toList();
    return new SurveyedFish(
        List.copyOf(years),
        quarter,
        count,
        unmeasured,
        ages,
        new Abundance(otterStocks, otter.rectangles()),
        new Abundance(
            otterStocks.stream().map(stock -> blend(stock, otter, beam)).toList(),
            Sets.union(otter.rectangles(), beam.rectangles())));
  }

  private static List<Haul> measured(List<Survey> surveys, int firstYear, int lastYear) {
    return surveys.stream().flatMap(s -> s.select(firstYear, lastYear, 0).stream()).toList();
  }

  private static int usualQuarter(List<Haul> all) {
    Map<Integer, Long> hauls =
        all.stream().collect(groupingBy(Haul::quarter, TreeMap::new, counting()));
    return hauls.isEmpty() || hauls.containsKey(USUAL_QUARTER)
        ? USUAL_QUARTER
        : Collections.max(hauls.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static BadInputException noHauls(List<Survey> surveys) {
    List<Haul> all = surveys.stream().flatMap(Survey::allHauls).toList();

    return new BadInputException(
        "no-hauls",
        all.isEmpty()
            ? "data.survey has no hauls: age records alone give no fish distribution"
            : "data.survey has no haul in these survey_years and survey_quarter; it has years %s and quarters %s"
                .formatted(
                    all.stream().map(Haul::year).collect(toCollection(TreeSet::new)),
                    all.stream().map(Haul::quarter).collect(toCollection(TreeSet::new))));
  }

  private static IntStream aphiaIds(Survey survey) {
    return IntStream.concat(
            survey.hauls().stream()
                .flatMap(h -> h.catches().stream())
                .mapToInt(Survey.Catch::aphiaId),
            survey.unmeasured().stream()
                .flatMap(u -> u.totals().stream())
                .mapToInt(Survey.Total::aphiaId))
        .distinct();
  }

  private static Species species(int aphiaId, Survey survey, SpeciesCatalogue catalogue) {
    String name = survey.scientificNames().getOrDefault(aphiaId, "AphiaID " + aphiaId);
    return catalogue
        .byAphiaId(aphiaId)
        .or(() -> catalogue.find(name))
        .orElse(Species.uncatalogued(aphiaId, name));
  }

  /**
   * Takes a flatfish from the beam hauls where there are any. Elsewhere the otter hauls stand in,
   * times the ratio of the two gears' catches in the rectangles that both fished.
   */
  private static SpeciesBiomass blend(SpeciesBiomass otterStock, HaulMeans otter, HaulMeans beam) {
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
}
