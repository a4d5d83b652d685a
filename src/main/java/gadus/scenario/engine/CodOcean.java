package gadus.scenario.engine;

import gadus.builtin.BuiltInOcean;
import gadus.model.BadInputException;
import gadus.model.Recent;
import gadus.model.cod.CodSea;
import gadus.model.cod.TrackedDrift;
import gadus.model.data.Dataset;
import gadus.model.data.OceanGrid;
import gadus.model.data.OceanGrid.Variable;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.Cells;
import gadus.model.ocean.Ocean;
import gadus.scenario.question.DataChoice.Kind;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The ocean that a scenario names: the built-in one, overlaid by the imports that may drive it. */
public final class CodOcean {
  static final List<Kind> KINDS = List.of(Kind.BATHYMETRY, Kind.TEMPERATURE, Kind.CURRENTS);

  private record Key(List<Dataset> imports, Cells.Size cells) {}

  /** Tracking the drift of a new ocean takes seconds. */
  private static final Recent<Key, CodSea> SEAS = Recent.inHeapPct(6, sea -> BuiltInOcean.get());

  private final List<Dataset> driving = new ArrayList<>();
  private final List<Dataset> named = new ArrayList<>();
  private final Map<String, List<String>> drivingIds = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();

  public CodOcean(Scenario scenario, Inputs inputs) {
    for (Kind kind : KINDS) {
      for (String id : scenario.data().ids(kind)) {
        add(kind, id, inputs.datasetById().apply(id), scenario.useShortOceanSeries());
      }
    }
  }

  public CodSea sea(Cells.Size cells) {
    return SEAS.get(
        new Key(List.copyOf(driving), cells),
        key ->
            new CodSea(
                overlaid(driving),
                cells,
                driving.isEmpty() && cells == Cells.Size.RECTANGLES
                    ? BuiltInOcean.drift()
                    : TrackedDrift.NONE));
  }

  /** With the short series too: what the map shows. */
  Ocean shown() {
    return overlaid(named.stream().filter(dataset -> kindOf(dataset) != Kind.BATHYMETRY).toList());
  }

  /** The ids of the imports that drive the model, by kind. */
  public Map<String, List<String>> drivingIds() {
    return drivingIds;
  }

  List<String> warnings() {
    return warnings;
  }

  private void add(Kind kind, String id, Dataset dataset, boolean useShortSeries) {
    boolean ocean = dataset instanceof OceanGrid || dataset instanceof TemperatureSeries;
    if (!ocean || kindOf(dataset) != kind) {
      throw new BadInputException(
          "wrong-dataset-kind",
          "data.%s: dataset '%s' holds another kind of data".formatted(kind.key(), id));
    }
    named.add(dataset);
    if (kind != Kind.BATHYMETRY && dataset instanceof OceanGrid grid && !Ocean.isClimate(grid)) {
      String weather =
          "The imported %s data span %d days and lack some months, so they are weather, not a climate. "
              .formatted(kind.key(), Ocean.spanDays(grid));
      if (!useShortSeries) {
        warnings.add(
            weather + "They do not drive the cod model: set use_short_ocean_series for that.");
        return;
      }
      warnings.add(weather + "They drive the cod model in every season of every year, as asked.");
    }
    driving.add(dataset);
    drivingIds.computeIfAbsent(kind.key(), unused -> new ArrayList<>()).add(id);
  }

  private static Kind kindOf(Dataset dataset) {
    Variable variable =
        dataset instanceof OceanGrid grid
            ? grid.slices().get(0).variable()
            : Variable.TEMPERATURE_C;
    return switch (variable) {
      case ELEVATION_M -> Kind.BATHYMETRY;
      case TEMPERATURE_C -> Kind.TEMPERATURE;
      case EASTWARD_M_PER_S, NORTHWARD_M_PER_S -> Kind.CURRENTS;
    };
  }

  private static Ocean overlaid(List<Dataset> imports) {
    Ocean ocean = BuiltInOcean.get();
    for (Dataset dataset : imports) {
      if (dataset instanceof TemperatureSeries series) {
        ocean = ocean.withTemperatures(series);
      } else if (dataset instanceof OceanGrid grid) {
        ocean =
            switch (kindOf(grid)) {
              case BATHYMETRY -> ocean.withBathymetry(grid);
              case CURRENTS -> ocean.withCurrents(grid);
              default -> ocean.withTemperatures(grid);
            };
      }
    }
    return ocean;
  }
}
