package gadus.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds what today's JSON has lost of a release's. Whatever has been added is no fault. */
final class Promises {
  private final Set<String> seen = new TreeSet<>();
  private final Set<String> unshown = new TreeSet<>();

  /**
   * A correction can empty a list, or turn a false zero into null. Another reply must then show
   * those fields.
   */
  List<String> neverSeen() {
    return unshown.stream()
        .filter(path -> !seen.contains(path))
        .map(path -> path + " is in no reply")
        .toList();
  }

  /** Each recorded path must still be there, with no new type but null, and not only null. */
  List<String> brokenShape(JsonNode recorded, JsonNode reply) {
    Map<String, Set<String>> now = new HashMap<>();
    collectTypes("", reply, now);
    now.forEach(
        (path, types) -> {
          if (!types.equals(Set.of("null"))) {
            seen.add(path);
          }
        });
    List<String> broken = new ArrayList<>();
    for (var path : recorded.properties()) {
      Set<String> was = new TreeSet<>(List.of(path.getValue().asText().split(" ")));
      Set<String> is = now.get(path.getKey());
      if (is == null
          ? isInEmptyList(path.getKey(), now)
          : is.equals(Set.of("null")) && !was.equals(is) && path.getKey().contains("[]")) {
        unshown.add(path.getKey());
      } else if (is == null) {
        broken.add(path.getKey() + " is gone");
      } else if (!was.equals(Set.of("null"))) {
        was.remove("null");
        if (is.equals(Set.of("null"))
            || !is.stream().allMatch(type -> type.equals("null") || was.contains(type))) {
          broken.add(path.getKey() + " was " + was + " and is " + is);
        }
      }
    }
    return broken;
  }

  private static boolean isInEmptyList(String path, Map<String, Set<String>> types) {
    return types.entrySet().stream()
        .anyMatch(
            list ->
                list.getValue().contains("array")
                    && path.startsWith(list.getKey() + "[]")
                    && !types.containsKey(list.getKey() + "[]"));
  }

  private static void collectTypes(String at, JsonNode value, Map<String, Set<String>> types) {
    types
        .computeIfAbsent(at, path -> new TreeSet<>())
        .add(
            value.isIntegralNumber()
                ? "integer"
                : value.getNodeType().name().toLowerCase(Locale.ROOT));
    if (value.isArray()) {
      value.forEach(item -> collectTypes(at + "[]", item, types));
    }
    value.properties().forEach(f -> collectTypes(at + "/" + f.getKey(), f.getValue(), types));
  }

  /** Each recorded value must be the same, real numbers to within a share of their size. */
  static List<String> changedValues(String at, JsonNode was, JsonNode is, double tolerance) {
    List<String> changed = new ArrayList<>();
    if (was.isObject() && is.isObject()) {
      for (var field : was.properties()) {
        String key = field.getKey();
        changed.addAll(changedValues(at + "/" + key, field.getValue(), is.path(key), tolerance));
      }
    } else if (was.isArray() && is.isArray() && was.size() == is.size()) {
      for (int i = 0; i < was.size(); i++) {
        changed.addAll(changedValues(at + "/" + i, was.get(i), is.get(i), tolerance));
      }
    } else if ((was.isDouble() && is.isDouble())
        ? Math.abs(is.asDouble() - was.asDouble()) > tolerance * Math.abs(was.asDouble())
        : !was.equals(is)) {
      changed.add("%s was %.200s and is %.200s".formatted(at, was, is));
    }
    return changed;
  }

  /** Sets one OpenAPI document beside a later one. */
  record Descriptions(JsonNode released, JsonNode today) {
    List<String> broken() {
      List<String> broken = new ArrayList<>();
      for (var path : released.path("paths").properties()) {
        for (var method : path.getValue().properties()) {
          JsonNode now = today.path("paths").path(path.getKey()).path(method.getKey());
          String at = method.getKey() + " " + path.getKey();
          broken.addAll(
              now.isObject() ? operation(at, method.getValue(), now) : List.of(at + " is gone"));
        }
      }
      return broken;
    }

