package gadus.scenario.layers;

import gadus.model.grid.SeaGrid;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.Arrays;
import java.util.List;

/** A layer by ICES rectangle. An export sets such layers side by side in one table. */
public abstract class RectangleLayer implements LayerKind {
  private final About about;

  protected RectangleLayer(
      String name,
      String title,
      Basis basis,
      List<String> parameters,
      List<String> inputs,
      Field... fields) {
    List<Field.About> declared = Arrays.stream(fields).map(Field::about).toList();
    about = new About(name, title, parameters, About.RECTANGLES, basis, inputs, declared);
  }

  public abstract Layer layer(Run run, LayerQuery query);

  @Override
  public final About about() {
    return about;
  }

  @Override
  public final FeatureTable table(Run run, LayerQuery query) {
    return FeatureTable.of(layer(run, query));
  }

  /** Starts this layer on the rectangles with sea. */
  protected final Layer.Builder start(String title, SeaGrid grid, List<String> notes) {
    return new Layer.Builder(about.name(), title, grid.rectangles(), notes);
  }
}
