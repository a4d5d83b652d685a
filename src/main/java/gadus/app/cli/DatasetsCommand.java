package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import gadus.store.DatasetInfo;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "datasets",
    description = "List the imported datasets, after choosing or deleting one.")
final class DatasetsCommand extends GadusCommand {
  @ArgGroup Change change = new Change();

  static final class Change {
    @Option(
        names = "--choose",
        paramLabel = "ID",
        description = "Have new scenarios use it, in place of the chosen ones of its kind.")
    @Nullable String choose;

    @Option(
        names = "--add",
        paramLabel = "ID",
        description = "Have new scenarios use it, together with the chosen ones.")
    @Nullable String add;

    @Option(
        names = "--unchoose",
        paramLabel = "ID",
        description = "Have new scenarios do without it.")
    @Nullable String unchoose;

    @Option(
        names = "--delete",
        paramLabel = "ID",
        description = "Delete it, unless a stored scenario uses it.")
    @Nullable String delete;
  }

  @Override
  protected void run() {
    try (Workspace workspace = openWorkspaceToList()) {
      if (change.choose != null) {
        workspace.datasets().choose(change.choose, false);
      } else if (change.add != null) {
        workspace.datasets().choose(change.add, true);
      } else if (change.unchoose != null) {
        workspace.store().datasets().unchoose(change.unchoose);
      } else if (change.delete != null) {
        workspace.store().datasets().delete(change.delete);
      }
      List<DatasetInfo> datasets = workspace.store().datasets().list();
      TextTable table = new TextTable("Id", "Serves as", "Chosen", "Years", "Rows", "Name");
      datasets.forEach(
          d ->
              table.add(
                  d.id(),
                  d.servesAs(),
                  d.chosen() ? "yes" : "",
                  span(d.years()),
                  d.report().rowsUsed(),
                  d.name()));
      print(
          Map.of("datasets", datasets),
          datasets.isEmpty()
              ? "Nothing has been imported: scenarios use the built-in data."
              : table.toString());
    }
  }

  private static String span(List<Integer> years) {
    if (years.size() < 2) {
      return years.isEmpty() ? "" : years.get(0).toString();
    }
    return years.get(0) + "-" + years.get(years.size() - 1);
  }
}
