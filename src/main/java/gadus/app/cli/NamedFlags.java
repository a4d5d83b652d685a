package gadus.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each of a route's options, so that the command and the route cannot drift apart. */
final class NamedFlags {
  private NamedFlags() {}

  /** Each is taken with dashes, and under the route's own name. The type is String or List. */
  static CommandSpec add(CommandSpec command, Map<String, String> helpByName, Class<?> type) {
    helpByName.forEach(
        (name, help) ->
            command.addOption(
                OptionSpec.builder(
                        Stream.of("--" + name.replace('_', '-'), "--" + name)
                            .distinct()
                            .toArray(String[]::new))
                    .paramLabel("VALUE")
                    .type(type)
                    .auxiliaryTypes(String.class)
                    .description(help + ".")
                    .build()));
    return command;
  }

  /** The flags that were given, by the route's names. */
  static Map<String, List<String>> given(CommandSpec command, Map<String, String> helpByName) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    for (String name : helpByName.keySet()) {
      List<String> values = command.findOption("--" + name).stringValues();
      if (!values.isEmpty()) {
        given.put(name, values);
      }
    }
    return given;
  }
}
