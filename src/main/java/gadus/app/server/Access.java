package gadus.app.server;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import gadus.model.BadInputException;
import gadus.store.TokenStore;
import io.javalin.http.Context;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;

/** Decides who may ask: by Host and Origin, which stop other web sites, and by token. */
final class Access {
  static final String FOREIGN = "foreign-site";
  static final String NO_TOKEN = "no-token";
  static final String VIEWER_ONLY = "viewer-only";

  private static final String HOLDER = "gadus.holder";

  private final Address address;
  private final boolean shared;
  private final TokenStore tokens;

  Access(Address address, TokenStore tokens) {
    this.address = address;
    this.tokens = tokens;
    shared = address.shared();
    if (shared && tokens.list().isEmpty()) {
      throw new BadInputException(
          "tokens-needed",
          "other machines could reach this server, so it needs access tokens: make one with `gadus token create NAME --role editor`");
    }
  }

  /** Empty on a server that needs no tokens. */
  static Optional<TokenStore.Holder> holder(Context ctx) {
    return Optional.ofNullable(ctx.attribute(HOLDER));
  }

  void check(Context ctx) {
    checkSite(ctx);
    boolean reads = ctx.method().name().matches("GET|HEAD");
    // Container and proxy probes carry no token.
    boolean probe = reads && ctx.path().equals("/api/health");
    if (probe || (!shared && tokens.list().isEmpty())) {
      return;
    }
    Optional<TokenStore.Holder> holder = token(ctx).flatMap(tokens::holder);
    if (holder.isEmpty()) {
      ctx.res()
          .addHeader("WWW-Authenticate", "Basic realm=\"Gadus: give your token as the password\"");
      ctx.res().addHeader("WWW-Authenticate", "Bearer realm=\"Gadus\"");
      throw new BadInputException(
          NO_TOKEN,
          "this server needs a valid token: send `Authorization: Bearer TOKEN`, or give it as the password with any user name");
    }
    if (!reads && holder.get().role() != TokenStore.Role.EDITOR) {
      throw new BadInputException(
          VIEWER_ONLY, "a viewer's token can only read: ask for an editor's");
    }
    ctx.attribute(HOLDER, holder.get());
  }

  private void checkSite(Context ctx) {
    String host = String.valueOf(ctx.header("Host")).toLowerCase(Locale.ROOT);
    if (!isOurs(host)) {
      throw new BadInputException(
          FOREIGN,
          "the Host '"
              + host
              + "' is not this server's name: use localhost, or start the server with --public-url");
    }
    String origin = ctx.header("Origin");
    if (origin != null
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase(address.publicOrigin().orElse(""))) {
      throw new BadInputException(
          FOREIGN, "a page from the Origin '" + origin + "' may not use this server");
    }
  }

  /** A foreign name could be made to resolve to this machine; a bare address cannot. */
  private boolean isOurs(String hostAndPort) {
    String host;
    try {
      host = HostAndPort.fromString(hostAndPort).getHost();
    } catch (IllegalArgumentException malformed) {
      return false;
    }
    if (InetAddresses.isInetAddress(host)
        && (shared || InetAddresses.forString(host).isLoopbackAddress())) {
      return true;
    }
    return host.equals("localhost")
        || host.equalsIgnoreCase(address.host())
        || address
            .publicOrigin()
            .map(URI::create)
            .filter(url -> host.equalsIgnoreCase(url.getHost()))
            .isPresent();
  }

  /** Browsers and QGIS send a password more readily than a bearer token. */
  private static Optional<String> token(Context ctx) {
    String[] words = String.valueOf(ctx.header("Authorization")).strip().split("\\s+", 2);
    if (words.length == 2 && words[0].equalsIgnoreCase("Bearer")) {
      return Optional.of(words[1]);
    }
    if (words.length == 2 && words[0].equalsIgnoreCase("Basic")) {
      try {
        String pair = new String(Base64.getDecoder().decode(words[1]), StandardCharsets.UTF_8);
        return Optional.of(pair.substring(pair.lastIndexOf(':') + 1).strip());
      } catch (IllegalArgumentException notBase64) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }
}
