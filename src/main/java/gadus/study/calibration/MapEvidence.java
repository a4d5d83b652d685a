package gadus.study.calibration;

import gadus.model.BadInputException;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodYear;
import gadus.model.cod.LifeHistory;
import gadus.model.cod.StockRates;
import gadus.model.data.Landings;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.data.Survey.Haul;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import gadus.study.calibration.Sightings.Sample;
import gadus.study.calibration.Sightings.Seen;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * The surveys and the landings by rectangle, as what each of a conditioned fit's maps is fitted to.
 */
final class MapEvidence {
  /** A cod haul's variance is about four times its squared mean. */
  private static final double HAUL_WEIGHT = 0.25;

  /** Cod move slowly from decade to decade, and the fishing for them faster. */
  private static final double SURVEY_HALF_LIFE_YEARS = 10;

  private static final double LANDINGS_HALF_LIFE_YEARS = 3;

  /** In the first quarter, cod under this length are of age 1. */
  private static final int RECRUIT_CM = 25;

  private static final int FISHABLE_CM = 30;

  /** A rectangle that lands less of all species than this share of the median is a stray record. */
  private static final double STRAY_SHARE = 0.02;

  final Sightings nursery = new Sightings(0.3);

  /** Fish follow this map only slowly, so a loose prior would drive it to extremes. */
  final Sightings feeding = new Sightings(0.1);

  final Sightings spawning = new Sightings(0.5);
  final Sightings catchability = new Sightings(0.4);

  private final CodSetup setup;
  private final SeaGrid grid;
  private final Map<IcesRectangle, Integer> stockOf = new HashMap<>();

  /** One haul's cod an hour. A haul with no lengths has only a weight. */
  private record Tow(
      Haul haul, boolean measured, double recruits, double fishableKg, double matureKg) {}

