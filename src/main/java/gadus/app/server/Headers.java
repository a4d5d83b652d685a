package gadus.app.server;

import com.google.common.hash.Hashing;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;

/** The headers that every reply carries. */
final class Headers {
  private static final String CONTENT_POLICY =
      "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline';"
          + " worker-src 'self' blob:; object-src 'none'; base-uri 'none'; form-action 'self';"
          + " frame-ancestors 'none'";

  private Headers() {}

  static void secure(Context ctx, Address address) {
    ctx.header("Content-Security-Policy", CONTENT_POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("X-Frame-Options", "DENY")
        // With no-referrer, browsers would send a form's Origin as null.
        .header("Referrer-Policy", "same-origin")
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("Cache-Control", "private, no-cache")
        .header("Vary", "Accept-Encoding");
    if (address.publicOrigin().filter(origin -> origin.startsWith("https:")).isPresent()) {
      ctx.header("Strict-Transport-Security", "max-age=31536000");
    }
  }

  /**
   * Javalin then answers 304 to a match. Its own tags are a checksum too weak to tell layers apart.
   */
  static void tag(Context ctx) {
    if (ctx.statusCode() == 200
        && ctx.method().name().matches("GET|HEAD")
        && !ctx.res().containsHeader("ETag")
        && ctx.resultInputStream() instanceof ByteArrayInputStream body) {
      ctx.header("ETag", "W/\"" + Hashing.murmur3_128().hashBytes(body.readAllBytes()) + "\"");
      body.reset();
    }
  }
}
