package gadus.scenario.layers;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import gadus.scenario.engine.Run;
import gadus.scenario.question.JsonFields;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.Field;
import java.util.List;

/**
 * A map that every scenario has. Once it is in {@link Layers}, the routes, the exports with their
 * styles, the OGC collections and the page all offer it. Most extend {@link RectangleLayer}.
 */
public interface LayerKind {
  /** What a layer is computed from, which decides the years that it has. */
  enum Basis {
    /** Every year from 1970; the last by default. */
    COD,
    /** By default the year of the summary. */
    TRAWLS,
    /** The same in all years. */
    SEA;

    @JsonValue
    public String key() {
      return JsonFields.key(this);
    }
  }

  /**
   * A layer's declaration.
   *
   * @param parameters the parts of a {@link LayerQuery} that it heeds
   * @param features what its rows are, such as "rectangles"
   * @param inputs the kinds of data that matter most to it
   * @param fields without the baseline twins, which each field names
   */
  @JsonTypeName("LayerKind")
  record About(
      String name,
      String title,
      List<String> parameters,
      String features,
      Basis basis,
      List<String> inputs,
      List<Field.About> fields) {
    static final String RECTANGLES = "rectangles";

    @JsonIgnore
    public boolean isByRectangle() {
      return features.equals(RECTANGLES);
    }
  }

  About about();

  FeatureTable table(Run run, LayerQuery query);
}
