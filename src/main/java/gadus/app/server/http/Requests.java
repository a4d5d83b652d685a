package gadus.app.server.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.service.Workspace;
import gadus.json.Json;
import gadus.model.BadInputException;
import io.javalin.config.Key;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a request's parameters and body, and says what is wrong with them. */
public final class Requests {
  public static final String INVALID_PARAMETER = "invalid-parameter";

  /** A JSON body is held in memory as a tree, many times its size. Files may be far larger. */
  public static final int JSON_BYTES = 16 << 20;

  /** Routes find the workspace here, so they can be described with no store open. */
  public static final Key<Workspace> WORKSPACE = new Key<>("workspace");

  private Requests() {}

  public static Workspace workspace(Context ctx) {
    return ctx.appData(WORKSPACE);
  }

  /** Null when the parameter is absent or empty. */
  public static @Nullable String text(Context ctx, String name) {
    List<String> values = ctx.queryParams(name);
    if (values.size() > 1) {
      throw new BadInputException(
          INVALID_PARAMETER, "give the query parameter " + name + " only once");
    }
    return values.isEmpty() || values.get(0).isBlank() ? null : values.get(0).strip();
  }

  public static @Nullable Integer integer(Context ctx, String name) {
    String text = text(ctx, name);
    try {
      return text == null ? null : Integer.valueOf(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          INVALID_PARAMETER, name + " must be a whole number, not '" + text + "'", e);
    }
  }

  /** False when the parameter is absent. */
  public static boolean flag(Context ctx, String name) {
    String text = text(ctx, name);
    if (text != null && !text.matches("(?i)true|false")) {
      throw new BadInputException(
          INVALID_PARAMETER, name + " must be true or false, not '" + text + "'");
    }
    return Boolean.parseBoolean(text);
  }

  public static ObjectNode jsonBody(Context ctx) {
    return Json.parseObject(body(ctx), "the request body");
  }

  /** The revision that an edit's author read, or null when the body does not say. */
  public static @Nullable Integer revision(ObjectNode body) {
    if (body.has("revision") && !body.get("revision").isInt()) {
      throw new BadInputException(
          INVALID_PARAMETER, "revision must be the whole number that you read");
    }
    return body.has("revision") ? body.get("revision").asInt() : null;
  }

  /** The body, which is refused as soon as it is known to pass {@link #JSON_BYTES}. */
  public static byte[] body(Context ctx) {
    try {
      if (ctx.req().getContentLengthLong() <= JSON_BYTES) {
        byte[] bytes = ctx.req().getInputStream().readNBytes(JSON_BYTES + 1);
        if (bytes.length <= JSON_BYTES) {
          return bytes;
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          "broken-upload", "the request body was cut short: send it again", e);
    }
    throw new BadInputException(
        "too-large",
        "the request body is over "
            + (JSON_BYTES >> 20)
            + " MB: upload large areas to /api/closures as a file, and name them by id");
  }
}
