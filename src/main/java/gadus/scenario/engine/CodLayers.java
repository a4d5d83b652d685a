package gadus.scenario.engine;

import gadus.model.cod.CodOutput;
import gadus.model.cod.CodYear;
import gadus.model.cod.Connectivity;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import gadus.model.ocean.Ocean;
import gadus.model.ocean.Velocity;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Layer.Column;
import gadus.scenario.results.Layer.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The cod model's layers for one year. */
record CodLayers(CodBaseline source, CodYear scenario, CodYear baseline) {
  private static final String F = "The cod model's mean F at the stock's reference ages";
  private static final String F_NOTE =
      "Cod F is this model's, scaled to the assessment. It is not the swept-area F. Every otter hour"
          + " counts alike, so on small inshore Nephrops grounds it is many times the stock's.";
  private static final String NO_AREA_NOTE =
      "There is no area to follow: choose a rectangle, or add a closure.";

  /** Larvae drift at this depth, mostly from April to June. */
  private static final double LARVAL_DEPTH_M = 25;

  private static final int LARVAL_QUARTER = 1;

  Layer ssb() {
    List<Column> columns = new ArrayList<>();
    pair(columns, CodOutput.SSB_T, "ssb", "t", "Cod spawning biomass on 1 January");
    double[] changeT = scenario.byRectangle(CodOutput.SSB_T);
    double[] baselineT = baseline.byRectangle(CodOutput.SSB_T);
    Arrays.setAll(changeT, i -> changeT[i] - baselineT[i]);
    columns.add(column("ssb_change_t", "ssb_chg_t", "t", "Scenario less baseline SSB", changeT));
    columns.add(column("cod_f", "cod_f", "per year", F, scenario.meanF()));
    columns.add(
        column("cod_f_baseline", "cod_f_base", "per year", F + ", baseline", baseline.meanF()));
    return layer("ssb", "Cod spawning biomass", columns, List.of(F_NOTE));
  }

  Layer stock() {
    List<Column> columns = new ArrayList<>();
    pair(columns, CodOutput.BIOMASS_T, "biomass", "t", "Cod of age 1 and older on 1 January");
    pair(columns, CodOutput.RECRUITS, "recruits", "n", "Cod of age 1 on 1 January");
    pair(columns, CodOutput.EGGS, "eggs", "n", "Eggs spawned");
    pair(columns, CodOutput.CATCH_T, "catch", "t", "Cod landed or discarded");
    double[] capacityT = scenario.byRectangle(CodOutput.CAPACITY_T);
    columns.add(column("capacity_t", "capacity_t", "t", "Carrying capacity for cod", capacityT));
    return layer("cod", "Cod stock", columns, List.of());
  }

  Layer connectivity(String areaName, double[] area) {
    Connectivity young = source.projection.connectivity(scenario);
    double[] to = young.destinations(area);
    double[] from = young.origins(area);
    String toText = "Young spawned in the area that settle here";
    String fromText = "Young settling in the area that were spawned here";
    return layer(
        "connectivity",
        "Larval connectivity of " + areaName,
        List.of(
            column("settled_to_n", "set_to_n", "fish", toText, to),
            column("settled_to_pct", "set_to_pc", "%", toText, percent(to)),
            column("settled_from_n", "set_fr_n", "fish", fromText, from),
            column("settled_from_pct", "set_fr_pc", "%", fromText, percent(from))),
        Arrays.stream(area).sum() > 0 ? List.of() : List.of(NO_AREA_NOTE));
  }

  /** The mean over each rectangle's water of the current that carries larvae. */
  static Layer currents(CodOcean named, SeaGrid grid) {
    Ocean ocean = named.shown();
    double[][] values = new double[3][IcesRectangle.COUNT];
    for (IcesRectangle rectangle : grid.rectangles()) {
      Velocity mean = ocean.meanCurrent(rectangle, LARVAL_QUARTER, LARVAL_DEPTH_M);
      values[0][rectangle.index()] = mean.eastwardMPerS();
      values[1][rectangle.index()] = mean.northwardMPerS();
      values[2][rectangle.index()] = mean.speedMPerS();
    }
    String schematic = "modelled: a schematic circulation from the bathymetry and mean wind.";
    return new Layer(
        "currents",
        "Residual current at 25 m, April to June",
        grid.rectangles(),
        List.of(
            column("eastward_m_per_s", "east_m_s", "m/s", "Eastward current", values[0]),
            column("northward_m_per_s", "north_m_s", "m/s", "Northward current", values[1]),
            column("speed_m_per_s", "speed_m_s", "m/s", "Speed of the mean current", values[2])),
        List.of(
            named.hasImportedCurrents()
                ? "Currents are imported where the file has data, from its nearest month and depth."
                    + " Elsewhere they are "
                    + schematic
                : "Currents are " + schematic));
  }

  private Layer layer(String name, String title, List<Column> columns, List<String> ownNotes) {
    List<String> notes = Stream.concat(source.notes.stream(), ownNotes.stream()).toList();
    return new Layer(
        name, title + ", " + scenario.year(), source.grid().rectangles(), columns, notes);
  }

  private void pair(List<Column> columns, CodOutput output, String name, String unit, String text) {
    String shown = unit.equals("n") ? "number" : unit;
    String stem = name.substring(0, Math.min(name.length(), 5));
    String json = name + "_" + unit;
    columns.add(column(json, json, shown, text, scenario.byRectangle(output)));
    columns.add(
        column(
            name + "_baseline_" + unit,
            stem + "_base",
            shown,
            text + ", baseline",
            baseline.byRectangle(output)));
  }

  private static Column column(
      String name, String shortName, String unit, String description, double[] values) {
    return new Column(new Field(name, shortName, unit, description), values);
  }

  /** No data when there is nothing to share. */
  private static double[] percent(double[] amounts) {
    double sum = Arrays.stream(amounts).sum();
    return Arrays.stream(amounts).map(amount -> 100 * amount / sum).toArray();
  }
}
