package gadus.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Throwables;
import com.google.common.collect.Sets;
import com.google.common.util.concurrent.Uninterruptibles;
import gadus.app.server.ApiClient;
import gadus.app.server.ApiClient.Reply;
import gadus.builtin.BuiltInSea;
import gadus.model.grid.IcesRectangle;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Twenty clients that mix 200-year drafts, large exports, jobs, imports and abandoned requests, on
 * loopback, against a server with a 1 GB heap that exits if it runs out. The argument is the
 * seconds to go on for, 300 by default.
 *
 * <p>It fails on any reply but a success or a refusal of excess work, on a failed job, on a kind of
 * task that never finished, when health takes over a second, and when the live heap has grown by
 * over 15 MB. The heap is read with the caches emptied, first after one of each task has loaded its
 * classes and built-in data.
 */
public final class EnduranceBenchmark {
  private static final int CLIENTS = 20;
  private static final double MOST_GROWTH_MB = 15;
  private static final List<String> FORMATS =
      List.of("shapefile", "gpkg", "geojson", "csv", "xlsx");

  private final ApiClient api;
  private final Path effort = Files.createTempFile("gadus-bench-", ".csv");
  private final Map<String, Task> tasks =
      new TreeMap<>(
          Map.of(
              "200-year draft",
              this::longDraft,
              "export",
              this::export,
              "job",
              this::job,
              "import",
              this::importAndDelete,
              "abandoned request",
              this::abandon));
  private final Map<String, Integer> tasksDone = new ConcurrentSkipListMap<>();
  private final Map<String, Integer> replies = new ConcurrentSkipListMap<>();
  private final Map<String, Integer> faults = new ConcurrentSkipListMap<>();
  private volatile boolean over;

  private interface Task {
    void run(Random random) throws IOException;
  }

  /** A task ends at its first reply that is not a success. */
  private static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private EnduranceBenchmark(ApiClient api) throws IOException {
    this.api = api;
    StringBuilder rows = new StringBuilder("Gear,Year,ICESrect,Hours\n");
    for (int year = 1990; year < 2020; year++) {
      for (IcesRectangle rectangle : BuiltInSea.grid().rectangles()) {
        rows.append("Beam,%d,%s,100\nOtter,%1$d,%2$s,200\n".formatted(year, rectangle.code()));
      }
    }
    Files.writeString(effort, rows).toFile().deleteOnExit();
  }

  public static void main(String[] args) throws Exception {
    try (ServedGadus server = new ServedGadus()) {
      new EnduranceBenchmark(server.api())
          .run(server, args.length == 0 ? 300 : Integer.parseInt(args[0]));
    }
  }

  private void run(ServedGadus server, int seconds) throws Exception {
    tasks.keySet().forEach(name -> attempt(name, new Random(-1)));
    for (String format : FORMATS) {
      ok(api.get(draft(new Random(-1), 1) + "/export?layer=all&format=" + format));
    }
    double startMb = restingHeapMb(server);
    tasksDone.clear();
    List<Thread> clients =
        IntStream.range(0, CLIENTS).mapToObj(seed -> new Thread(() -> work(seed))).toList();
    clients.forEach(Thread::start);
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    double slowestHealthMs = 0;
    while (clients.stream().anyMatch(Thread::isAlive)) {
      over = System.nanoTime() > end;
      long asked = System.nanoTime();
      api.get("/api/health").expect(200);
      slowestHealthMs = Math.max(slowestHealthMs, (System.nanoTime() - asked) / 1e6);
      Thread.sleep(100);
    }
    double fullMb = server.liveHeapMb();
    double endMb = restingHeapMb(server);
    System.out.println("Tasks done: " + tasksDone + "\nReplies: " + replies);
    System.out.printf("Slowest health: %.0f ms%n", slowestHealthMs);
    System.out.printf(
        "Live heap: %.0f MB at the start, %.0f MB at the end, and %.0f MB with the caches full%n",
        startMb, endMb, fullMb);
    Sets.difference(tasks.keySet(), tasksDone.keySet())
        .forEach(task -> faults.put("no " + task + " was finished", 1));
    if (!faults.isEmpty() || slowestHealthMs > 1000 || endMb > startMb + MOST_GROWTH_MB) {
      throw new AssertionError("the server did not hold; faults: " + faults);
    }
  }

  /** Once the jobs have been stopped and abandoned work has ended. */
  private double restingHeapMb(ServedGadus server) throws IOException, InterruptedException {
    for (JsonNode job : api.get("/api/jobs").json().path("jobs")) {
      if (job.path("state").asText().equals("failed")) {
        faults.merge("job: " + job.path("error").asText(), 1, Integer::sum);
      }
      api.post("/api/jobs/" + job.path("id").asText() + "/cancel", "").expect(200);
    }
    Thread.sleep(10_000);
    server.emptyCaches();
    return server.liveHeapMb();
  }

  private void work(int seed) {
    Random random = new Random(seed);
    List<String> names = List.copyOf(tasks.keySet());
    for (int turn = seed; !over; turn++) {
      attempt(names.get(turn % names.size()), random);
    }
  }

  private void attempt(String task, Random random) {
    try {
      tasks.get(task).run(random);
      tasksDone.merge(task, 1, Integer::sum);
    } catch (Refused e) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(1));
    } catch (IOException | RuntimeException e) {
      // A client that tires of waiting in the queue is one more abandoned request.
      (Throwables.getCausalChain(e).stream().anyMatch(HttpTimeoutException.class::isInstance)
              ? replies
              : faults)
          .merge(task + ": " + e, 1, Integer::sum);
    }
  }

  private Reply ok(Reply reply) {
    String code = reply.status() < 300 ? "" : " " + reply.json().path("code").asText();
    replies.merge(reply.status() + code, 1, Integer::sum);
    if (!code.matches("| busy| queue-full")) {
      faults.merge(reply.text(), 1, Integer::sum);
    }
    if (reply.status() >= 300) {
      throw new Refused();
    }
    return reply;
  }

  /** On the built-in effort, because other clients' imports come and go. */
  private static String scenario(Random random, int years) {
    return "{\"years\": %d, \"data\": {\"effort\": \"built-in\"}, %s"
        .formatted(years, ServedGadus.drawn(random).substring(1));
  }

  private String draft(Random random, int years) {
    return "/api/scenarios/"
        + ok(api.post("/api/drafts", scenario(random, years))).json().path("id").asText();
  }

  private void longDraft(Random random) {
    String draft = draft(random, 200);
    ok(api.get(draft + "/results"));
    ok(api.get(draft + "/rules"));
  }

  private void export(Random random) {
    String format = FORMATS.get(random.nextInt(FORMATS.size()));
    ok(
        api.get(
            draft(random, 20) + "/export?layer=all&species=all&year=2026-2027&format=" + format));
  }

  private void job(Random random) {
    ok(
        api.post(
            "/api/jobs",
            "{\"kind\": \"ensemble\", \"settings\": {\"members\": 8}, \"scenario\": %s}"
                .formatted(scenario(random, 20))));
  }

  private void importAndDelete(Random random) throws IOException {
    String id = ok(api.upload("/api/datasets/effort", effort)).json().path("id").asText();
    ok(api.get("/api/datasets/" + id + "/rectangles"));
    ok(api.delete("/api/datasets/" + id));
  }

  private void abandon(Random random) throws IOException {
    String path =
        random.nextBoolean()
            ? "/api/community/yield?lever=all&years=" + random.nextInt(90, 101)
            : draft(random, 20) + "/export?layer=all&year=all";
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(api.url()).getPort())) {
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(random.nextInt(100, 2000)));
    }
  }
}
