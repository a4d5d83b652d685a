package gadus.scenario.layers;

import gadus.model.cod.Connectivity;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the young spawned in an area settle, and where those that settle in it were spawned. */
final class ConnectivityLayer extends RectangleLayer {
  private static final String TO_TEXT = "Young spawned in the area that settle here";
  private static final String FROM_TEXT = "Young settling in the area that were spawned here";
  private static final Field TO = new Field("settled_to_n", "set_to_n", "fish", TO_TEXT);
  private static final Field TO_PCT =
      new Field("settled_to_pct", "set_to_pc", "%", TO_TEXT).titled("Where the larvae settle");
  private static final Field FROM = new Field("settled_from_n", "set_fr_n", "fish", FROM_TEXT);
  private static final Field FROM_PCT =
      new Field("settled_from_pct", "set_fr_pc", "%", FROM_TEXT)
          .titled("Where the settlers came from");

  ConnectivityLayer() {
    super(
        "connectivity",
        "Larval connectivity",
        Basis.COD,
        List.of("rectangle", "year"),
        List.of("currents"),
        TO,
        TO_PCT,
        FROM,
        FROM_PCT);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    double[] area = area(run, query.rectangle());
    CodYears cod = CodYears.of(run, query);
    Connectivity young = run.fishery().cod().projection().connectivity(cod.now());
    double[] to = young.destinations(area);
    double[] from = young.origins(area);
    Layer.Builder layer = cod.start(this, "Larval connectivity of " + query.areaName());
    if (run.fishery().cod().fit().setup().conditioned()) {
      layer.note(
          "Young that drift out of their stock's area are shown, but add to no stock's recruits.");
    }
    if (Arrays.stream(area).sum() == 0) {
      layer.note("There is no area to follow: choose a rectangle, or add a closure.");
    }
    return layer
        .add(TO, to)
        .add(TO_PCT, percent(to))
        .add(FROM, from)
        .add(FROM_PCT, percent(from))
        .build();
  }

  /** By rectangle index, the share that is in the named rectangle, or else in the closures. */
  private static double[] area(Run run, @Nullable String code) {
    if (code == null) {
      return IcesRectangle.all().stream().mapToDouble(run.in(null).closed()::everClosed).toArray();
    }
    double[] shares = new double[IcesRectangle.COUNT];
    shares[IcesRectangle.parse(code).index()] = 1;
    return shares;
  }

  /** No data when there is nothing to share. */
  private static double[] percent(double[] amounts) {
    double sum = Arrays.stream(amounts).sum();
    return Arrays.stream(amounts).map(amount -> 100 * amount / sum).toArray();
  }
}
