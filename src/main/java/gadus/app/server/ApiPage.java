package gadus.app.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import com.google.common.html.HtmlEscapers;
import java.util.Locale;
import java.util.stream.Collectors;

/** The OpenAPI description as one HTML page, which needs no script. */
final class ApiPage {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en"><head><meta charset="utf-8"><title>Gadus API</title>
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #1c2730; max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
      a { color: #0b5c8a } nav a { margin-right: 1rem } code { font-size: 0.93em; overflow-wrap: anywhere }
      h2 { margin-top: 2.5rem } h3 { font-size: 1rem; margin: 0 } p { margin: 0.3rem 0 }
      section { border-top: 1px solid #d5dde3; padding: 0.8rem 0 }
      table { border-collapse: collapse; margin: 0.4rem 0 }
      td { padding: 0.1rem 1.2rem 0.1rem 0; vertical-align: top } td:not(:last-child) { white-space: nowrap }
      </style></head><body><main>
      <h1>Gadus API</h1>
      <p>Back to <a href="/">the map</a>. For programs, this page is <a href="/api/openapi.json">openapi.json</a>.
      Every error is a <a href="#Problem">Problem</a>.</p>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  private ApiPage() {}

  static String html(JsonNode api) {
    ApiPage page = new ApiPage();
    page.html.append("<nav>");
    api.path("tags")
        .forEach(
            tag ->
                page.html.append(
                    "<a href=\"#routes-%1$s\">%1$s</a> ".formatted(text(tag.path("name")))));
    page.html.append("<a href=\"#schemas\">Schemas</a></nav>\n");
    api.path("tags").forEach(tag -> page.group(tag.path("name"), api.path("paths")));
    page.html.append("<h2 id=\"schemas\">Schemas</h2>\n");
    api.at("/components/schemas")
        .properties()
        .forEach(schema -> page.schema(schema.getKey(), schema.getValue()));
    return page.html.append("</main></body></html>\n").toString();
  }

  private void group(JsonNode name, JsonNode paths) {
    html.append("<h2 id=\"routes-%1$s\">%1$s</h2>\n".formatted(text(name)));
    for (var path : paths.properties()) {
      for (var operation : path.getValue().properties()) {
        if (operation.getValue().at("/tags/0").equals(name)) {
          operation(
              operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(),
              operation.getValue());
        }
      }
    }
  }

  private void operation(String route, JsonNode operation) {
    html.append(
        "<section><h3><code>%s</code></h3><p>%s. %s</p><table>"
            .formatted(
                route, text(operation.path("summary")), text(operation.path("description"))));
    for (JsonNode parameter : operation.path("parameters")) {
      if (parameter.path("in").asText().equals("query")) {
        row(
            "<code>?" + text(parameter.path("name")) + "=</code>",
            type(parameter.path("schema")),
            text(parameter.path("description")));
      }
    }
    bodies("Takes", operation.path("requestBody"));
    var success = operation.path("responses").properties().iterator().next();
    bodies("Returns " + success.getKey(), success.getValue());
    html.append("</table></section>\n");
  }

  private void bodies(String label, JsonNode body) {
    if (!body.isMissingNode() && !body.has("content")) {
      row(label, "", "");
    }
    for (var content : body.path("content").properties()) {
      JsonNode schema = content.getValue().path("schema");
      row(label, schema.has("$ref") ? type(schema) : "", "<code>" + content.getKey() + "</code>");
    }
  }

  private void schema(String name, JsonNode schema) {
    html.append(
        "<section><h3 id=\"%1$s\">%1$s</h3><p>%2$s</p><table>"
            .formatted(name, text(schema.path("description"))));
    fields("", schema);
    html.append("</table></section>\n");
  }

  private void fields(String prefix, JsonNode schema) {
    for (var property : schema.path("properties").properties()) {
      JsonNode field = property.getValue();
      String name = prefix + property.getKey();
      row(
          "<code>" + name + "</code>",
          type(field),
          text(field.path("description")) + choices(field));
      fields(name + ".", field);
      fields(name + "[].", field.path("items"));
    }
  }

  private void row(String name, String type, String description) {
    html.append("<tr><td>%s</td><td>%s</td><td>%s</td></tr>".formatted(name, type, description));
  }

  private static String choices(JsonNode field) {
    return Streams.stream(field.path("enum"))
        .map(choice -> " <code>" + text(choice) + "</code>")
        .collect(Collectors.joining(","));
  }

  private static String type(JsonNode schema) {
    if (schema.has("$ref")) {
      return "<a href=\"#%1$s\">%1$s</a>"
          .formatted(text(schema.path("$ref")).replaceFirst(".*/", ""));
    }
    if (schema.has("oneOf")) {
      return Streams.stream(schema.path("oneOf"))
          .map(ApiPage::type)
          .collect(Collectors.joining(" or "));
    }
    String type =
        schema.has("items")
            ? "list of " + type(schema.path("items"))
            : schema.path("type").asText("any");
    return schema.path("nullable").asBoolean() ? type + " or null" : type;
  }

  /** Escaped, with `backquotes` as code. */
  private static String text(JsonNode node) {
    return HtmlEscapers.htmlEscaper()
        .escape(node.asText())
        .replaceAll("`([^`]+)`", "<code>$1</code>");
  }
}
