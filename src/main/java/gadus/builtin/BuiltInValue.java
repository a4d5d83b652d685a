package gadus.builtin;

import com.google.common.base.Suppliers;
import gadus.model.fleet.Market;
import gadus.model.fleet.ReportingArea;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.CatchParameters.Trait;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Recent prices, and what an hour of each fleet earns. The latter is modelled. */
public final class BuiltInValue {
  public static final String FILE = "starter/value.json";

  private static final Supplier<Fit> FIT = Suppliers.memoize(() -> GisData.json(FILE, Fit.class));

  private BuiltInValue() {}

  /**
   * The prices and levels are the means of the years from first to last.
   *
   * @param rates by fleet id
   */
  public record Fit(int firstYear, int lastYear, Market market, SortedMap<String, Rate> rates) {}

  /**
   * One fleet's euros an hour.
   *
   * @param most a bound on the surface, which is unsure where the fleet hardly fishes
   * @param factors that bring a sea to its recorded total; 1 where there is none
   * @param assumed whether its total rests on an assumed price
   */
  public record Rate(
      ShelfSurface logEurPerHour,
      double most,
      SortedMap<ReportingArea, Double> factors,
      boolean assumed) {
    public double eurPerHour(IcesRectangle rectangle) {
      return Math.min(most, logEurPerHour.exp(rectangle))
          * factors.getOrDefault(ReportingArea.of(rectangle), 1.0);
    }
  }

  public static Fit fit() {
    return FIT.get();
  }

  /** In tonnes, by year. */
  public static Map<Integer, Double> codLandedT() {
    return GisData.csv("fleets/cod-landings.csv").stream()
        .collect(
            Collectors.toMap(
                row -> Integer.valueOf(row.get("year")),
                row -> 1000 * Double.parseDouble(row.get("landings_kt"))));
  }

  /** The paper's, with recent prices for the species that it lands. */
  public static CatchParameters repriced(CatchParameters paper) {
    CatchParameters recent = paper;
    for (int aphiaId : paper.traits().column(Trait.LANDING_SIZE_CM).keySet()) {
      String code = BuiltInSpecies.catalogue().byAphiaId(aphiaId).orElseThrow().faoCode();
      recent =
          recent.with(
              aphiaId,
              Trait.PRICE_EUR_PER_KG,
              fit().market().find(code).orElseThrow().eurPerT() / 1000);
    }
    return recent;
  }
}
