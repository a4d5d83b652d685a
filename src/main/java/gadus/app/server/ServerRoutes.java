package gadus.app.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Suppliers;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.app.service.Workspace;
import gadus.builtin.Version;
import gadus.json.Json;
import gadus.store.TokenStore;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** What the server says of itself. */
final class ServerRoutes {
  private ServerRoutes() {}

  static void add(Routes routes, Workspace workspace, Metrics metrics) {
    routes
        .get("/api/health", "Whether the server and its database answer")
        .note("The one route that needs no token.")
        .produces(Route.JSON, "Health")
        .handle(
            ctx -> {
              workspace.store().ping();
              String database = workspace.store().location().kind();
              ctx.json(
                  Json.object()
                      .put("status", "ok")
                      .put("version", Version.NUMBER)
                      .put("database", database));
            });
    routes
        .get("/api/me", "Whose token this is, and what it may do")
        .produces(Route.JSON, "Me")
        .handle(
            ctx -> {
              var holder = Access.holder(ctx);
              TokenStore.Role role =
                  holder.map(TokenStore.Holder::role).orElse(TokenStore.Role.EDITOR);
              ctx.json(
                  Json.object()
                      .put("name", holder.map(TokenStore.Holder::name).orElse(null))
                      .put("role", role.key()));
            });
    routes
        .get("/metrics", "Requests, model runs, jobs and memory, for Prometheus")
        .produces("text/plain")
        .handle(
            ctx ->
                ctx.contentType("text/plain; version=0.0.4; charset=utf-8")
                    .result(metrics.scrape()));
    Supplier<JsonNode> openApi = Suppliers.memoize(routes::openApi);
    routes
        .get("/api/openapi.json", "This API in OpenAPI 3.0")
        .handle(ctx -> ctx.json(openApi.get()));
    routes
        .get("/api/docs", "This API as a page to read")
        .produces("text/html")
        .handle(
            ctx ->
                ctx.contentType("text/html; charset=utf-8")
                    .result(ApiPage.html(openApi.get()).getBytes(StandardCharsets.UTF_8)));
  }
}
