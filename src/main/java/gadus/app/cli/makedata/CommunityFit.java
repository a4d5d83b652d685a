package gadus.app.cli.makedata;

import static gadus.builtin.PublishedCommunity.FIRST_SURVEY_YEAR;
import static gadus.builtin.PublishedCommunity.HORIZON;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import gadus.builtin.PublishedCommunity;
import gadus.builtin.PublishedCommunity.Lfi;
import gadus.model.community.Community;
import gadus.model.community.CommunityModel;
import gadus.model.community.CommunityProjection;
import gadus.model.community.Fishing;
import gadus.model.community.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The misfit of the community model to Table 6, to assessed biomass and to the survey's LFI. A
 * point holds the logs of the free parameters.
 */
final class CommunityFit {
  /** A fitted parameter. Its spread, on the log scale, holds it loosely to its starting value. */
  record Free(String species, Trait trait, double spread) {}

  /** Those that change the populations. The survey weights come after them. */
  private static final List<Free> POPULATION =
      Stream.concat(
              Stream.of(
                      "haddock",
                      "whiting",
                      "norway_pout",
                      "herring",
                      "sandeel",
                      "grey_gurnard",
                      "nephrops",
                      "saithe",
                      "plaice",
                      "cod")
                  .map(species -> new Free(species, Trait.LARVAL_CROWDING, 1)),
              Stream.of(
                  new Free("cod", Trait.LARVAL_DEATHS, 0.5),
                  new Free("saithe", Trait.LARVAL_DEATHS, 0.5),
                  new Free("cod", Trait.SETTLED_CROWDING, 1),
                  new Free("cod", Trait.OUTBURST, 0.5),
                  new Free("cod", Trait.AFTER_OUTBURST, 0.5),
                  new Free("saithe", Trait.OUTBURST, 0.5)))
          .toList();

  /** Only the ratios of the survey weights matter, so cod's stays fixed. */
  static final List<Free> FREE =
      Stream.concat(
              POPULATION.stream(),
              Stream.of(
                      "haddock",
                      "whiting",
                      "norway_pout",
                      "dab",
                      "grey_gurnard",
                      "saithe",
                      "plaice")
                  .map(species -> new Free(species, Trait.SURVEY_WEIGHT, 1)))
          .toList();

  // The errors that count as one unit of misfit.
  private static final double TABLE_LFI_ERROR = 0.003;
  private static final double SURVEY_LFI_ERROR = 0.035;
  private static final double LOG_MASS_ERROR = 0.15;

  private record Runs(CommunityProjection history, List<CommunityProjection.Year> horizons) {}

  private final Community start;
  private final Map<Integer, Double> surveyLfi;
  private final List<Lfi> table = new ArrayList<>();
  private final Cache<List<Double>, Runs> runs = Caffeine.newBuilder().maximumSize(64).build();

  CommunityFit(Community start, Map<Integer, Double> surveyLfi) {
    this.start = start;
    this.surveyLfi = surveyLfi;
    table.add(new Lfi("all", 1, PublishedCommunity.BASELINE_LFI, true));
    // The herring trawl's row is the herring's.
    PublishedCommunity.table6().stream()
        .filter(cell -> cell.fitted() && !cell.lever().equals("herring_trawl"))
        .forEach(table::add);
  }

  static double[] pointOf(Community community) {
    return FREE.stream()
        .mapToDouble(free -> Math.log(community.stock(free.species()).get(free.trait())))
        .toArray();
  }

  Community at(double[] point) {
    Community community = start;
    for (int i = 0; i < point.length; i++) {
      Free free = FREE.get(i);
      community = community.with(free.species(), free.trait(), Math.exp(point[i]));
      if (free.trait() == Trait.LARVAL_DEATHS) {
        // The paper gives eggs and larvae one rate.
        community = community.with(free.species(), Trait.EGG_DEATHS, Math.exp(point[i]));
      }
    }
    return community;
  }

  double[] residuals(double[] point) {
    Community community = at(point);
    List<Double> population = Arrays.stream(point).limit(POPULATION.size()).boxed().toList();
    Runs run = runs.get(population, unused -> run(community));
    DoubleStream.Builder misfit = DoubleStream.builder();
    for (int i = 0; i < table.size(); i++) {
      misfit.add((run.horizons.get(i).lfi(community) - table.get(i).lfi()) / TABLE_LFI_ERROR);
    }
    surveyLfi.forEach(
        (year, lfi) -> misfit.add((run.history.in(year).lfi(community) - lfi) / SURVEY_LFI_ERROR));
    PublishedCommunity.meanBiomassKt()
        .forEach(
            (name, kt) -> {
              double ours = run.history.meanBiomassKt(community.indexOf(name), FIRST_SURVEY_YEAR);
              misfit.add(Math.log(ours / kt) / LOG_MASS_ERROR);
            });
    double peakKt =
        run.horizons.get(table.size()).stocks().get(community.indexOf("cod")).landingsKt();
    misfit.add(Math.log(peakKt / PublishedCommunity.PEAK_COD_LANDINGS_KT) / LOG_MASS_ERROR);
    double[] origin = pointOf(start);
    for (int i = 0; i < point.length; i++) {
      misfit.add((point[i] - origin[i]) / FREE.get(i).spread());
    }
    return misfit.build().toArray();
  }

  /** The history, and 2020 under each cell of the table and then at the peak of cod's yield. */
  private Runs run(Community community) {
    CommunityModel model = new CommunityModel(community);
    CommunityProjection history = model.hindcast(Fishing.HISTORY, CommunityModel.REFERENCE_YEAR);
    List<Fishing> futures = new ArrayList<>();
    table.forEach(cell -> futures.add(Fishing.HISTORY.times(cell.lever(), cell.factor())));
    futures.add(Fishing.HISTORY.times("cod", PublishedCommunity.PEAK_COD_FACTOR));
    return new Runs(
        history,
        futures.parallelStream().map(f -> model.run(history.end(), f, HORIZON).last()).toList());
  }
}
