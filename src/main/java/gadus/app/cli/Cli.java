package gadus.app.cli;

import gadus.app.cli.command.CommonOptions;
import gadus.app.cli.command.FailedException;
import gadus.builtin.Version;
import gadus.model.BadInputException;
import gadus.store.Store;
import gadus.store.StoreUnavailableException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code gadus} command, and the options that every command takes. */
@Command(
    name = "gadus",
    description = "What a fishery closure does to cod, to other fish and to the fleets.",
    versionProvider = Cli.VersionLine.class,
    subcommands = {
      ServeCommand.class,
      ImportCommand.class,
      FetchCommand.class,
      RunCommand.class,
      CalibrateCommand.class,
      EffortProxyCommand.class,
      DatasetsCommand.class,
      ClosuresCommand.class,
      CommunityCommand.class,
      SpectrumCommand.class,
      ValidateCommand.class,
      SearchCommand.class,
      WorkerCommand.class,
      TokenCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      ReferenceCommand.class,
      OpenApiCommand.class,
      MakeDataCommand.class,
    })
public final class Cli extends CommonOptions {
  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 103,
      description = "Show the stack trace of a failure.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 104,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Cli() {}

  /** Runs a command, and returns its exit status: 0 done, 1 failed, 2 bad usage or input. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return commandLine().setOut(out).setErr(err).execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine commandLine() {
    Cli cli = new Cli();
    return new CommandLine(cli)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setExecutionExceptionHandler(cli::explain);
  }

  private int explain(Exception thrown, CommandLine command, ParseResult parsed) {
    Throwable failure = thrown instanceof UncheckedIOException e ? e.getCause() : thrown;
    PrintWriter err = command.getErr();
    if (debug) {
      thrown.printStackTrace(err);
    }
    if (Store.isDiskFull(thrown)) {
      err.println(
          "gadus: the disk is full. Free some space and try again; what was stored before is safe");
      return ExitCode.SOFTWARE;
    }
    if (failure instanceof BadInputException bad) {
      err.println("gadus: " + bad.getMessage());
      return ExitCode.USAGE;
    }
    if (failure instanceof NoSuchFileException missing) {
      err.println("gadus: there is no file or folder " + missing.getFile());
      return ExitCode.USAGE;
    }
    if (failure instanceof FailedException || failure instanceof StoreUnavailableException) {
      err.println("gadus: " + failure.getMessage());
      return ExitCode.SOFTWARE;
    }
    err.println("gadus: " + failure + (debug ? "" : " (--debug shows where)"));
    return ExitCode.SOFTWARE;
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Gadus " + Version.NUMBER};
    }
  }
}
