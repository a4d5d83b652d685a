package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.model.data.Effort;
import gadus.model.data.Gear;
import gadus.model.data.ImportReport;
import gadus.model.data.Landings;
import gadus.model.data.Survey;
import gadus.store.DatasetInfo;
import gadus.study.calibration.EffortProxy;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "effort-proxy",
    description = {
      "Make an effort pattern from the imported cod landings over the survey's catch rate.",
      "It is stored as an effort dataset, which a scenario names in data.effort."
    })
final class EffortProxyCommand extends GadusCommand {
  @Option(
      names = "--survey-from",
      paramLabel = "YEAR",
      description = "The first survey year to use. Default: all years.")
  int surveyFrom = 0;

  @Override
  protected void run() {
    try (Workspace workspace = openWorkspace()) {
      List<Landings.Row> landings =
          StoredData.all(workspace, DatasetKind.LANDINGS, Landings.class).stream()
              .flatMap(dataset -> dataset.rows().stream())
              .toList();
      List<Survey.Haul> hauls =
          Survey.merge(StoredData.all(workspace, DatasetKind.SURVEY, Survey.class))
              .select(surveyFrom, Integer.MAX_VALUE, 0);
      int year = landings.stream().mapToInt(Landings.Row::year).max().orElse(0);
      List<Effort.Row> rows = new ArrayList<>();
      EffortProxy.of(landings, hauls)
          .forEach(
              (rectangle, amount) -> {
                rows.add(new Effort.Row(year, 0, rectangle, Gear.BEAM.key(), "", amount));
                rows.add(new Effort.Row(year, 0, rectangle, Gear.OTTER.key(), "", amount));
              });
      String caveat = Effort.PROXY_CAVEAT;
      ImportReport report = new ImportReport(rows.size(), rows.size(), List.of(), List.of(caveat));
      Effort effort = new Effort(rows, Effort.PROXY_UNITS, false);
      DatasetInfo stored =
          workspace
              .datasets()
              .add(
                  DatasetKind.EFFORT,
                  "Effort proxy (modelled)",
                  new Importer.Imported(effort, report, false));
      print(
          stored,
          "Stored %s, for %d rectangles. %s".formatted(stored.id(), rows.size() / 2, caveat));
    }
  }
}
