package gadus.scenario.layers;

import static gadus.model.cod.CodOutput.BIOMASS_T;
import static gadus.model.cod.CodOutput.CAPACITY_T;
import static gadus.model.cod.CodOutput.CATCH_T;

import com.google.common.collect.ImmutableMap;
import gadus.model.cod.CodOutput;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.List;

/** The rest of the cod's life cycle. */
final class CodLayer extends RectangleLayer {
  private static final Field BIOMASS =
      new Field("biomass_t", "biomass_t", "t", "Cod of age 1 and older on 1 January")
          .benefit("biomass_baseline_t", "bioma_base");
  private static final Field RECRUITS =
      new Field("recruits_n", "recruits_n", "number", "Cod of age 1 on 1 January")
          .benefit("recruits_baseline_n", "recru_base")
          .titled("Young cod (recruits)");
  private static final Field EGGS =
      new Field("eggs_n", "eggs_n", "number", "Eggs spawned")
          .benefit("eggs_baseline_n", "eggs_base");
  private static final Field CATCH =
      new Field("catch_t", "catch_t", "t", "Cod landed or discarded")
          .pressure("catch_baseline_t", "catch_base")
          .titled("Cod catch");
  private static final Field CAPACITY =
      new Field("capacity_t", "capacity_t", "t", "Carrying capacity for cod");

  CodLayer() {
    super(
        "cod",
        "Cod biomass, recruits, eggs and catch",
        Basis.COD,
        List.of("year"),
        List.of("effort"),
        BIOMASS,
        RECRUITS,
        EGGS,
        CATCH,
        CAPACITY);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    CodYears cod = CodYears.of(run, query);
    Layer.Builder layer = cod.start(this, "Cod stock");
    ImmutableMap.of(
            BIOMASS, BIOMASS_T, RECRUITS, CodOutput.RECRUITS, EGGS, CodOutput.EGGS, CATCH, CATCH_T)
        .forEach(
            (field, of) ->
                layer.pair(field, cod.now().byRectangle(of), cod.before().byRectangle(of)));
    return layer.add(CAPACITY, cod.now().byRectangle(CAPACITY_T)).build();
  }
}
