package gadus.scenario;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import gadus.scenario.layers.LayerKind;
import gadus.scenario.layers.Layers;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.CodSummary;
import gadus.scenario.results.ColourScale;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.Field;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The colours of a layer's fields, which the map and the exported styles share. One year sets them
 * for all, so that years can be compared: for the cod the year of the greatest effect, and for
 * fishing the year of the summary. Past fishing was far heavier, so a past year sets its own.
 */
public record LayerScales(Map<String, OfField> fields) {
  /** Only a field with a baseline has a change. */
  public record OfField(ColourScale level, @Nullable ColourScale change) {}

  public static LayerScales of(Outcome outcome, String layer, LayerQuery query) {
    boolean ofCod = Layers.named(layer).about().basis() == LayerKind.Basis.COD;
    Integer asked = query.year();
    int fishingYear =
        !ofCod && asked != null && asked < outcome.firstYear() ? asked : outcome.summary().year();
    FeatureTable table =
        outcome.table(
            layer, query.in(ofCod ? greatestEffect(outcome.summary().cod()) : fishingYear));
    Supplier<FeatureTable> fishing =
        ofCod ? Suppliers.memoize(() -> outcome.table(layer, query.in(fishingYear))) : () -> table;
    Map<String, OfField> fields = new LinkedHashMap<>();
    for (Field field : table.fields()) {
      if (field.type() == Field.Type.REAL) {
        fields.put(
            field.name(),
            of(field, Boolean.FALSE.equals(field.moreIsBetter()) ? fishing.get() : table));
      }
    }
    return new LayerScales(fields);
  }

  private static OfField of(Field field, FeatureTable table) {
    double[] values = table.column(field.name());
    Field twin = field.twin();
    double[] baseline = twin == null ? values : table.column(twin.name());
    return new OfField(
        ColourScale.ofLevels(field, values, baseline),
        twin == null ? null : ColourScale.ofChange(field, values, baseline));
  }

  /** The last of them, if several years tie. */
  private static int greatestEffect(CodSummary cod) {
    double[] effectT = new double[cod.years().size()];
    for (CodSummary.Series region : cod.regions().values()) {
      for (int i = 0; i < effectT.length; i++) {
        Double now = region.ssbT().get(i);
        Double before = region.ssbBaselineT().get(i);
        effectT[i] +=
            now == null || before == null || Double.isNaN(now - before)
                ? 0
                : Math.abs(now - before);
      }
    }
    return cod.years().get(Doubles.lastIndexOf(effectT, Doubles.max(effectT)));
  }
}
