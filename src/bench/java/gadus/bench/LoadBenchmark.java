package gadus.bench;

import com.google.common.math.Quantiles;
import gadus.app.server.ApiClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Twenty clients that draw and query without a pause for two minutes, on loopback. It fails on any
 * reply but a success. An argument such as {@code --database=JDBC_URL} names the store.
 */
public final class LoadBenchmark {
  private static final int CLIENTS = 20;
  private static final int SECONDS = 120;
  private static final int HEAP_READINGS = 6;
  private static final int SAVE_EVERY = 5;
  private static final List<String> QUERIES =
      List.of(
          "/results",
          "/layers/ssb",
          "/layers/ssb/years",
          "/layers/effort",
          "/layers/mortality?species=plaice",
          "/rectangles/39F2");

  private final ApiClient api;
  private final Map<String, Queue<Double>> millisByKind = new ConcurrentSkipListMap<>();
  private final Map<String, Integer> repliesByStatus = new ConcurrentSkipListMap<>();
  private volatile boolean over;

  private LoadBenchmark(ApiClient api) {
    this.api = api;
  }

  public static void main(String[] args) throws Exception {
    try (ServedGadus server = new ServedGadus(args)) {
      server.api().create("/api/drafts", ServedGadus.drawn(new Random(-1)));
      new LoadBenchmark(server.api()).run(server);
    }
  }

  private void run(ServedGadus server) throws Exception {
    List<Thread> clients = new ArrayList<>();
    for (int seed = 0; seed < CLIENTS; seed++) {
      Random random = new Random(seed);
      Thread client = new Thread(() -> drawAndQuery(random));
      client.setDaemon(true);
      client.setUncaughtExceptionHandler(
          (thread, e) -> repliesByStatus.merge(e.toString(), 1, Integer::sum));
      clients.add(client);
    }
    long start = System.nanoTime();
    clients.forEach(Thread::start);
    for (int reading = 1; reading <= HEAP_READINGS; reading++) {
      int second = reading * SECONDS / HEAP_READINGS;
      TimeUnit.NANOSECONDS.sleep(start + TimeUnit.SECONDS.toNanos(second) - System.nanoTime());
      System.out.printf("Live heap at %d s: %.0f MB%n", second, server.liveHeapMb());
    }
    over = true;
    for (Thread client : clients) {
      client.join();
    }
    report((System.nanoTime() - start) / 1e9);
  }

  private void drawAndQuery(Random random) {
    for (int drawing = 1; !over; drawing++) {
      String route = drawing % SAVE_EVERY == 0 ? "/api/scenarios" : "/api/drafts";
      String scenario = ServedGadus.drawn(random);
      String path =
          "/api/scenarios/"
              + timed("Drawings", () -> api.post(route, scenario)).json().path("id").asText();
      QUERIES.forEach(
          query -> timed("Queries", () -> api.get(path + query, "Accept-Encoding", "gzip")));
    }
  }

  private ApiClient.Reply timed(String kind, Supplier<ApiClient.Reply> request) {
    long start = System.nanoTime();
    ApiClient.Reply reply = request.get();
    double millis = (System.nanoTime() - start) / 1e6;
    for (String name : List.of(kind, "All requests")) {
      millisByKind.computeIfAbsent(name, key -> new ConcurrentLinkedQueue<>()).add(millis);
    }
    repliesByStatus.merge(Integer.toString(reply.status()), 1, Integer::sum);
    return reply;
  }

  private void report(double seconds) {
    millisByKind.forEach(
        (kind, millis) ->
            System.out.printf(
                "%s: %.1f a second, median %.0f ms, 95th percentile %.0f ms%n",
                kind,
                millis.size() / seconds,
                Quantiles.median().compute(millis),
                Quantiles.percentiles().index(95).compute(millis)));
    System.out.println("Replies by status: " + repliesByStatus);
    if (!repliesByStatus.keySet().stream().allMatch(status -> status.startsWith("2"))) {
      throw new AssertionError("some requests failed");
    }
  }
}
