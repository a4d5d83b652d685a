package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.builtin.Version;
import gadus.store.TokenStore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the server says of itself. */
final class ServerRoutes {
  private ServerRoutes() {}

  static final String HEALTH = "/api/health";
  static final String DOCS = "/gadus/app/server/api-docs";

  record Health(
      String status,
      String version,
      @JsonPropertyDescription("`embedded` or `postgis`.") String database) {}

  record Me(
      @JsonPropertyDescription("Null on a server that needs no tokens.") @Nullable String name,
      @JsonPropertyDescription("`viewer` or `editor`.") String role) {}

  static void add(Routes routes) {
    routes
        .get(HEALTH, "Whether the server and its database answer")
        .note("The one route that needs no token. It never waits behind other requests.")
        .json(
            Health.class,
            ctx -> {
              ctx.appData(Pulse.KEY).check();
              return new Health("ok", Version.NUMBER, workspace(ctx).store().location().kind());
            });
    routes
        .get("/api/me", "Whose token this is, and what it may do")
        .json(
            Me.class,
            ctx ->
                Access.holder(ctx)
                    .map(holder -> new Me(holder.name(), holder.role().key()))
                    .orElse(new Me(null, TokenStore.Role.EDITOR.key())));
    routes
        .get("/metrics", "Requests, model runs, jobs and memory, for Prometheus")
        .produces("text/plain")
        .handle(
            ctx ->
                ctx.contentType("text/plain; version=0.0.4; charset=utf-8")
                    .result(ctx.appData(Metrics.KEY).scrape()));
    Supplier<String> openApi = Suppliers.memoize(routes::openApi);
    routes
        .get("/api/openapi.json", "This API in OpenAPI 3.0")
        .handle(ctx -> ctx.contentType(Route.JSON).result(openApi.get()));
    routes
        .get("/api/docs", "This API as a page to read")
        .produces("text/html")
        .handle(
            ctx ->
                ctx.contentType("text/html; charset=utf-8")
                    .result(
                        Resources.toByteArray(
                            Resources.getResource(Server.class, DOCS + "/index.html"))));
  }
}
