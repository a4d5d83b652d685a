package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Closures;
import gadus.app.service.Workspace;
import gadus.store.StoredClosure;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(
    name = "closures",
    description = "List the stored closures, with the ids that scenarios name them by.")
final class ClosuresCommand extends GadusCommand {
  @Override
  protected void run() {
    try (Workspace workspace = openWorkspaceToList()) {
      List<StoredClosure> closures = workspace.store().closures().list();
      print(
          Map.of("closures", closures.stream().map(c -> Closures.describe(c, false)).toList()),
          table(closures));
    }
  }

  static String table(List<StoredClosure> closures) {
    TextTable table = new TextTable("Id", "Area km2", "Sea km2", "Name");
    closures.forEach(c -> table.add(c.id(), km2(c.areaKm2()), km2(c.seaKm2()), c.name()));
    return table.toString();
  }

  private static String km2(double area) {
    return String.format(Locale.ROOT, "%,.1f", area);
  }
}