    private List<String> operation(String at, JsonNode was, JsonNode is) {
      List<String> broken = new ArrayList<>();
      Map<String, JsonNode> parameters = new HashMap<>();
      is.path("parameters").forEach(now -> parameters.put(now.path("name").asText(), now));
      for (JsonNode old : was.path("parameters")) {
        String name = old.path("name").asText();
        JsonNode now = parameters.remove(name);
        if (now == null || (required(now) && !required(old))) {
          broken.add(at + " ?" + name + " is gone, or has become required");
        } else {
          broken.addAll(schema(at + " ?" + name, old.path("schema"), now.path("schema"), true));
        }
      }
      parameters.values().stream()
          .filter(Descriptions::required)
          .forEach(added -> broken.add(at + " now requires " + added.path("name")));
      broken.addAll(content(at + " body", was.path("requestBody"), is.path("requestBody"), true));
      for (var reply : was.path("responses").properties()) {
        JsonNode now = is.path("responses").path(reply.getKey());
        String name = at + " " + reply.getKey();
        broken.addAll(
            now.isObject()
                ? content(name, reply.getValue(), now, false)
                : List.of(name + " is gone"));
      }
      return broken;
    }

    private static boolean required(JsonNode parameter) {
      return parameter.path("required").asBoolean();
    }

    private List<String> content(String at, JsonNode was, JsonNode is, boolean sent) {
      return was.path("content").properties().stream()
          .flatMap(
              media -> {
                JsonNode now = is.path("content").path(media.getKey());
                return now.isObject()
                    ? schema(at, media.getValue().path("schema"), now.path("schema"), sent).stream()
                    : Stream.of(at + " has lost " + media.getKey());
              })
          .toList();
    }

    /** What a client sends may be taken in more forms, and must need no more fields. */
    private List<String> schema(String at, JsonNode old, JsonNode now, boolean sent) {
      List<String> broken = new ArrayList<>();
      for (JsonNode was : forms(released, old)) {
        forms(today, now).stream()
            .map(is -> form(at, was, is, sent))
            .min((a, b) -> a.size() - b.size())
            .ifPresent(broken::addAll);
      }
      return broken;
    }

    private List<String> form(String at, JsonNode was, JsonNode is, boolean sent) {
      if (is.isEmpty() && !was.has("properties")) {
        return List.of(); // It may be anything; the recorded replies hold what it is.
      }
      if (was.has("type") && !was.path("type").equals(is.path("type"))) {
        return List.of(at + " was " + was.path("type") + " and is " + is.path("type"));
      }
      List<String> broken = new ArrayList<>();
      if (is.has("enum") && !texts(is.path("enum")).containsAll(texts(was.path("enum")))) {
        broken.add(at + " has lost one of " + was.path("enum"));
      }
      if (sent
          && was.has("properties")
          && !texts(was.path("required")).containsAll(texts(is.path("required")))) {
        broken.add(at + " now requires " + is.path("required"));
      }
      if (was.has("items")) {
        broken.addAll(schema(at + "[]", was.path("items"), is.path("items"), sent));
      }
      for (var field : was.path("properties").properties()) {
        JsonNode now = is.path("properties").path(field.getKey());
        now = now.isObject() ? now : is.path("additionalProperties");
        String name = at + "/" + field.getKey();
        if (now.isObject()) {
          broken.addAll(schema(name, field.getValue(), now, sent));
        } else if (sent
            ? !field.getValue().has("readOnly")
            : texts(was.path("required")).contains(field.getKey())) {
          // Routes shared schemas, so only the recorded replies say which optional fields each
          // gave.
          broken.add(name + " is gone");
        }
      }
      JsonNode values = was.path("additionalProperties");
      if (values.isObject() && is.path("additionalProperties").isObject()) {
        broken.addAll(schema(at + "/*", values, is.path("additionalProperties"), sent));
      }
      return broken;
    }

    private static List<JsonNode> forms(JsonNode document, JsonNode schema) {
      if (schema.has("$ref")) {
        return forms(document, document.at(schema.path("$ref").asText().substring(1)));
      }
      List<JsonNode> choices =
          Stream.of("oneOf", "anyOf", "allOf")
              .flatMap(key -> Streams.stream(schema.path(key)))
              .flatMap(choice -> forms(document, choice).stream())
              .toList();
      return choices.isEmpty() ? List.of(schema) : choices;
    }

    private static List<String> texts(JsonNode list) {
      return Streams.stream(list).map(JsonNode::asText).toList();
    }
  }
}
