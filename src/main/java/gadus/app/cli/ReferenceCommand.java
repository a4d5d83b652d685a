package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes docs/commands.md from the commands' own help. */
@Command(name = "reference", hidden = true, description = "Print the command reference.")
final class ReferenceCommand extends GadusCommand {
  private static final String INTRODUCTION =
      """
      # Commands

      <!-- Made by `./gadus reference > docs/commands.md`. -->

      Run `./gadus COMMAND` in a checkout (`gadus.cmd` on Windows), or `java -jar gadus.jar COMMAND` anywhere.
      The answer goes to standard output; progress and logs go to standard error. The exit status is 0 when
      done, 1 on a failure, and 2 for bad usage or input.

      Every command takes these options:
      """;

  @Override
  protected void run() {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    table(
        page,
        spec.root().args().stream()
            .filter(arg -> arg.scopeType() == CommandLine.ScopeType.INHERIT)
            .toList());
    sections(page, spec.root());
    print(Map.of("markdown", page.toString()), page.toString());
  }

  private static void sections(StringBuilder page, CommandSpec parent) {
    for (CommandLine child : parent.subcommands().values().stream().distinct().toList()) {
      CommandSpec command = child.getCommandSpec();
      if (!command.usageMessage().hidden()) {
        page.append(parent.parent() == null ? "\n## " : "\n### ").append(command.qualifiedName());
        command.positionalParameters().forEach(p -> page.append(' ').append(label(p)));
        page.append("\n\n")
            .append(String.join(" ", command.usageMessage().description()).formatted())
            .append('\n');
        table(
            page,
            command.args().stream().filter(arg -> !arg.inherited() && !arg.hidden()).toList());
        sections(page, command);
      }
    }
  }

  private static void table(StringBuilder page, List<ArgSpec> args) {
    if (!args.isEmpty()) {
      page.append("\n| Argument | Meaning |\n|---|---|\n");
    }
    for (ArgSpec arg : args) {
      String meaning = String.join(" ", arg.description());
      page.append(
          "| `%s` | %s |\n".formatted(label(arg).replace("|", "\\|"), meaning.replace("|", "\\|")));
    }
  }

  private static String label(ArgSpec arg) {
    if (arg instanceof OptionSpec option) {
      return option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }
    String label = arg.paramLabel() + (arg.isMultiValue() ? "..." : "");
    return arg.required() ? label : "[" + label + "]";
  }
}
