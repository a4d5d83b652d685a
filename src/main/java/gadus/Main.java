package gadus;

import gadus.app.cli.Cli;
import gadus.app.cli.SecretFilter;
import gadus.builtin.Scratch;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setErr(new PrintStream(new SecretFilter(System.err), true, StandardCharsets.UTF_8));
    Scratch.start();
    // JSON is UTF-8 whatever the locale says.
    var out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    var err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    // Libraries that print must not spoil what --json writes.
    System.setOut(System.err);
    System.exit(Cli.run(out, err, args));
  }
}
