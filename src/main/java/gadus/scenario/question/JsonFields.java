package gadus.scenario.question;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import gadus.model.BadInputException;
import gadus.model.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A place in a JSON document. A value that is absent or null reads as empty; so does a wrong one,
 * whose problem is noted, so that all of a document's problems can be reported together.
 */
public final class JsonFields {
  private static final int MOST_PROBLEMS_SHOWN = 20;
  private static final int MOST_CHARACTERS_SHOWN = 60;

  private final JsonNode node;
  private final String path;
  private final List<String> problems;
  private final List<JsonFields> objects;
  private final Set<String> asked = new LinkedHashSet<>();

  private JsonFields(JsonNode node, String path, List<String> problems, List<JsonFields> objects) {
    this.node = node;
    this.path = path;
    this.problems = problems;
    this.objects = objects;
  }

  static JsonFields root(JsonNode node) {
    return new JsonFields(node, "", new ArrayList<>(), new ArrayList<>());
  }

  /** An enum constant's name in JSON. */
  public static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  JsonNode node() {
    return node;
  }

  String path() {
    return path;
  }

  boolean isGiven() {
    return !node.isMissingNode() && !node.isNull();
  }

  /** A field of this object. Those that are never asked for are refused by {@link #finish}. */
  JsonFields get(String name) {
    if (asked.isEmpty()) {
      objects.add(this);
      expect(JsonNode::isObject, "an object");
    }
    asked.add(name);
    return child(node.path(name), path.isEmpty() ? name : path + "." + name);
  }

  JsonFields get(Enum<?> name) {
    return get(key(name));
  }

  /** The field names of an object whose keys the user chooses. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    expect(JsonNode::isObject, "an object")
        .ifPresent(n -> n.fieldNames().forEachRemaining(names::add));
    return names;
  }

  List<JsonFields> items() {
    int size = expect(JsonNode::isArray, "a list").map(JsonNode::size).orElse(0);
    return IntStream.range(0, size)
        .mapToObj(i -> child(node.get(i), path + "[" + i + "]"))
        .toList();
  }

  /** The items of a list that is not empty, or a lone value as the only item. */
  List<JsonFields> oneOrMore() {
    if (!node.isArray()) {
      return isGiven() ? List.of(this) : List.of();
    }
    if (node.isEmpty()) {
      refuse("is an empty list: fill it or leave it out");
    }
    return items().stream().map(JsonFields::required).toList();
  }

  JsonFields required() {
    if (!isGiven()) {
      refuse("is missing");
    }
    return this;
  }

  Optional<String> text(int longest) {
    return expect(
            n -> n.isTextual() && n.asText().length() <= longest && n.asText().indexOf(0) < 0,
            "text of at most " + longest + " characters")
        .map(JsonNode::asText);
  }

  Optional<Boolean> flag() {
    return expect(JsonNode::isBoolean, "true or false").map(JsonNode::asBoolean);
  }

  Optional<Double> number(double least, double most) {
    return expect(
            n -> n.isNumber() && n.asDouble() >= least && n.asDouble() <= most,
            "a number from " + plain(least) + " to " + plain(most))
        .map(JsonNode::asDouble);
  }

  Optional<Integer> whole(int least, int most) {
    return expect(
            n -> n.canConvertToExactIntegral() && n.asDouble() >= least && n.asDouble() <= most,
            "a whole number from " + least + " to " + most)
        .map(JsonNode::asInt);
  }

  <E extends Enum<E>> Optional<E> choice(E[] options) {
    return choice(List.of(options), JsonFields::key);
  }

  <T> Optional<T> choice(List<T> options, Function<T, String> key) {
    Optional<T> found =
        options.stream().filter(o -> Ascii.equalsIgnoreCase(key.apply(o), node.asText())).findAny();
    expect(n -> found.isPresent(), "one of " + options.stream().map(key).collect(joining(", ")));
    return isGiven() ? found : Optional.empty();
  }

  /** Reads the value with a parser that throws {@link BadInputException}. */
  <T> Optional<T> parsed(Function<JsonNode, T> parser) {
    try {
      return isGiven() ? Optional.of(parser.apply(node)) : Optional.empty();
    } catch (BadInputException e) {
      if (e.code().equals(Limits.TOO_LARGE)) {
        throw e;
      }
      String message = String.valueOf(e.getMessage());
      problems.add(message.startsWith(path) ? message : path + ": " + message);
      return Optional.empty();
    }
  }

  void refuse(String problem) {
    problems.add((path.isEmpty() ? "the scenario" : path) + " " + problem);
  }

  /** Throws if anything in the document was wrong. */
  void finish() {
    objects.forEach(JsonFields::refuseUnknownFields);
    List<String> distinct = problems.stream().distinct().toList();
    if (!distinct.isEmpty()) {
      int unshown = distinct.size() - MOST_PROBLEMS_SHOWN;
      throw new BadInputException(
          "invalid-scenario",
          distinct.stream().limit(MOST_PROBLEMS_SHOWN).collect(joining("; "))
              + (unshown > 0 ? "; and " + unshown + " more" : ""));
    }
  }

  private void refuseUnknownFields() {
    for (var field : node.properties()) {
      if (!asked.contains(field.getKey())) {
        refuse(
            "has the unknown field '%s' (its fields are %s)"
                .formatted(brief(field.getKey()), String.join(", ", asked)));
      }
    }
  }

  private Optional<JsonNode> expect(Predicate<JsonNode> test, String what) {
    if (isGiven() && !test.test(node)) {
      refuse("must be " + what + ", not " + brief(node.toString()));
      return Optional.empty();
    }
    return isGiven() ? Optional.of(node) : Optional.empty();
  }

  private JsonFields child(JsonNode value, String childPath) {
    return new JsonFields(value, childPath, problems, objects);
  }

  private static String brief(String text) {
    return Ascii.truncate(text, MOST_CHARACTERS_SHOWN, "...");
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
