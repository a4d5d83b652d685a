package gadus.files.exports;

import com.google.common.xml.XmlEscapers;
import gadus.scenario.LayerScales;
import gadus.scenario.results.ColourScale;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A QGIS style file (QML) for a table. Features with no data are not drawn. */
record QgisStyle(String name, String qml) {

  /** The outer classes are open, and QGIS wants a number for each end. */
  private static final double NO_END = 1e30;

  private static final String GREY = "120,120,120,255";

  /**
   * The default style first. A field with a baseline has two: its value, on classes that the
   * baseline shares, and its change.
   *
   * @param naming a field's name in the file
   */
  static List<QgisStyle> of(
      FeatureTable table, Map<String, LayerScales.OfField> scales, Function<Field, String> naming) {
    List<QgisStyle> paired = new ArrayList<>();
    List<QgisStyle> single = new ArrayList<>();
    for (Field field : table.fields()) {
      LayerScales.OfField scale = scales.get(field.name());
      if (scale == null) {
        continue;
      }
      Field twin = field.twin();
      (twin == null ? single : paired)
          .add(
              style(
                  field.name(),
                  graduated(naming.apply(field), field.unit(), scale.level()),
                  table,
                  naming));
      if (twin != null && scale.change() != null) {
        Field change = table.fields().get(table.indexOf(Columns.changeName(twin)));
        paired.add(
            style(
                field.name() + "_change",
                graduated(naming.apply(change), change.unit(), scale.change()),
                table,
                naming));
      }
    }
    paired.addAll(single);
    return paired.isEmpty() ? List.of(style("outline", outline(), table, naming)) : paired;
  }

  private static String graduated(String value, String unit, ColourScale scale) {
    var ranges = new StringBuilder();
    var symbols = new StringBuilder();
    List<Double> breaks = scale.breaks();
    for (int i = 0; i <= breaks.size(); i++) {
      double lower = i == 0 ? -NO_END : breaks.get(i - 1);
      double upper = i == breaks.size() ? NO_END : breaks.get(i);
      String span =
          i == 0
              ? "under " + plain(upper)
              : i == breaks.size() ? "over " + plain(lower) : plain(lower) + " to " + plain(upper);
      ranges.append(
          "<range symbol=\"%s\" lower=\"%s\" upper=\"%s\" label=\"%s\" render=\"true\"/>\n"
              .formatted(i, lower, upper, escape((span + " " + unit).strip())));
      int rgb = Integer.decode(scale.colours().get(i));
      symbols.append(
          symbol(
              i, (rgb >> 16) + "," + (rgb >> 8 & 255) + "," + (rgb & 255) + ",255", GREY, "0.1"));
    }
    return """
        <renderer-v2 type="graduatedSymbol" graduatedMethod="GraduatedColor" attr="%s">
        <ranges>
        %s</ranges>
        <symbols>
        %s</symbols>
        </renderer-v2>"""
        .formatted(escape(value), ranges, symbols);
  }

  private static String outline() {
    return "<renderer-v2 type=\"singleSymbol\"><symbols>"
        + symbol(0, "213,94,0,0", "213,94,0,255", "0.6")
        + "</symbols></renderer-v2>";
  }

  private static String symbol(int index, String fill, String line, String lineMm) {
    return """
        <symbol type="fill" name="%s" alpha="1"><layer class="SimpleFill" enabled="1"><Option type="Map">
          <Option type="QString" name="color" value="%s"/>
          <Option type="QString" name="outline_color" value="%s"/>
          <Option type="QString" name="outline_width" value="%s"/>
        </Option></layer></symbol>
        """
        .formatted(index, fill, line, lineMm);
  }

  /** The aliases show a shapefile's short fields under their full names. */
  private static QgisStyle style(
      String name, String renderer, FeatureTable table, Function<Field, String> naming) {
    var aliases = new StringBuilder();
    for (Field field : table.fields()) {
      aliases.append(
          "<alias field=\"%s\" name=\"%s\"/>\n"
              .formatted(escape(naming.apply(field)), escape(field.name())));
    }
    return new QgisStyle(
        name,
        """
        <!DOCTYPE qgis>
        <qgis version="3.22.0" styleCategories="Symbology|Fields">
        %s
        <aliases>
        %s</aliases>
        <layerGeometryType>2</layerGeometryType>
        </qgis>
        """
            .formatted(renderer, aliases));
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
