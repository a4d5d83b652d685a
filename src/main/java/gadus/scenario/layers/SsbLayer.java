package gadus.scenario.layers;

import static gadus.model.cod.CodOutput.SSB_T;

import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.List;

/** The cod's spawners, and the fishing on them. */
final class SsbLayer extends RectangleLayer {
  private static final Field SSB =
      new Field("ssb_t", "ssb_t", "t", "Cod spawning biomass on 1 January")
          .benefit("ssb_baseline_t", "ssb_base")
          .titled("Cod spawning stock (SSB)");
  private static final Field CHANGE =
      new Field(
          "ssb_change_t", "ssb_chg_t", "t", "Scenario less baseline SSB", Field.Type.COMPANION);
  private static final Field F =
      new Field(
              "cod_f", "cod_f", "per year", "The cod model's mean F at the stock's reference ages")
          .pressure("cod_f_baseline", "cod_f_base")
          .titled("Cod-model F");
  private static final String F_NOTE =
      "Cod F is this model's, from the fishing in each rectangle, scaled to the assessment. It is not the swept-area F.";
  private static final String GROUP_NOTE =
      "This fit counts every otter hour alike, so on small inshore Nephrops grounds cod F is many times the stock's.";

  SsbLayer() {
    super(
        "ssb",
        "Cod spawning stock biomass",
        Basis.COD,
        List.of("year"),
        List.of("effort"),
        SSB,
        CHANGE,
        F);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    CodYears cod = CodYears.of(run, query);
    double[] nowT = cod.now().byRectangle(SSB_T);
    double[] beforeT = cod.before().byRectangle(SSB_T);
    return cod.start(this, "Cod spawning biomass")
        .pair(SSB, nowT, beforeT)
        .add(CHANGE, r -> nowT[r.index()] - beforeT[r.index()])
        .pair(F, cod.now().meanF(), cod.before().meanF())
        .note(run.fishery().cod().fit().setup().conditioned() ? F_NOTE : F_NOTE + " " + GROUP_NOTE)
        .build();
  }
}
