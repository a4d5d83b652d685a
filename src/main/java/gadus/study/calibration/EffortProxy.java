package gadus.study.calibration;

import gadus.builtin.BuiltInCod;
import gadus.model.BadInputException;
import gadus.model.data.Landings;
import gadus.model.data.Species;
import gadus.model.data.Survey.Haul;
import gadus.model.grid.IcesRectangle;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Where cod are fished, for seas with no effort data: landings over the survey's catch rate, as in
 * Andrews et al. (2006). Only its ratios between rectangles mean anything.
 */
public final class EffortProxy {
  /** Stands for the paper's ages 2 and older. */
  private static final int SHORTEST_CM = 30;

  /** A few hauls that miss the cod must not make the effort infinite. */
  private static final double LEAST_SHARE_OF_MEAN_RATE = 0.1;

  private EffortProxy() {}

  /** Hours of survey trawling that would catch a year's landings, where there are both. */
  public static SortedMap<IcesRectangle, Double> of(List<Landings.Row> landings, List<Haul> hauls) {
    Map<IcesRectangle, Double> tPerHour =
        hauls.stream()
            .collect(
                Collectors.groupingBy(
                    Haul::rectangle, Collectors.averagingDouble(EffortProxy::codTPerHour)));
    double least =
        LEAST_SHARE_OF_MEAN_RATE
            * tPerHour.values().stream().mapToDouble(t -> t).average().orElse(0);
    List<Landings.Row> cod = landings.stream().filter(row -> row.faoCode().equals("COD")).toList();
    long years = cod.stream().mapToInt(Landings.Row::year).distinct().count();
    SortedMap<IcesRectangle, Double> hours = new TreeMap<>();
    for (Landings.Row row : cod) {
      Double rate = tPerHour.get(row.rectangle());
      if (rate != null && least > 0) {
        hours.merge(row.rectangle(), row.tonnes() / years / Math.max(rate, least), Double::sum);
      }
    }
    if (hours.isEmpty()) {
      throw new BadInputException(
          "missing-landings",
          "no rectangle has both cod landings and survey hauls: import landings and a survey with cod");
    }
    return hours;
  }

  private static double codTPerHour(Haul haul) {
    return haul.catches().stream()
        .filter(fish -> fish.aphiaId() == Species.COD && fish.lengthCm() >= SHORTEST_CM)
        .mapToDouble(
            fish ->
                fish.numberPerHour() * BuiltInCod.LIFE_HISTORY.weightG(fish.lengthCm() + 0.5) / 1e6)
        .sum();
  }
}
