package gadus.scenario.layers;

import static gadus.scenario.results.Figures.sum;

import com.google.common.base.Ascii;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.fleet.EffortField;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Hours of fishing, after the displaced boats have moved. Each gear has fields of its own too. */
final class EffortLayer extends RectangleLayer {
  private static final String UNIT = "hours a year";
  private static final Field SEA = new Field("sea_km2", "sea_km2", "km²", "Sea area");
  private static final Field CLOSED =
      new Field("closed_fraction", "closed", "share", "Sea closed to any gear on any day");
  private static final Field HOURS =
      new Field("hours", "hours", UNIT, "Effort of the chosen gear, or of all trawls")
          .pressure("hours_baseline", "hours_base")
          .titled("Trawling effort");

  EffortLayer() {
    super(
        "effort",
        "Trawling effort",
        Basis.TRAWLS,
        List.of("year", "gear"),
        List.of("effort"),
        SEA,
        CLOSED,
        HOURS);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    Comparison year = run.in(query.year());
    EffortField now = year.scenario().effort();
    EffortField before = year.baseline().effort();
    Layer.Builder layer =
        start("Trawling effort", now.grid(), List.of(run.effortNote(query.year())))
            .add(SEA, now.grid()::seaKm2)
            .add(CLOSED, year.closed()::everClosed);
    Set<String> taken = new HashSet<>();
    for (FleetSet gear : now.fleets().reported()) {
      String name = "hours_" + gear.key();
      String brief = "h_" + shortName(gear, taken);
      String text =
          "Effort of "
              + (gear instanceof Fleet ? "the fleet " + gear.key() : gear.key() + " trawls");
      layer
          .pair(
              new Field(name, brief, UNIT, text).pressure(name + "_baseline", brief + "_b"),
              r -> now.hours(gear, r),
              r -> before.hours(gear, r))
          .add(
              new Field(name + "_displaced", brief + "_d", UNIT, text + " that closures take"),
              r -> year.unclosed().hoursUnder(year.closed(), gear, r));
    }
    List<FleetSet> gears = query.gears();
    return layer
        .pair(
            HOURS, r -> sum(gears, g -> now.hours(g, r)), r -> sum(gears, g -> before.hours(g, r)))
        .build();
  }

  /** The start of its last word, short enough for a shapefile, and a number if that is taken. */
  private static String shortName(FleetSet gear, Set<String> taken) {
    String word = Ascii.truncate(gear.key().replaceAll(".*_", ""), 6, "");
    return taken.add(word) ? word : Integer.toString(((Fleet) gear).index());
  }
}
