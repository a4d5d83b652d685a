package gadus.app.server;

import gadus.app.service.Scenarios;
import gadus.app.service.Workspace;
import gadus.model.Recent;
import gadus.store.JobStore;
import io.javalin.config.Key;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.stream.LongStream;

/** What the server tells Prometheus. */
final class Metrics {
  static final Key<Metrics> KEY = new Key<>("metrics");
  static final String ROUTE = "gadus.route";

  private static final Duration[] BUCKETS =
      LongStream.of(10, 50, 100, 250, 500, 1000, 2500, 10_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  Metrics(Workspace workspace) {
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    FunctionCounter.builder("gadus.model.runs", workspace.scenarios(), Scenarios::runCount)
        .description("Scenarios computed, not served from the cache")
        .register(registry);
    Gauge.builder("gadus.cache.bytes", Recent::allBytes)
        .description("What the caches hold")
        .register(registry);
    Gauge.builder("gadus.jobs.unfinished", workspace.store().jobs(), JobStore::unfinished)
        .description("Jobs that are queued or running")
        .strongReference(true)
        .register(registry);
  }

  /** Labels come from the routes alone, so no request can make the series grow. */
  void record(Context ctx, float millis) {
    Endpoint route = ctx.attribute(ROUTE);
    Timer.builder("gadus.http.requests")
        .tag("route", route == null ? "other" : route.method.name() + " " + route.path)
        .tag("status", Integer.toString(ctx.statusCode()))
        .serviceLevelObjectives(BUCKETS)
        .register(registry)
        .record(Duration.ofNanos((long) (millis * 1e6)));
  }

  String scrape() {
    return registry.scrape();
  }
}
