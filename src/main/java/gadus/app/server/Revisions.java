package gadus.app.server;

import gadus.model.BadInputException;
import gadus.store.Refusals;
import io.javalin.http.Context;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Ties an edit to the revision that its author saw, so that no other edit is lost under it. */
final class Revisions {
  static final String STALE = "stale-etag";
  static final String REQUIRED = "revision-required";
  static final String HOW =
      "Send the `revision` that you read (409 if it is stale), or the ETag as If-Match (412)."
          + " A server with tokens refuses an edit that has neither (428).";

  private Revisions() {}

  static void tag(Context ctx, int revision) {
    ctx.header("ETag", etag(revision));
  }

  /** Calls {@code store} with the revision that the request says it is replacing. */
  static <T> T edit(Context ctx, @Nullable Integer seen, int current, IntFunction<T> store) {
    String ifMatch = ctx.header("If-Match");
    if (ifMatch != null) {
      checkIfMatch(ctx, current);
    } else if (seen == null && Access.holder(ctx).isPresent()) {
      throw new BadInputException(
          REQUIRED,
          "others use this server, so say which revision you edited: send `revision`, or the ETag as If-Match");
    }

    // A matching ETag is the later word when the body is an old copy.
    boolean byTag = ifMatch != null && !ifMatch.strip().equals("*");
    try {
      return store.apply(byTag || seen == null ? current : seen);
    } catch (BadInputException e) {
      throw byTag && e.code().equals(Refusals.EDIT_CONFLICT)
          ? new BadInputException(STALE, String.valueOf(e.getMessage()), e)
          : e;
    }
  }

  static void checkIfMatch(Context ctx, int current) {
    String ifMatch = ctx.header("If-Match");
    if (ifMatch != null && !ifMatch.strip().equals("*") && !ifMatch.contains(etag(current))) {
      throw new BadInputException(
          STALE,
          "someone else has changed this since you read it, and its ETag is now "
              + etag(current)
              + ": read it again");
    }
  }

  private static String etag(int revision) {
    return "\"" + revision + "\"";
  }
}