  MapEvidence(
      CodModel model,
      Survey survey,
      IntPredicate surveyYears,
      List<Landings> landings,
      int lastLandingsYear) {
    setup = model.setup();
    grid = model.sea().ocean().grid();
    grid.rectangles().stream()
        .filter(r -> grid.shelfKm2(r) > 0)
        .forEach(
            r ->
                setup
                    .stocks()
                    .of(r)
                    .ifPresent(stock -> stockOf.put(r, setup.stocks().all().indexOf(stock))));
    Predicate<Haul> taken =
        haul ->
            surveyYears.test(haul.year())
                && stockOf.containsKey(haul.rectangle())
                && !haul.gear().startsWith("BT")
                && haul.recorded(Species.COD);
    List<Tow> tows =
        Stream.concat(
                survey.hauls().stream().filter(taken).map(this::measured),
                survey.unmeasured().stream()
                    .filter(u -> taken.test(u.haul()))
                    .map(MapEvidence::weighed)
                    .filter(tow -> tow.fishableKg >= 0))
            .toList();
    int newest =
        tows.stream()
            .mapToInt(tow -> tow.haul.year())
            .max()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "missing-survey",
                        "the surveys have no otter trawl hauls to fit the cod's maps to: import NS-IBTS exchange files"));

    List<Tow> winter = tows.stream().filter(tow -> tow.haul.quarter() == 1).toList();
    add(feeding, tows, newest, Tow::fishableKg, (year, quarter) -> year.fishableT(3 * quarter - 2));
    add(
        nursery,
        winter.stream().filter(Tow::measured).toList(),
        newest,
        Tow::recruits,
        (year, quarter) -> year.byRectangle(CodOutput.RECRUITS));
    Map<Integer, Double> matureShare =
        winter.stream()
            .filter(tow -> tow.measured && tow.fishableKg > 0)
            .collect(
                Collectors.groupingBy(
                    tow -> stock(tow.haul.rectangle()),
                    Collectors.averagingDouble(tow -> Math.min(1, tow.matureKg / tow.fishableKg))));
    add(
        spawning,
        winter,
        newest,
        tow ->
            tow.measured
                ? tow.matureKg
                : tow.fishableKg * matureShare.getOrDefault(stock(tow.haul.rectangle()), 1.0),
        (year, quarter) -> year.byRectangle(CodOutput.SSB_T));
    int newestLandings =
        landings.stream()
            .flatMap(file -> file.rows().stream())
            .mapToInt(Landings.Row::year)
            .filter(year -> year <= lastLandingsYear)
            .max()
            .orElse(0);
    landings.forEach(
        file ->
            file.rows().stream()
                .filter(row -> row.year() <= lastLandingsYear)
                .collect(
                    Collectors.groupingBy(Landings.Row::year, TreeMap::new, Collectors.toList()))
                .forEach((year, rows) -> addLandings(year, rows, newestLandings)));
  }

  int lastYear() {
    return Stream.of(feeding, catchability)
        .flatMapToInt(Sightings::years)
        .max()
        .orElse(setup.lastYear());
  }

  private void add(
      Sightings map,
      List<Tow> tows,
      int newest,
      ToDoubleFunction<Tow> amount,
      BiFunction<CodYear, Integer, double[]> modelled) {
    for (List<Tow> sample :
        tows.stream()
            .collect(
                Collectors.groupingBy(
                    tow ->
                        List.of(tow.haul.year(), tow.haul.quarter(), stock(tow.haul.rectangle())),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      Haul first = sample.get(0).haul;
      map.add(
          new Sample(
              first.year(),
              HAUL_WEIGHT * Math.pow(0.5, (newest - first.year()) / SURVEY_HALF_LIFE_YEARS),
              sample.stream()
                  .map(tow -> new Seen(tow.haul.rectangle(), amount.applyAsDouble(tow)))
                  .toList(),
              year -> perKm2(modelled.apply(year, first.quarter()))),
          true);
    }
  }

  /** A file covers the rectangles in which it has landings of any species. */
  private void addLandings(int year, List<Landings.Row> rows, int newest) {
    Map<IcesRectangle, Double> allT = new TreeMap<>();
    Map<IcesRectangle, Double> codT = new HashMap<>();
    for (Landings.Row row : rows) {
      if (row.tonnes() > 0 && stockOf.containsKey(row.rectangle())) {
        allT.merge(row.rectangle(), row.tonnes(), Double::sum);
        codT.merge(row.rectangle(), row.faoCode().equals("COD") ? row.tonnes() : 0, Double::sum);
      }
    }
    double leastT =
        STRAY_SHARE
            * StatUtils.percentile(allT.values().stream().mapToDouble(t -> t).toArray(), 50);
    allT.values().removeIf(tonnes -> tonnes < leastT);
    for (List<IcesRectangle> area :
        allT.keySet().stream()
            .collect(Collectors.groupingBy(this::stock, TreeMap::new, Collectors.toList()))
            .values()) {
      Sample sample =
          new Sample(
              year,
              Math.pow(0.5, (newest - year) / LANDINGS_HALF_LIFE_YEARS),
              area.stream().map(r -> new Seen(r, codT.getOrDefault(r, 0.0))).toList(),
              lived -> lived.byRectangle(CodOutput.CATCH_T));
      catchability.add(sample, false);
      feeding.add(sample, false);
    }
  }

  private double[] perKm2(double[] byRectangle) {
    return IcesRectangle.all().stream()
        .mapToDouble(r -> grid.shelfKm2(r) > 0 ? byRectangle[r.index()] / grid.shelfKm2(r) : 0)
        .toArray();
  }

  private Tow measured(Haul haul) {
    StockRates rates = setup.conditioning().get(stock(haul.rectangle())).rates();
    LifeHistory life = rates.life();
    double recruits = 0;
    double fishableKg = 0;
    double matureKg = 0;
    for (Survey.Catch fish : haul.catches()) {
      double lengthCm = fish.lengthCm() + 0.5;
      if (fish.aphiaId() == Species.COD && lengthCm < life.asymptoticLengthCm()) {
        double kg = fish.numberPerHour() * life.weightG(lengthCm) / 1000;
        recruits += lengthCm < RECRUIT_CM ? fish.numberPerHour() : 0;
        fishableKg += lengthCm > FISHABLE_CM ? kg : 0;
        matureKg += kg * rates.maturity(life.q(lengthCm));
      }
    }
    return new Tow(haul, true, recruits, fishableKg, matureKg);
  }

  private static Tow weighed(Survey.Unmeasured tow) {
    double kg = tow.total(Species.COD).kgPerHour();
    return new Tow(tow.haul(), false, 0, kg, 0);
  }

  private int stock(IcesRectangle rectangle) {
    return stockOf.getOrDefault(rectangle, 0);
  }
}
