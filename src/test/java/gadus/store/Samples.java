package gadus.store;

import static java.lang.Double.NaN;

import gadus.json.Json;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.ImportReport;
import gadus.model.data.Landings;
import gadus.model.data.OceanGrid;
import gadus.model.data.Raster;
import gadus.model.data.Seabed;
import gadus.model.data.Survey;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.CSquare;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Small values with the awkward parts: no data, quotes, and numbers with no short form. */
final class Samples {
  static final IcesRectangle DOGGER = IcesRectangle.parse("38F2");
  static final IcesRectangle NORTH = IcesRectangle.parse("47E9");
  static final String NAME = "Æbelø \"Süd\"'); DROP TABLE closures; --";
  static final ImportReport REPORT =
      new ImportReport(5, 3, List.of(new ImportReport.Skipped("outside", 2)), List.of(NAME));

  static final Effort EFFORT =
      new Effort(
          List.of(
              new Effort.Row(2010, 1, DOGGER, "beam", "NLD", 0.1 + 0.2),
              new Effort.Row(2010, 2, DOGGER, "beam", "", 10),
              new Effort.Row(2009, 0, NORTH, "beam_shrimp", NAME, 1e-300)),
          "kW-days",
          true);

  static final Survey SURVEY =
      new Survey(
          List.of(
              haul(
                  "a",
                  new Survey.Catch(126436, 30, 4),
                  new Survey.Catch(126436, 31, 2),
                  new Survey.Catch(7, 9, 1 / 3.0),
                  new Survey.Catch(126436, 90, 3)),
              haul("empty"),
              haul("c", new Survey.Catch(7, 0, 5))),
          List.of(new Survey.AgeReading(126436, 2010, 1, NORTH, 30.5, 2, 3)),
          Map.of(7, "Raja clavata", 126436, "Gadus morhua"));

  static final List<Dataset> DATASETS =
      List.of(
          EFFORT,
          SURVEY,
          new Seabed(
              List.of(new Seabed.Square(new CSquare(7), 19 / 3.0, Double.NaN, 40)),
              List.of(new Seabed.Habitat(new CSquare(7), "Mud", 1 / 3.0))),
          new Survey(List.of(), SURVEY.ages(), Map.of()),
          new EffortPattern(List.of(new EffortPattern.Square(2.025, 54.775, "otter", 1 / 7.0))),
          new EffortPattern(
              List.of(new EffortPattern.Square(2.025, 54.775, "dredge", 2024, 3)),
              EffortPattern.MW_HOURS,
              false),
          new Survey(
              List.of(haul("a").with("a", List.of(), Set.of(7, 126436))),
              List.of(),
              Map.of(),
              List.of(
                  new Survey.Unmeasured(
                      haul("b"),
                      List.of(new Survey.Total(7, 2.5, NaN), new Survey.Total(9, NaN, 0.1))))),
          new Landings(
              List.of(
                  new Landings.Row(2015, NORTH, "SCO", "COD", 12.5),
                  new Landings.Row(2015, 3, NORTH, "otter_nephrops", "", "NEP", 2, 1e4 / 3))),
          new Assessment(
              List.of(
                  new Assessment.Summary("cod.27.46a7d20", "viking", 2026, 2025, 1, 2, 3, 1, 4, 5)),
              List.of(new Assessment.AtAge("cod.27.46a7d20", "viking", 2026, 2025, 2, 1, 2, 3, 4)),
              List.of(
                  new Assessment.ReferencePoints(
                      "cod.27.46a7d20", "viking", 2026, "2-4", 1, 2, NaN, 4, 5, 6)),
              List.of(
                  new Assessment.Input("cod.27.46a7d20", "", Assessment.Quantity.M, 2020, 1, 0.9)),
              List.of(new Assessment.AreaLandings("cod.27.46a7d20", "southern", 2024, 1, 29.5))),
          new Assessment(
              List.of(new Assessment.Summary("cod.27.47d20", 2020, 4e4, NaN, 2e5, 1, NaN, 17e3)),
              List.of(new Assessment.AtAge("cod.27.7a", 1990, 3, 0.9, 0.2, NaN, 3.3))),
          new TemperatureSeries(List.of(new TemperatureSeries.Row(Region.IRISH_SEA, 1999, 11.1))),
          new OceanGrid(
              List.of(
                  new OceanGrid.Slice(
                      OceanGrid.Variable.EASTWARD_M_PER_S,
                      LocalDate.of(2025, 2, 6),
                      LocalDate.of(2025, 2, 14),
                      0.494,
                      new Raster(
                          new Raster.Nodes(1, 54, 1 / 12.0, 0.1, 2, 2),
                          new float[] {0.1f, Float.NaN, -3, 0})))));

  private Samples() {}

  static Survey.Haul haul(String key, Survey.Catch... catches) {
    return new Survey.Haul(key, 2010, 1, DOGGER, "GFR", "GOV", 30, NaN, List.of(catches));
  }

  static DatasetInfo add(Store store, String servesAs, boolean whole, Dataset dataset) {
    var arrival =
        new DatasetStore.Arrival("effort", servesAs, NAME, List.of(2009, 2010), whole, dataset);
    return store.datasets().add(arrival, (id, chosen) -> REPORT);
  }

  static MultiPolygon box(double west, double south) {
    Envelope box = new Envelope(west, west + 1 / 3.0, south, south + 1);
    return Earth.GEOMETRY.createMultiPolygon(
        new Polygon[] {(Polygon) Earth.GEOMETRY.toGeometry(box)});
  }

  static StoredClosure closure(double west, double south) {
    return StoredClosure.create(NAME, 2 / 3.0, 0.5, Map.of("status", NAME), box(west, south));
  }

  static ScenarioStore.Content scenario(String name, Set<String> closures, Set<String> datasets) {
    return new ScenarioStore.Content(
        name, "mine", Json.object().put("name", name).toString(), closures, datasets);
  }

  /** Column k of every layer holds {@code base + k} in 38F2, and has no data elsewhere. */
  static ResultStore.Results results(double base) {
    return new ResultStore.Results(
        Json.object().put("base", base).toString(),
        List.of(Map.entry(NAME, DOGGER.polygon())),
        Map.of(
            2030, layer(base, "ssb_t", "ssb_baseline_t", "cod_f", "cod_f_baseline"),
            2031, layer(-base, "ssb_t", "ssb_baseline_t", "cod_f", "cod_f_baseline")),
        Map.of(
            "Gadus morhua", layer(base, "f", "f_baseline", "removed_pct", "removed_baseline_pct")),
        layer(
            base,
            "closed_fraction",
            "hours_beam",
            "hours_otter",
            "hours_beam_baseline",
            "hours_otter_baseline"));
  }

  private static Layer layer(double base, String... fields) {
    Layer.Column[] columns = new Layer.Column[fields.length];
    for (int k = 0; k < fields.length; k++) {
      double[] values = new double[IcesRectangle.COUNT];
      Arrays.fill(values, NaN);
      values[DOGGER.index()] = base + k;
      columns[k] = new Layer.Column(new Field(fields[k], "x", "", ""), values);
    }
    return new Layer(
        "layer", "Layer", List.of(DOGGER, NORTH), List.of(columns), List.of("Modelled."));
  }
}
