package gadus.app.cli.command;

import com.google.common.collect.Maps;
import gadus.app.service.Question;
import gadus.app.service.Workspace;
import gadus.json.Json;
import gadus.json.RawJson;
import gadus.model.BadInputException;
import gadus.scenario.Engine;
import gadus.store.Job;
import gadus.store.Store;
import gadus.store.StoreLocation;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: where its answer and its progress go, and the store. */
public abstract class GadusCommand implements Callable<Integer> {
  @Spec protected CommandSpec spec;

  /** Does the work. A {@link BadInputException} exits with 2, and any other with 1. */
  protected abstract void run() throws Exception;

  @Override
  public Integer call() throws Exception {
    run();
    return ExitCode.OK;
  }

  /** Prints the answer: {@code value} as JSON under {@code --json}, else {@code text}. */
  protected final void print(Object value, String text) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(options().json ? Json.text(value) : text.stripTrailing());
    out.flush();
  }

  /** Tells the user how the work is going, on standard error. */
  protected final void progress(String line) {
    PrintWriter err = spec.commandLine().getErr();
    err.println(line);
    err.flush();
  }

  /** The store that --data, --database or the environment names. The caller closes it. */
  protected final Workspace openWorkspace() {
    return openWorkspace(Engine.onTwoCores());
  }

  protected final Workspace openWorkspace(Engine engine) {
    StoreLocation location = location();
    boolean isNew = !Store.exists(location);
    Workspace workspace = Workspace.open(location, engine);
    if (isNew) {
      progress("Made a new, empty store at " + location + ".");
    }
    return workspace;
  }

  /** For a command that makes sense only on a store that is there, so that a slip is noticed. */
  protected final Workspace openExistingWorkspace() {
    StoreLocation location = location();
    if (!Store.exists(location)) {
      throw new BadInputException(
          "no-store", "there is no store at " + location + ": check --data or --database");
    }
    return Workspace.open(location);
  }

  /** For a list. The default folder, or one that was made for the store, cannot be a slip. */
  protected final Workspace openWorkspaceToList() {
    StoreLocation location = location();
    boolean meant =
        location.equals(StoreLocation.inUserFolder(System.getenv()))
            || (location instanceof StoreLocation.Embedded e
                && Arrays.equals(e.folder().toFile().list(), new String[0]));
    return meant ? openWorkspace() : openExistingWorkspace();
  }

  private StoreLocation location() {
    return StoreLocation.choose(options().data, options().database, System.getenv());
  }

  /** A scenario from a JSON file, or by the id of a stored or ready-made one. */
  protected static Question question(Workspace workspace, String fileOrId) throws IOException {
    Path file = Path.of(fileOrId);
    if (!Files.exists(file) && fileOrId.matches("[\\w-]+")) {
      return workspace.scenarios().question(fileOrId);
    }
    if (Files.isDirectory(file)) {
      throw new BadInputException("invalid-json", file + " is a folder, not a scenario file");
    }
    return workspace.scenarios().resolve(Json.parseObject(Files.readAllBytes(file), fileOrId));
  }

  /**
   * Runs a job on every core, beside any other workers, and returns its result. After a stop, the
   * same command goes on from the parts and checkpoints that were saved. A null setting takes the
   * job's default.
   */
  protected final RawJson runJob(
      Workspace workspace, String kind, Question question, Map<String, @Nullable Object> settings)
      throws InterruptedException {
    Job job =
        workspace
            .jobs()
            .submit(kind, question, RawJson.of(Maps.filterValues(settings, Objects::nonNull)));
    String shown = "";
    try (var unused = workspace.jobs().startWorker(Runtime.getRuntime().availableProcessors())) {
      while (!job.state().ended()) {
        String line =
            "%s: %d%%, %d of %d parts done"
                .formatted(job.id(), (int) (100 * job.progress()), job.partsDone(), job.parts());
        if (!line.equals(shown)) {
          progress(line);
          shown = line;
        }
        Thread.sleep(500);
        job = workspace.store().jobs().get(job.id());
      }
    }
    if (job.state() != Job.State.DONE) {
      throw new FailedException(
          job.id() + (job.error() == null ? " was cancelled" : " failed: " + job.error()));
    }
    return workspace.jobs().result(job.id());
  }

  private CommonOptions options() {
    return (CommonOptions) spec.root().userObject();
  }
}
