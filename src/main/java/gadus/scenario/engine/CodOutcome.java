package gadus.scenario.engine;

import static gadus.model.cod.CodOutput.BIOMASS_T;
import static gadus.model.cod.CodOutput.CAPACITY_T;
import static gadus.model.cod.CodOutput.CATCH_T;
import static gadus.model.cod.CodOutput.EGGS;
import static gadus.model.cod.CodOutput.RECRUITS;
import static gadus.model.cod.CodOutput.SSB_T;
import static gadus.model.cod.CodSetup.FIRST_YEAR;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodYear;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.results.Layer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cod part of a scenario's results. Before the first projected year it is the baseline. */
public final class CodOutcome {
  /** The names that {@link #layer} takes. */
  public static final List<String> LAYERS = List.of("ssb", "cod", "currents");

  private final CodBaseline baseline;
  private final List<CodYear> projected;

  CodOutcome(CodBaseline baseline, List<CodYear> projected) {
    this.baseline = baseline;
    this.projected = projected;
  }

  public List<String> warnings() {
    return Stream.concat(
            baseline.warnings.stream(), CodWarnings.ofSpillover(projected, baseline).stream())
        .toList();
  }

  /** The warning of a stale fit, when its hindcast is far from the assessment. */
  Optional<String> keyWarning() {
    return baseline.staleWarning.filter(unused -> baseline.assessed.isFarOff());
  }

  public ObjectNode summary() {
    ObjectNode summary = withYears();
    summary.put("first_projected_year", baseline.firstProjectedYear());
    summary.put("last_fitted_year", baseline.fit.setup().lastYear());
    ObjectNode regions = summary.putObject("regions");
    for (Region region : Region.values()) {
      CodStock stock = CodStock.of(region);
      ObjectNode node = regions.putObject(region.key()).put("title", region.title());
      node.put("stock", stock.icesKey()).put("blim_t", stock.blimT()).put("bpa_t", stock.bpaT());
      node.put("f_msy", stock.fMsy());
      pair(node, "ssb", "_t", year -> year.total(SSB_T, region));
      pair(node, "catch", "_t", year -> year.total(CATCH_T, region));
      pair(node, "recruits", "_n", year -> year.total(RECRUITS, region));
      pair(node, "cod_f", "", year -> year.meanF(region));
      ArrayNode assessed = node.putArray("assessed_ssb_t");
      years().forEach(year -> assessed.add(baseline.assessed.ssbT(region).get(year)));
      node.put("hindcast_error_pct", orNull(baseline.assessed.errorPct(region)));
    }
    return summary;
  }

  /** One rectangle's series. */
  public ObjectNode rectangle(IcesRectangle rectangle) {
    int i = rectangle.index();
    ObjectNode node = withYears();
    pair(node, "ssb", "_t", year -> year.byRectangle(SSB_T)[i]);
    pair(node, "biomass", "_t", year -> year.byRectangle(BIOMASS_T)[i]);
    pair(node, "recruits", "_n", year -> year.byRectangle(RECRUITS)[i]);
    pair(node, "eggs", "_n", year -> year.byRectangle(EGGS)[i]);
    pair(node, "catch", "_t", year -> year.byRectangle(CATCH_T)[i]);
    pair(node, "cod_f", "", year -> year.meanF()[i]);
    series(node.putArray("capacity_t"), this::year, year -> year.byRectangle(CAPACITY_T)[i]);
    return node;
  }

  /** One of {@link #LAYERS}. The year defaults to the last. */
  public Layer layer(String name, @Nullable Integer year) {
    int chosen = checked(year);
    CodLayers layers = new CodLayers(baseline, year(chosen), baseline.year(chosen));
    return switch (name) {
      case "ssb" -> layers.ssb();
      case "cod" -> layers.stock();
      case "currents" -> baseline.currents.get();
      default -> throw new IllegalArgumentException("no cod layer is named " + name);
    };
  }

  /**
   * Where the young spawned in an area settle, and where those that settle in it were spawned.
   *
   * @param shareByRectangle how much of each rectangle the area takes in, by index
   */
  public Layer connectivity(String areaName, double[] shareByRectangle, @Nullable Integer year) {
    int chosen = checked(year);
    return new CodLayers(baseline, year(chosen), baseline.year(chosen))
        .connectivity(areaName, shareByRectangle);
  }

  public CodYear year(int year) {
    int first = baseline.firstProjectedYear();
    return year < first ? baseline.year(year) : projected.get(year - first);
  }

  private int checked(@Nullable Integer year) {
    if (year != null && (year < FIRST_YEAR || year > baseline.lastYear())) {
      throw new BadInputException(
          "unknown-year",
          "year %d is outside this scenario, which runs from %d to %d"
              .formatted(year, FIRST_YEAR, baseline.lastYear()));
    }
    return year == null ? baseline.lastYear() : year;
  }

  private IntStream years() {
    return IntStream.rangeClosed(FIRST_YEAR, baseline.lastYear());
  }

  private ObjectNode withYears() {
    ObjectNode node = Json.object();
    years().forEach(node.putArray("years")::add);
    return node;
  }

  private void pair(ObjectNode node, String name, String unit, ToDoubleFunction<CodYear> value) {
    series(node.putArray(name + unit), this::year, value);
    series(node.putArray(name + "_baseline" + unit), baseline::year, value);
  }

  private void series(ArrayNode array, IntFunction<CodYear> run, ToDoubleFunction<CodYear> value) {
    years().forEach(year -> array.add(orNull(value.applyAsDouble(run.apply(year)))));
  }

  private static @Nullable Double orNull(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
