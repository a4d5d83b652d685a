package gadus.cli;

import gadus.Json;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: where its answer and its progress go, and the store. */
public abstract class GadusCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  /** Does the work. A {@link gadus.BadInputException} exits with 2, and any other with 1. */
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

  private Cli options() {
    return (Cli) spec.root().userObject();
  }
}
