package gadus.scenario.layers;

import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import gadus.model.seabed.Trawling;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Layer;
import gadus.scenario.results.SeabedSummary;
import java.util.List;

/** The mean of each rectangle's c-squares, weighted by their sea. */
final class SeabedMeanLayer extends RectangleLayer {
  SeabedMeanLayer() {
    super(
        "seabed_mean",
        SeabedLayer.TITLE,
        Basis.TRAWLS,
        List.of("year"),
        SeabedLayer.INPUTS,
        SeabedLayer.IMPACT,
        SeabedLayer.RATIO);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    SeabedSummary.Sides sides = SeabedLayer.sides(run, query);
    return start(SeabedLayer.TITLE, run.fishery().effort().grid(), SeabedLayer.notes(run, query))
        .pair(
            SeabedLayer.IMPACT,
            r -> state(sides.scenario(), r).impact(),
            r -> state(sides.baseline(), r).impact())
        .pair(
            SeabedLayer.RATIO,
            r -> state(sides.scenario(), r).sweptAreaRatio(),
            r -> state(sides.baseline(), r).sweptAreaRatio())
        .build();
  }

  private static Trawling.State state(Trawling side, IcesRectangle rectangle) {
    return side.state(CSquare.first(rectangle), CSquare.PER_RECTANGLE);
  }
}
