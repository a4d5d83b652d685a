package gadus.scenario.layers;

import gadus.model.grid.IcesRectangle;
import gadus.model.ocean.Velocity;
import gadus.scenario.engine.CodBaseline;
import gadus.scenario.engine.Run;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.List;
import java.util.function.Function;

/** The mean over each rectangle's water of the current that carries larvae. */
final class CurrentsLayer extends RectangleLayer {
  private static final Field EAST =
      new Field("eastward_m_per_s", "east_m_s", "m/s", "Eastward current");
  private static final Field NORTH =
      new Field("northward_m_per_s", "north_m_s", "m/s", "Northward current");
  private static final Field SPEED =
      new Field("speed_m_per_s", "speed_m_s", "m/s", "Speed of the mean current")
          .titled("Currents");
  private static final String SCHEMATIC =
      "modelled: a schematic circulation from the bathymetry and mean wind.";

  CurrentsLayer() {
    super(
        "currents",
        "Residual currents",
        Basis.SEA,
        List.of(),
        List.of("currents"),
        EAST,
        NORTH,
        SPEED);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    CodBaseline cod = run.fishery().cod();
    Function<IcesRectangle, Velocity> mean = cod.larvalCurrents();
    String note =
        run.scenario().data().ids(DataChoice.Kind.CURRENTS).isEmpty()
            ? "Currents are "
            : "Currents are imported where the file has data, from its nearest month and depth."
                + " Elsewhere they are ";
    return start("Residual current at 25 m, April to June", cod.grid(), List.of(note + SCHEMATIC))
        .add(EAST, r -> mean.apply(r).eastwardMPerS())
        .add(NORTH, r -> mean.apply(r).northwardMPerS())
        .add(SPEED, r -> mean.apply(r).speedMPerS())
        .build();
  }
}
