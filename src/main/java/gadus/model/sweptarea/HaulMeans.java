package gadus.model.sweptarea;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.data.Survey.Haul;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The mean catch per km² of each rectangle's hauls with one kind of gear, times its sea area.
 *
 * <p>Catches are so skewed that one haul through a school can outweigh ten years of others. So the
 * largest few of a species' catches can be cut to the size of the next one (winsorised), keeping
 * their lengths. That lowers the total, which raising restores, and flattens a true hot spot only
 * as far as it rests on those few hauls.
 */
final class HaulMeans {
  /** A GOV's wings, 20 m apart at 4 knots. Many hauls give no spread, so all take this one. */
  private static final double OTTER_KM2_PER_HOUR = 0.148;

  /** An 8 m beam at 4 knots, for hauls that give no swept area. */
  private static final double BEAM_KM2_PER_HOUR = 0.059;

  /** For a taxon of which neither lengths nor numbers are known. */
  private static final int USUAL_CM = 20;

  private final SeaGrid grid;
  private final double cappedShare;
  private final Abundance standIn;
  private final Set<IcesRectangle> rectangles = new HashSet<>();
  private final int[] wholeHauls = new int[IcesRectangle.COUNT];

  /** Added to the whole hauls: those that speak for a species alone, less those that omit it. */
  private final Map<Species, int[]> ownHauls = new HashMap<>();

  private final Map<Species, List<Sample>> samples = new HashMap<>();

  /** One haul's catch of one species. With no lengths, it has the mean length of its fish. */
  private record Sample(Haul haul, double tonnesPerKm2, List<Survey.Catch> measured, int meanCm) {}

  /**
   * @param cappedShare of the hauls that caught a species
   * @param standIn gives its lengths to a species that no haul here has measured
   */
  HaulMeans(SeaGrid grid, double cappedShare, Abundance standIn) {
    this.grid = grid;
    this.cappedShare = cappedShare;
    this.standIn = standIn;
  }

  static boolean isBeam(Haul haul) {
    return haul.gear().startsWith("BT");
  }

  /** The scope is the species that the haul speaks for, or null for all. */
  void add(
      Haul haul,
      List<Survey.Total> totals,
      @Nullable Set<Species> scope,
      IntFunction<Species> taxon) {
    rectangles.add(haul.rectangle());
    if (scope == null) {
      wholeHauls[haul.rectangle().index()]++;
    } else {
      scope.forEach(species -> count(species, haul, 1));
    }
    Set<Species> unknown = haul.unrecorded().stream().map(taxon::apply).collect(toSet());
    unknown.stream()
        .filter(s -> scope == null || scope.contains(s))
        .forEach(s -> count(s, haul, -1));
    haul.catches().stream()
        .collect(groupingBy(caught -> taxon.apply(caught.aphiaId())))
        .forEach(
            (species, caught) -> {
              double tonnes = caught.stream().mapToDouble(HaulMeans::tonnesPerHour).sum();
              add(species, new Sample(haul, tonnes / sweptKm2PerHour(haul), caught, 0));
            });
    totals.forEach(total -> add(taxon.apply(total.aphiaId()), haul, total));
  }

  private void add(Species species, Haul haul, Survey.Total total) {
    double tonnes = total.kgPerHour() / 1000;
    if (Double.isNaN(tonnes)) {
      count(species, haul, haul.recorded(total.aphiaId()) ? -1 : 0);
    } else {
      double meanCm = Math.cbrt(tonnes / total.numberPerHour() / SpeciesBiomass.weightT(0)) / 2;
      int cm = Double.isFinite(meanCm) ? (int) meanCm : USUAL_CM;
      add(species, new Sample(haul, tonnes / sweptKm2PerHour(haul), List.of(), cm));
    }
  }

  private void add(Species species, Sample sample) {
    if (sample.tonnesPerKm2 > 0) {
      samples.computeIfAbsent(species, key -> new ArrayList<>()).add(sample);
    }
  }

  private void count(Species species, Haul haul, int change) {
    ownHauls
            .computeIfAbsent(species, key -> new int[wholeHauls.length])[
            haul.rectangle().index()] +=
        change;
  }

  Set<IcesRectangle> rectangles() {
    return rectangles;
  }

  int hauls(Species species, IcesRectangle rectangle) {
    int[] own = ownHauls.get(species);
    return wholeHauls[rectangle.index()] + (own == null ? 0 : own[rectangle.index()]);
  }

  /** By length class, then rectangle index. */
  SortedMap<Integer, double[]> tonnes(Species species) {
    List<Sample> all = samples.getOrDefault(species, List.of());
    double[] sorted = all.stream().mapToDouble(Sample::tonnesPerKm2).sorted().toArray();
    double most =
        all.isEmpty() ? 0 : sorted[sorted.length - 1 - (int) (cappedShare * sorted.length)];
    SortedMap<Integer, double[]> tonnes = new TreeMap<>();
    for (Sample sample : all) {
      double perTonneAnHour = share(species, sample, most) / sweptKm2PerHour(sample.haul);
      sample.measured.forEach(
          c -> put(tonnes, c.lengthCm(), sample, perTonneAnHour * tonnesPerHour(c)));
    }
    Map<Integer, Double> borrowed = lengthShares(species, tonnes);
    for (Sample sample : all) {
      if (sample.measured.isEmpty()) {
        double whole = share(species, sample, most) * sample.tonnesPerKm2;
        (borrowed.isEmpty() ? Map.of(sample.meanCm, 1.0) : borrowed)
            .forEach((cm, share) -> put(tonnes, cm, sample, share * whole));
      }
    }
    return tonnes;
  }

  /** The km² of its rectangle that a sample stands for, less if it is capped. */
  private double share(Species species, Sample sample, double mostTonnesPerKm2) {
    IcesRectangle rectangle = sample.haul.rectangle();
    return Math.min(1, mostTonnesPerKm2 / sample.tonnesPerKm2)
        * grid.seaKm2(rectangle)
        / Math.max(1, hauls(species, rectangle));
  }

  /** The starter's North Sea lengths, or else those measured here; empty with neither. */
  private Map<Integer, Double> lengthShares(
      Species species, SortedMap<Integer, double[]> measured) {
    SpeciesBiomass like =
        standIn.stock(species.aphiaId()).orElseGet(() -> SpeciesBiomass.of(species, measured));
    return Maps.toMap(Ints.asList(like.lengthsCm()), cm -> like.tonnes(cm) / like.tonnes());
  }

  private static void put(
      SortedMap<Integer, double[]> tonnes, int cm, Sample sample, double amount) {
    tonnes
            .computeIfAbsent(cm, key -> new double[IcesRectangle.COUNT])[
            sample.haul.rectangle().index()] +=
        amount;
  }

  private static double tonnesPerHour(Survey.Catch caught) {
    return caught.numberPerHour() * SpeciesBiomass.weightT(caught.lengthCm());
  }

  private static double sweptKm2PerHour(Haul haul) {
    if (!isBeam(haul)) {
      return OTTER_KM2_PER_HOUR;
    }
    return haul.sweptKm2PerHour() > 0 ? haul.sweptKm2PerHour() : BEAM_KM2_PER_HOUR;
  }
}
