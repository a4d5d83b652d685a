package gadus.app.server.http;

import gadus.json.GeoJsonShapes;
import gadus.json.Json;
import gadus.model.BadInputException;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One route as it is being described. {@link #handle} ends the description and serves it. */
public final class Route {
  public static final String JSON = "application/json";
  public static final String GEOJSON = "application/geo+json";
  public static final String MULTIPART = "multipart/form-data";

  private static final Pattern BAD_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** The JSON Schema type of a query parameter. */
  public enum Type {
    STRING,
    INTEGER,
    NUMBER,
    BOOLEAN
  }

  record Parameter(String name, Type type, String description) {}

  final String method;
  final String path;
  final String summary;
  final String group;
  final List<Parameter> query = new ArrayList<>();

  /** By media type, the body's record; Object for a body that has no schema. */
  final Map<String, Class<?>> accepts = new LinkedHashMap<>();

  final Map<String, Class<?>> produces = new LinkedHashMap<>();
  int status = 200;
  @Nullable String description;

  private final BiConsumer<Route, Handler> serve;
  private boolean anyQuery;

  Route(
      String method, String path, String summary, String group, BiConsumer<Route, Handler> serve) {
    this.method = method;
    this.path = path;
    this.summary = summary;
    this.group = group;
    this.serve = serve;
  }

  /** Whatever a caller needs beyond the summary. */
  public Route note(String text) {
    description = text;
    return this;
  }

  public Route query(String name, Type type, String text) {
    query.add(new Parameter(name, type, text));
    return this;
  }

  /** Lets undeclared query parameters through, for a handler that checks them itself. */
  public Route anyQuery() {
    anyQuery = true;
    return this;
  }

  public Route accepts(String mediaType, Class<?> schema) {
    accepts.put(mediaType, schema);
    return this;
  }

  public Route accepts(String mediaType) {
    return accepts(mediaType, Object.class);
  }

  /** Declares a reply that the handler writes itself. */
  public Route produces(String mediaType, Class<?> schema) {
    produces.put(mediaType, schema);
    return this;
  }

  public Route produces(String mediaType) {
    return produces(mediaType, Object.class);
  }

  /** The status of a success, which is set before the handler runs. The default is 200. */
  public Route status(int code) {
    status = code;
    return this;
  }

  /** Gives a request's reply. */
  public interface Reply<T> {
    T to(Context ctx) throws Exception;
  }

  /** Serves a record as JSON. The compiler holds the reply to the type that is described. */
  public <T> void json(Class<T> type, Reply<T> reply) {
    json(JSON, type, reply);
  }

  public <T> void json(String mediaType, Class<T> type, Reply<T> reply) {
    produces(mediaType, type)
        .handle(
            ctx -> ctx.result(Json.MAPPER.writeValueAsBytes(reply.to(ctx))).contentType(mediaType));
  }

  /** Serves a FeatureCollection that is already written. */
  public void features(Reply<byte[]> reply) {
    produces(GEOJSON, GeoJsonShapes.FeatureCollection.class)
        .handle(ctx -> ctx.result(reply.to(ctx)).contentType(GEOJSON));
  }

  public void handle(Handler handler) {
    if (produces.isEmpty() && status != 204) {
      produces(JSON);
    }
    serve.accept(
        this,
        ctx -> {
          checkQuery(ctx);
          ctx.status(status);
          handler.handle(ctx);
        });
  }

  /** A misspelt parameter would otherwise give the default's answer, which looks right. */
  private void checkQuery(Context ctx) {
    // Javalin would leave out a parameter that it cannot decode.
    if (BAD_ESCAPE.matcher(String.valueOf(ctx.queryString())).find()) {
      throw new BadInputException(
          Requests.INVALID_PARAMETER, "the query has a % that is not an escape: write it as %25");
    }
    List<String> known = query.stream().map(Parameter::name).toList();
    for (String name : ctx.queryParamMap().keySet()) {
      if (!anyQuery && !name.isEmpty() && !known.contains(name)) {
        String takes = known.isEmpty() ? "none" : String.join(", ", known);
        throw new BadInputException(
            Requests.INVALID_PARAMETER,
            "unknown query parameter '" + name + "': this route takes " + takes);
      }
    }
  }
}
