package gadus.app.cli.makedata;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import gadus.app.cli.command.GadusCommand;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.GisData;
import gadus.builtin.StarterEffort;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.model.BadInputException;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.Landings;
import gadus.model.fleet.LayerHours;
import gadus.model.grid.IcesRectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gadus make-data starter-effort}. */
@Command(name = "starter-effort", description = "Fit every fleet's starter effort.")
public final class MakeStarterEffort extends GadusCommand {
  /** Bottom trawls land these too, at times in bulk, which says little of their hours. */
  private static final Set<String> PELAGIC =
      Set.of("HER", "MAC", "JAX", "HOM", "WHB", "BOR", "SPR");

  @Option(
      names = "--vms",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "C-square layers of MW-hours by gear.")
  List<Path> vms = new ArrayList<>();

  @Option(
      names = "--year",
      required = true,
      paramLabel = "YEAR",
      description = "The year of those layers.")
  int year;

  @Option(
      names = "--effort",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "Hours by rectangle and mesh size.")
  List<Path> effort = new ArrayList<>();

  @Option(
      names = "--landings",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "Landings by rectangle, gear and mesh size.")
  List<Path> landings = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: gis-data).")
  Path out = Path.of("gis-data");

  @Override
  protected void run() throws IOException {
    var fit =
        new StarterEffortFit(
            TreeBasedTable.create(), TreeBasedTable.create(), TreeBasedTable.create());
    for (Path file : vms) {
      if (!(read(DatasetKind.EFFORT, file) instanceof EffortPattern layer)
          || !layer.byGear()
          || !layer.unit().equals(EffortPattern.MW_HOURS)) {
        throw new BadInputException(
            "wrong-dataset-kind",
            "--vms: " + file + " is not a c-square layer of MW-hours by gear");
      }
      int years = Math.max(1, layer.years().size());
      LayerHours.byRectangle(layer.squares(), year)
          .forEach(row -> add(fit.mwHours(), row.fleet(), row.rectangle(), row.amount() / years));
    }
    for (Path file : effort) {
      if (!(read(DatasetKind.EFFORT, file) instanceof Effort table) || !table.meshKnown()) {
        throw new BadInputException(
            "wrong-dataset-kind", "--effort: " + file + " is not a table with mesh sizes");
      }
      table.rows().forEach(row -> add(fit.hours(), row.fleet(), row.rectangle(), row.amount()));
    }
    for (Path file : landings) {
      addLandings((Landings) read(DatasetKind.LANDINGS, file), fit.landingsT());
    }
    StarterEffort starter = fit.fit(year);
    Path file = out.resolve(BuiltInFleet.EFFORT_FILE);
    Files.createDirectories(file.getParent());
    Files.writeString(
        file, GisData.JSON.writerWithDefaultPrettyPrinter().writeValueAsString(starter) + "\n");
    int surfaces = starter.mwHoursPerKm2().size() + starter.shares().size();
    print(Map.of("surfaces", surfaces), "Fitted " + surfaces + " surfaces.");
  }

  /** Of the fleets whose targets the file lists: the others' landings are a stray bycatch. */
  private static void addLandings(Landings landings, Table<String, IcesRectangle, Double> tonnes) {
    Set<String> listed = landings.rows().stream().map(Landings.Row::faoCode).collect(toSet());
    for (Landings.Row row : landings.rows()) {
      if (!PELAGIC.contains(row.faoCode())
          && BuiltInFleet.fleets()
              .find(row.fleet())
              .filter(f -> !Collections.disjoint(f.targets(), listed))
              .isPresent()) {
        add(tonnes, row.fleet(), row.rectangle(), row.tonnes());
      }
    }
  }

  private static void add(
      Table<String, IcesRectangle, Double> table,
      String fleet,
      IcesRectangle rectangle,
      double amount) {
    if (amount > 0) {
      table.put(fleet, rectangle, amount + table.row(fleet).getOrDefault(rectangle, 0.0));
    }
  }

  private Dataset read(DatasetKind kind, Path file) throws IOException {
    progress("Reading " + file.getFileName());
    return Importer.read(kind, List.of(InputFile.of(file)), ImportOptions.NONE, Progress.NONE)
        .dataset();
  }
}
