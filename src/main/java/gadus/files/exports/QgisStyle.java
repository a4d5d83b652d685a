package gadus.files.exports;

import com.google.common.collect.Lists;
import com.google.common.xml.XmlEscapers;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** A QGIS style file (QML) for a table. Features with no data are not drawn. */
record QgisStyle(String name, String qml) {
  /** Viridis (van der Walt and Smith, CC0), light to dark. It is safe for colour-blind readers. */
  private static final List<String> SEQUENTIAL =
      List.of("253,231,37", "122,209,81", "34,168,132", "42,120,142", "65,68,135", "68,1,84");

  /** The map page's ColorBrewer colours (Cynthia Brewer), from bad for the fish to good. */
  private static final List<String> DIVERGING =
      List.of(
          "179,88,6",
          "253,184,99",
          "254,224,182",
          "251,251,249",
          "209,229,240",
          "146,197,222",
          "33,102,172");

  private static final String GREY = "120,120,120,255";

  /**
   * The default style first. A field with a baseline has two: its value, on classes that the
   * baseline shares, and its change.
   *
   * @param naming a field's name in the file
   */
  static List<QgisStyle> of(FeatureTable table, Function<Field, String> naming) {
    List<Field> fields = table.fields();
    List<QgisStyle> paired = new ArrayList<>();
    List<QgisStyle> single = new ArrayList<>();
    for (int i = 0; i < fields.size() && !table.multipart(); i++) {
      Field field = fields.get(i);
      if (field.type() != Field.Type.REAL) {
        continue;
      }
      int own = i;
      int base = field.twin() == null ? own : fields.indexOf(field.twin());
      double[] values =
          DoubleStream.concat(values(table, f -> at(f, own)), values(table, f -> at(f, base)))
              .sorted()
              .toArray();
      String name = naming.apply(field);
      String renderer = graduated(name, field.unit(), quantiles(values), SEQUENTIAL);
      (base == own ? single : paired).add(style(field.name(), renderer, table, naming));
      if (base != own) {
        double largest = values(table, f -> Math.abs(at(f, own) - at(f, base))).max().orElse(0);
        String change = "\"" + name + "\" - \"" + naming.apply(fields.get(base)) + "\"";
        List<String> colours =
            Boolean.TRUE.equals(field.moreIsBetter()) ? DIVERGING : Lists.reverse(DIVERGING);
        renderer = graduated(change, field.unit(), aroundZero(largest), colours);
        paired.add(style(field.name() + "_change", renderer, table, naming));
      }
    }
    paired.addAll(single);
    return paired.isEmpty() ? List.of(style("outline", outline(), table, naming)) : paired;
  }

  private static double at(Feature feature, int field) {
    return feature.values().get(field) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private static DoubleStream values(FeatureTable table, ToDoubleFunction<Feature> value) {
    return table.features().stream().mapToDouble(value).filter(Double::isFinite);
  }

  /** Rounded bounds that hold every value, with as many of the non-zero ones in each class. */
  private static double[] quantiles(double[] sorted) {
    double[] some = Arrays.stream(sorted).filter(value -> value != 0).toArray();
    if (some.length == 0) {
      return new double[] {0, 1};
    }
    int classes = SEQUENTIAL.size();
    double[] bounds = new double[classes + 1];
    bounds[0] = round(Math.min(0, sorted[0]), RoundingMode.FLOOR);
    for (int i = 1; i <= classes; i++) {
      bounds[i] = round(some[(some.length - 1) * i / classes], RoundingMode.CEILING);
    }
    bounds[classes] = Math.max(bounds[classes], 0);
    return Arrays.stream(bounds).distinct().toArray();
  }

  private static double[] aroundZero(double largest) {
    double scale = largest > 0 ? largest : 1;
    return DoubleStream.of(-1, -0.3, -0.1, -0.01, 0.01, 0.1, 0.3, 1)
        .map(share -> round(share * scale, RoundingMode.UP))
        .toArray();
  }

  private static double round(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(2, mode)).doubleValue();
  }

  private static String graduated(
      String value, String unit, double[] bounds, List<String> colours) {
    var ranges = new StringBuilder();
    var symbols = new StringBuilder();
    for (int i = 0; i + 1 < bounds.length; i++) {
      String label = (plain(bounds[i]) + " to " + plain(bounds[i + 1]) + " " + unit).strip();
      ranges.append(
          "<range symbol=\"%s\" lower=\"%s\" upper=\"%s\" label=\"%s\" render=\"true\"/>\n"
              .formatted(i, bounds[i], bounds[i + 1], escape(label)));
      symbols.append(symbol(i, colours.get(i) + ",255", GREY, "0.1"));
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
