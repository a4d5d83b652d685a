package gadus.app.server;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableMap;
import gadus.app.server.http.Problem;
import gadus.app.server.http.Requests;
import gadus.app.service.Jobs;
import gadus.app.service.Scenarios;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Recent;
import gadus.store.Refusals;
import gadus.store.Store;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers every failure as an RFC 9457 problem. */
final class Problems {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
  private static final String MEDIA_TYPE = "application/problem+json";
  private static final String RETRY_SECONDS = "5";

  /** Any other code is content that cannot be used: 422. */
  private static final ImmutableMap<String, Integer> STATUS_BY_CODE =
      ImmutableMap.<String, Integer>builder()
          .put("invalid-json", 400)
          .put(Upload.BROKEN, 400)
          .put(Requests.INVALID_PARAMETER, 400)
          .put(Access.NO_TOKEN, 401)
          .put(Access.VIEWER_ONLY, 403)
          .put(Access.FOREIGN, 403)
          .put(Refusals.NOT_FOUND, 404)
          .put(Scenarios.DRAFT_EXPIRED, 404)
          .put("unknown-layer", 404)
          .put(Refusals.EDIT_CONFLICT, 409)
          .put(Refusals.IN_USE, 409)
          .put(Refusals.READ_ONLY, 409)
          .put(Jobs.UNFINISHED, 409)
          .put(Revisions.STALE, 412)
          .put(Limits.TOO_LARGE, 413)
          .put(Upload.NOT_MULTIPART, 415)
          .put(Revisions.REQUIRED, 428)
          .put(Refusals.QUEUE_FULL, 429)
          .put(Gate.BUSY, 503)
          .buildOrThrow();

  private Problems() {}

  static void install(JavalinConfig config) {
    config.routes.exception(BadInputException.class, Problems::refused);
    config.routes.exception(HttpResponseException.class, Problems::unrouted);
    config.routes.exception(Exception.class, Problems::unexpected);
    config.jetty.modifyServer(server -> server.setErrorHandler(Problems::refusedByJetty));
  }

  private static void refused(BadInputException e, Context ctx) {
    // A reader takes any failure to unpack a file for a fault in the file.
    if (Store.isDiskFull(e)) {
      unexpected(e, ctx);
    } else {
      send(
          ctx,
          STATUS_BY_CODE.getOrDefault(e.code(), 422),
          e.code(),
          String.valueOf(e.getMessage()));
    }
  }

  private static void unrouted(HttpResponseException e, Context ctx) {
    String detail = String.valueOf(e.getMessage());
    if (e.getStatus() == 404 || e.getStatus() == 405) {
      detail =
          "there is no route " + ctx.method().name() + " " + ctx.path() + ": /api/docs lists them";
    }
    if (e.getStatus() == 405) {
      e.getDetails().values().forEach(methods -> ctx.header("Allow", methods));
    }
    send(ctx, e.getStatus(), codeOf(e.getStatus()), detail);
  }

  static void unexpected(Throwable failure, Context ctx) {
    List<Throwable> causes = Throwables.getCausalChain(failure);
    if (Store.isDiskFull(failure)) {
      LOG.error("The disk is full, in {} {}", ctx.method().name(), ctx.path());
      send(
          ctx,
          507,
          "disk-full",
          "the server's disk is full, so nothing was stored: free some space and try again");
    } else if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      // Whatever filled the heap, the next request then finds room.
      Recent.forgetAll();
      LOG.error("Out of memory in {} {}: the caches were emptied", ctx.method().name(), ctx.path());
      send(
          ctx,
          503,
          "out-of-memory",
          "the server ran out of memory: try again with less, or start Java with a larger -Xmx");
    } else if (causes.stream().anyMatch(CancellationException.class::isInstance)) {
      send(
          ctx,
          408,
          "abandoned",
          "the work was stopped, because the client closed its side of the connection");
    } else if (Store.isTemporary(failure)) {
      LOG.warn("The database did not answer: {}", failure.toString());
      send(ctx, 503, "store-unavailable", "the database is not answering: try again shortly");

    } else {
      LOG.error("{} {} failed", ctx.method().name(), ctx.path(), failure);
      send(ctx, 500, "internal-error", "Gadus has a fault: the server's log has the details");
    }
  }

  /** A request too malformed to reach any route. */
  private static boolean refusedByJetty(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    Object message = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
    String detail = message == null || status >= 500 ? title(status) : message.toString();
    response.getHeaders().put("Content-Type", MEDIA_TYPE);
    if (status == 503) {
      response.getHeaders().put("Retry-After", RETRY_SECONDS);
    }
    response.write(true, ByteBuffer.wrap(body(status, codeOf(status), detail)), callback);
    return true;
  }

  private static void send(Context ctx, int status, String code, String detail) {
    ctx.removeHeader("ETag");
    ctx.removeHeader("Content-Disposition");
    if (status == 429 || status == 503) {
      ctx.header("Retry-After", RETRY_SECONDS);
    }
    ctx.status(status).contentType(MEDIA_TYPE).result(body(status, code, detail));
  }

  private static byte[] body(int status, String code, String detail) {
    return Json.text(new Problem("about:blank", title(status), status, detail, code))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String title(int status) {
    return HttpStatus.forStatus(status).getMessage();
  }

  private static String codeOf(int status) {
    return title(status).toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
