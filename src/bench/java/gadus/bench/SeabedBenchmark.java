package gadus.bench;

import gadus.RealData;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.json.Json;
import gadus.model.data.Dataset;
import gadus.scenario.Engine;
import gadus.scenario.engine.Run;
import gadus.scenario.engine.Sites;
import gadus.scenario.layers.SeabedLayer;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * What the seabed and the sites add to a new closure, with both VMS layers and all seabed files.
 */
public final class SeabedBenchmark {
  private static final int WARM_UP = 30;
  private static final int RUNS = 30;
  private static final String SETTINGS =
      "{\"displacement\": \"nearby\", \"data\": {\"effort\": \"vms\", \"seabed\": \"seabed\"}, ";

  private SeabedBenchmark() {}

  public static void main(String[] args) {
    Inputs inputs =
        Inputs.of(
            Map.of(
                "vms",
                read(
                    DatasetKind.EFFORT,
                    "effort/ices_vms/vms_effort_NrS.zip",
                    "effort/ices_vms_celtic_seas/vms_effort_CS.zip"),
                "seabed",
                read(
                    DatasetKind.SEABED,
                    "seabed/fbit/GreaterNorthSea_sensitivity.csv.gz",
                    "seabed/fbit/GreaterNorthSea_msfd_habitat.csv.gz",
                    "seabed/fbit/CelticSeas_sensitivity.csv.gz",
                    "seabed/fbit/CelticSeas_msfd_habitat.csv.gz")));
    var engine = new Engine();
    var random = new Random(1);
    LayerQuery view = LayerQuery.parse(Map.of("bbox", "0,54,6,57"));
    Map<String, List<Double>> millis = new LinkedHashMap<>();
    for (int i = 0; i < WARM_UP + RUNS; i++) {
      Scenario scenario =
          ScenarioJson.read(Json.read(SETTINGS + ServedGadus.drawn(random).substring(1)));
      Run run = Run.of(scenario, inputs, engine.fishery(scenario, inputs));
      run.in(null);
      time(millis, "The seabed's summary", () -> run.seabed().summary());
      time(millis, "The table of sites", () -> Sites.of(run));
      time(millis, "C-squares of 6 by 3 degrees", () -> SeabedLayer.squares(run, view));
    }
    millis.forEach(
        (name, all) ->
            System.out.printf(
                "%s: median %.1f ms%n",
                name, all.stream().skip(WARM_UP).sorted().toList().get(RUNS / 2)));
  }

  private static void time(Map<String, List<Double>> millis, String name, Runnable work) {
    long start = System.nanoTime();
    work.run();
    millis.computeIfAbsent(name, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
  }

  private static Dataset read(DatasetKind kind, String... paths) {
    List<InputFile> files = Arrays.stream(paths).map(RealData::path).map(InputFile::of).toList();
    return Importer.read(kind, files, ImportOptions.NONE, Progress.NONE).dataset();
  }
}
