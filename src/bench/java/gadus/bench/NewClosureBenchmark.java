package gadus.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Stopwatch;
import com.google.common.math.Quantiles;
import gadus.RealData;
import gadus.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A new scenario from its POST to its results and its SSB layer, over HTTP, and a restart. The
 * later cases need the real data. An argument such as {@code --database=JDBC_URL} names the store.
 */
public final class NewClosureBenchmark {
  private static final int WARM_UP = 15;
  private static final int RUNS = 30;

  /** Until about then, Java's compiler has one of the cores. */
  private static final int UNTIL_COMPILED = 60;

  private final ServedGadus server;
  private final double yardstickMs;
  private final Random random = new Random(1);

  private NewClosureBenchmark(ServedGadus server, double yardstickMs) {
    this.server = server;
    this.yardstickMs = yardstickMs;
  }

  public static void main(String[] args) throws IOException {
    double yardstickMs = ServedGadus.yardstickMs();
    Stopwatch first = Stopwatch.createStarted();
    try (ServedGadus server = new ServedGadus(args)) {
      System.out.printf("First start, to a health reply: %s%n", first);
      new NewClosureBenchmark(server, yardstickMs).run();
    }
  }

  private void run() throws IOException {
    server.answer("/api/drafts", ServedGadus.drawn(random));
    server.stop();
    Stopwatch restart = Stopwatch.createStarted();
    server.start();
    System.out.printf("Restart, to a health reply: %s%n", restart);
    server.answer("/api/scenarios", ServedGadus.drawn(random));
    System.out.printf(
        "Restart, to a first answer: %s (%.0f yardsticks)%n",
        restart, restart.elapsed().toMillis() / yardstickMs);

    measure("The first drawn closures, as drafts", "/api/drafts", () -> ServedGadus.drawn(random));
    for (int run = 0; run < UNTIL_COMPILED; run++) {
      server.answer("/api/drafts", ServedGadus.drawn(random));
    }
    measure(
        "Drawn closure, stored, built-in data", "/api/scenarios", () -> ServedGadus.drawn(random));
    measure("Drawn closure, draft, built-in data", "/api/drafts", () -> ServedGadus.drawn(random));

    server.api().upload("/api/datasets/effort", files("effort/couce2020", "")).expect(201);
    server
        .api()
        .upload("/api/datasets/survey", files("surveys/ns_ibts_exchange", "NS-IBTS_2004"))
        .expect(201);
    measure(
        "Drawn closure, stored, imported effort and survey",
        "/api/scenarios",
        () -> ServedGadus.drawn(random));

    Stopwatch upload = Stopwatch.createStarted();
    List<String> farms =
        server
            .api()
            .upload("/api/closures", files("polygons/wind_farms", ""))
            .expect(201)
            .json()
            .path("closures")
            .findValuesAsText("id");
    System.out.printf("Importing %d wind farms: %s%n", farms.size(), upload);
    Stopwatch firstFarms = Stopwatch.createStarted();
    server.answer("/api/scenarios", allOf(farms));
    System.out.printf(
        "Wind farms as one scenario, the first time: %.2f yardsticks%n",
        firstFarms.elapsed().toMillis() / yardstickMs);
    measure("Wind farms as one scenario", "/api/scenarios", () -> allOf(farms));
  }

  /** A new name each time, so that no run is served from the cache. */
  private String allOf(List<String> closureIds) {
    ObjectNode scenario = Json.object().put("name", "Wind farms " + random.nextLong());
    closureIds.forEach(id -> scenario.withArrayProperty("closures").addObject().put("id", id));
    return scenario.toString();
  }

  private void measure(String title, String route, Supplier<String> scenarios) {
    List<Double> millis = new ArrayList<>();
    for (int run = -WARM_UP; run < RUNS; run++) {
      String scenario = scenarios.get();
      long start = System.nanoTime();
      server.answer(route, scenario);
      if (run >= 0) {
        millis.add((System.nanoTime() - start) / 1e6);
      }
    }
    double median = Quantiles.median().compute(millis);
    double slow = Quantiles.percentiles().index(95).compute(millis);
    System.out.printf(
        "%s: median %.0f ms (%.2f yardsticks), 95th percentile %.0f ms (%.2f)%n",
        title, median, median / yardstickMs, slow, slow / yardstickMs);
  }

  private static Path[] files(String folder, String prefix) throws IOException {
    try (Stream<Path> files = Files.list(RealData.path(folder))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .toArray(Path[]::new);
    }
  }
}
