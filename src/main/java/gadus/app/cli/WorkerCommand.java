package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import gadus.model.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "worker", description = "Take jobs from a shared database until stopped.")
final class WorkerCommand extends GadusCommand {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Parts to run at a time (default: one a core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  protected void run() throws Exception {
    if (threads < 1) {
      throw new BadInputException("invalid-threads", "--threads must be 1 or more");
    }
    try (Workspace workspace = openWorkspace();
        var unused = workspace.jobs().startWorker(threads)) {
      StopSignal stop = StopSignal.install();
      progress(
          "Taking jobs from "
              + workspace.store().location()
              + ", "
              + threads
              + " at a time. Ctrl-C stops.");
      stop.await();
    }
  }
}
