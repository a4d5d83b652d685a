package gadus.app.server;

import gadus.app.server.http.Requests;
import gadus.app.server.http.Routes;
import gadus.app.server.ogc.OgcRoutes;
import gadus.app.service.ResultKeeper;
import gadus.app.service.Workspace;
import gadus.json.Json;
import gadus.model.Cancellation;
import gadus.model.Limits;
import gadus.scenario.work.Foreground;
import gadus.store.TokenStore;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.JavalinState;
import io.javalin.config.SizeUnit;
import io.javalin.http.Handler;
import io.javalin.http.staticfiles.Location;
import io.javalin.json.JavalinJackson;
import io.javalin.router.Endpoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** The map and the API, over one workspace. */
public final class Server implements AutoCloseable {
  private static final long SHUTDOWN_MILLIS = 20_000;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private static final Pattern RUNS_MODELS =
      Pattern.compile(
          "(POST|PUT) .*|.*/scenarios/\\{id}/.*|.* /ogc.*|.*/(rectangles|community|size-spectrum).*");

  // Together these hold fewer than Jetty's 250 threads, so a refusal is always quick.
  private final Gate imports = new Gate("imports", 2, 4);
  private final Gate modelRuns = new Gate("model runs", Math.min(CORES + 2, 32), 48);
  private final Gate others = new Gate("requests", 8, 96);

  private final Address address;
  private final Javalin javalin;
  private final ResultKeeper keeper;

  private Server(Workspace workspace, Address address) {
    this.address = address;
    Access access = new Access(address, workspace.store().tokens());
    Metrics metrics = new Metrics(workspace);
    javalin =
        Javalin.create(
            config -> {
              configure(config);
              config.requestLogger.http(metrics::record);
              config.routes.before(ctx -> Headers.secure(ctx, address));
              config.routes.before(access::check);
              config.routes.after(Headers::tag);
              config.appData(Requests.WORKSPACE, workspace);
              config.appData(Metrics.KEY, metrics);
              config.appData(Pulse.KEY, new Pulse(workspace.store()::ping));
              addRoutes(new Routes(config.routes), address.publicOrigin());
            });
    javalin.start(address.host(), address.port());
    keeper = ResultKeeper.start(workspace);
  }

  /** Returns once the server answers. The caller closes the workspace after the server. */
  public static Server start(Workspace workspace, Address address) {
    return new Server(workspace, address);
  }

  /** The API in OpenAPI 3.0. It needs no server and no store. */
  public static String openApi() {
    Routes routes = new Routes(new JavalinConfig(new JavalinState()).routes);
    addRoutes(routes, Optional.empty());
    return routes.openApi();
  }

  private static void addRoutes(Routes routes, Optional<String> publicOrigin) {
    ScenarioRoutes.add(routes.group("Scenarios"));
    ResultRoutes.add(routes.group("Results"));
    ExportRoutes.add(routes.group("Results"));
    CommunityRoutes.add(routes.group("Community"));
    ClosureRoutes.add(routes.group("Closures"));
    DatasetRoutes.add(routes.group("Datasets"));
    FetchRoutes.add(routes.group("Datasets"));
    JobRoutes.add(routes.group("Jobs"));
    CatalogueRoutes.add(routes.group("Catalogues"));
    BaseMapRoutes.add(routes.group("Catalogues"));
    OgcRoutes.add(routes.group("OGC API - Features"), publicOrigin);
    ServerRoutes.add(routes.group("Server"));
  }

  /** Such as {@code http://127.0.0.1:7070}, with no slash at the end. */
  public String url() {
    return address.localUrl(javalin.port());
  }

  /** What Javalin really serves, for holding the API's description against. */
  List<Endpoint> endpoints() {
    return javalin.unsafe.internalRouter.allHttpHandlers().stream()
        .map(parsed -> parsed.endpoint)
        .filter(endpoint -> endpoint.method.isHttpMethod())
        .toList();
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.jsonMapper(new JavalinJackson(Json.MAPPER, false));
    config.http.prefer405over404 = true;
    // Higher levels save a tenth more of a layer, for twice the time.
    config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(2));
    config.jetty.multipartConfig.maxTotalRequestSize(Limits.UPLOAD_BYTES, SizeUnit.BYTES);
    config.jetty.multipartConfig.maxInMemoryFileSize(64, SizeUnit.KB);
    config.jetty.modifyServer(
        server -> {
          server.setHandler(new GracefulHandler());
          server.setStopTimeout(SHUTDOWN_MILLIS);
        });
    config.router.handlerWrapper(this::guarded);
    for (var folder :
        Map.of(
                "/",
                "/web",
                "/webjars",
                "/META-INF/resources/webjars",
                "/api-docs",
                ServerRoutes.DOCS)
            .entrySet()) {

      config.staticFiles.add(
          files -> {
            files.hostedPath = folder.getKey();
            files.directory = folder.getValue();
            files.location = Location.CLASSPATH;
            files.headers = Map.of("Cache-Control", "private, no-cache");
          });
    }
    Problems.install(config);
  }

  private Handler guarded(Endpoint endpoint) {
    if (!endpoint.method.isHttpMethod()) {
      return endpoint.handler;
    }
    String route = endpoint.method.name() + " " + endpoint.path;
    Gate gate = gate(route);
    return ctx -> {
      ctx.attribute(Metrics.ROUTE, endpoint);
      String token = Access.holder(ctx).map(TokenStore.Holder::name).orElse(null);
      try (var unused = Cancellation.when(new Client(ctx)::isGone);
          var unusedToo = gate == modelRuns ? Foreground.enter() : null) {
        if (endpoint.path.equals(ServerRoutes.HEALTH)) {
          endpoint.handler.handle(ctx);
        } else {
          gate.pass(token, () -> endpoint.handler.handle(ctx));
        }
      } catch (VirtualMachineError | LinkageError | AssertionError e) {
        Problems.unexpected(e, ctx);
      }
    };
  }

  private Gate gate(String route) {
    if (route.startsWith("POST /api/datasets")) {
      return imports;
    }
    return RUNS_MODELS.matcher(route).matches() && !route.endsWith("/cancel") ? modelRuns : others;
  }

  /** Takes no new requests, and lets those in hand finish. */
  @Override
  public void close() {
    try {
      javalin.stop();
    } finally {
      keeper.close();
    }
  }
}
