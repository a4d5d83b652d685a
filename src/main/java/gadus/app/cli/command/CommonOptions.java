package gadus.app.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command takes: which store, and the form of the answer. */
public abstract class CommonOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      order = 100,
      description = "The embedded store's folder (GADUS_DATA; default: your user data folder).")
  @Nullable Path data;

  @Option(
      names = "--database",
      paramLabel = "JDBC_URL",
      scope = ScopeType.INHERIT,
      order = 101,
      description = "A PostGIS database, in place of the embedded store (GADUS_DATABASE).")
  @Nullable String database;

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      order = 102,
      description = "Print the answer as JSON, alone on standard output.")
  protected boolean json;
}
