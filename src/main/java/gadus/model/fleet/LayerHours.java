package gadus.model.fleet;

import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds c-square layers up into hours by rectangle and fleet. */
public final class LayerHours {
  private LayerHours() {}

  /** Whether a layer says how much each gear fished, and not only where. */
  public static boolean hasAmounts(EffortPattern layer) {
    return layer.byGear() && List.of(EffortPattern.MW_HOURS, Effort.HOURS).contains(layer.unit());
  }

  /**
   * Where layers overlap, the first that has a square counts.
   *
   * @param layers each with amounts
   * @param unstatedYear for the squares that have none
   */
  public static Effort of(List<EffortPattern> layers, FleetSplit split, int unstatedYear) {
    Set<EffortPattern.Square> seen = new HashSet<>();
    List<Effort.Row> rows = new ArrayList<>();
    boolean toldApart = false;
    for (EffortPattern layer : layers) {
      List<Effort.Row> amounts =
          byRectangle(
              layer.squares().stream().filter(square -> !seen.contains(place(square))).toList(),
              unstatedYear);
      layer.squares().forEach(square -> seen.add(place(square)));
      Effort hours =
          layer.unit().equals(Effort.HOURS)
              ? split.apply(new Effort(amounts, Effort.HOURS, false))
              : split.ofMwHours(amounts);
      rows.addAll(hours.rows());
      toldApart |= hours.meshKnown();
    }
    return new Effort(rows, Effort.HOURS, toldApart);
  }

  /** In the squares' own unit, and under their own names for the fleets. */
  public static List<Effort.Row> byRectangle(List<EffortPattern.Square> squares, int unstatedYear) {
    record Key(int year, IcesRectangle rectangle, String fleet) {}
    Map<Key, Double> sums = new LinkedHashMap<>();
    for (EffortPattern.Square square : squares) {
      int year = square.year() == 0 ? unstatedYear : square.year();
      IcesRectangle.at(square.lon(), square.lat())
          .ifPresent(
              r -> sums.merge(new Key(year, r, square.fleet()), square.intensity(), Double::sum));
    }
    List<Effort.Row> rows = new ArrayList<>();
    sums.forEach(
        (key, sum) -> rows.add(new Effort.Row(key.year, 0, key.rectangle, key.fleet, "", sum)));
    return rows;
  }

  private static EffortPattern.Square place(EffortPattern.Square square) {
    return new EffortPattern.Square(square.lon(), square.lat(), square.fleet(), square.year(), 0);
  }
}
