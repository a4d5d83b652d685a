package gadus.model.sweptarea;

import gadus.model.data.Species;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Assessed over surveyed abundance, by AphiaID and 5 cm class from 0 cm; longer fish take the last
 * class. Other roundfish take the geometric mean of cod, haddock and whiting, other soles take
 * sole, and other flatfish plaice.
 *
 * @param otterSurvey for fish seen by an otter trawl survey
 * @param beamSurvey for fish seen by a beam trawl survey; 1 where there is none
 */
public record RaisingFactors(
    Map<Integer, List<Double>> otterSurvey, Map<Integer, List<Double>> beamSurvey) {
  static final int CLASS_CM = 5;
  private static final List<Integer> ROUNDFISH =
      List.of(Species.COD, Species.HADDOCK, Species.WHITING);
  private static final List<String> SOLES =
      List.of("Solea", "Buglossidium", "Microchirus", "Pegusa");

  public RaisingFactors {
    otterSurvey = Map.copyOf(otterSurvey);
    beamSurvey = Map.copyOf(beamSurvey);
  }

  /** These factors, and another set's for the species that these lack. */
  public RaisingFactors orElse(RaisingFactors others) {
    Map<Integer, List<Double>> otter = new HashMap<>(others.otterSurvey);
    otter.putAll(otterSurvey);
    Map<Integer, List<Double>> beam = new HashMap<>(others.beamSurvey);
    beam.putAll(beamSurvey);
    return new RaisingFactors(otter, beam);
  }

  /** Raises each length by its own factor. */
  public Abundance raise(Abundance fish) {
    return new Abundance(
        fish.stocks().stream().map(stock -> stock.part(r -> true, factors(stock))).toList(),
        fish.surveyed());
  }

  /**
   * Raises each species by one factor, which leaves its percentages and F as the survey gives them.
   * The factor is the mean over the fish large enough to land, so that landings have a real size.
   */
  public Abundance scale(Abundance fish, Selectivity selectivity) {
    return new Abundance(
        fish.stocks().stream().map(stock -> scale(stock, selectivity)).toList(), fish.surveyed());
  }

  private SpeciesBiomass scale(SpeciesBiomass stock, Selectivity selectivity) {
    IntToDoubleFunction landed = cm -> selectivity.landedShare(stock.species(), cm);
    boolean anyLanded = stock.classes.stream().anyMatch(c -> landed.applyAsDouble(c.cm) > 0.5);
    IntToDoubleFunction factors = factors(stock);
    double raisedT = 0;
    double surveyedT = 0;
    for (SpeciesBiomass.LengthClass fish : stock.classes) {
      double tonnes = fish.totalT * (anyLanded ? landed.applyAsDouble(fish.cm) : 1);
      raisedT += tonnes * factors.applyAsDouble(fish.cm);
      surveyedT += tonnes;
    }
    double factor = raisedT / surveyedT;
    return stock.part(r -> true, cm -> factor);
  }

  private IntToDoubleFunction factors(SpeciesBiomass stock) {
    Map<Integer, List<Double>> table = stock.isBeamSurveyed() ? beamSurvey : otterSurvey;
    List<List<Double>> rows =
        models(stock.species(), table).stream().filter(table::containsKey).map(table::get).toList();
    IntToDoubleFunction factors =
        cm ->
            Math.exp(
                rows.stream()
                    .mapToDouble(row -> Math.log(row.get(Math.min(cm / CLASS_CM, row.size() - 1))))
                    .average()
                    .orElse(0));
    boolean borrowedFlat = stock.species().flat() && !table.containsKey(stock.species().aphiaId());
    return borrowedFlat ? atLevelOfLargest(factors, stock) : factors;
  }

  /**
   * Young plaice and sole live inshore of the survey, so their high factors would make several
   * times too much of a small offshore flatfish such as dab. The curve keeps its shape, and its
   * mean over the stock becomes the factor of the largest fish.
   */
  private static IntToDoubleFunction atLevelOfLargest(
      IntToDoubleFunction factors, SpeciesBiomass stock) {
    double raisedT =
        stock.classes.stream().mapToDouble(c -> c.totalT * factors.applyAsDouble(c.cm)).sum();
    double level = factors.applyAsDouble(Integer.MAX_VALUE) * stock.tonnes() / raisedT;
    return cm -> level * factors.applyAsDouble(cm);
  }

  private static List<Integer> models(Species species, Map<Integer, List<Double>> table) {
    if (table.containsKey(species.aphiaId())) {
      return List.of(species.aphiaId());
    }
    if (!species.flat()) {
      return ROUNDFISH;
    }
    return List.of(
        SOLES.stream().anyMatch(species.name()::startsWith) ? Species.SOLE : Species.PLAICE);
  }
}
