package gadus.scenario.layers;

import gadus.model.grid.SeaGrid;
import gadus.scenario.engine.Run;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Origins;
import java.util.List;

/** The bathymetry that the scenario uses. */
final class DepthLayer extends RectangleLayer {
  private static final Field DEPTH =
      new Field("depth_m", "depth_m", "m", "Mean depth of the sea").titled("Depth");
  private static final Field SHELF =
      new Field("shelf_km2", "shelf_km2", "km²", "Sea 25 to 200 m deep");

  DepthLayer() {
    super("depth", "Depth", Basis.SEA, List.of(), List.of("bathymetry"), DEPTH, SHELF);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    SeaGrid grid = run.fishery().cod().grid();
    String source = Origins.source(run.scenario(), DataChoice.Kind.BATHYMETRY).label();
    return start("Depth", grid, List.of(source + "."))
        .add(DEPTH, grid::meanDepthM)
        .add(SHELF, grid::shelfKm2)
        .build();
  }
}
