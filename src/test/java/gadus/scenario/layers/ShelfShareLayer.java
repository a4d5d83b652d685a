package gadus.scenario.layers;

import gadus.model.fleet.ClosedShares;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A layer that Gadus does not have, for the tests that add one. */
public final class ShelfShareLayer extends RectangleLayer {
  private static final Field OPEN =
      new Field("shelf_pct", "shelf_pct", "%", "Sea that is shelf, and open to fishing")
          .benefit("shelf_baseline_pct", "shelf_base")
          .titled("Share that is shelf");

  public ShelfShareLayer() {
    super("shelf", "Open shelf", Basis.TRAWLS, List.of("year"), List.of("bathymetry"), OPEN);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    SeaGrid grid = run.fishery().cod().grid();
    ClosedShares closed = run.in(query.year()).closed();
    ToDoubleFunction<IcesRectangle> shelfPct = r -> 100 * grid.shelfKm2(r) / grid.seaKm2(r);
    return start("Open shelf", grid, List.of())
        .pair(OPEN, r -> shelfPct.applyAsDouble(r) * (1 - closed.everClosed(r)), shelfPct)
        .build();
  }
}
