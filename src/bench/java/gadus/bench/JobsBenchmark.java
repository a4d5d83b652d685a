package gadus.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.math.Quantiles;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Each job with its defaults, from its POST to its result, on a server where someone has been
 * drawing; and new closures while an ensemble runs.
 */
public final class JobsBenchmark {
  private static final int DRAWINGS = 30;
  private static final int ROUNDS = 5;
  private static final Duration POLL = Duration.ofMillis(100);

  /** Longer than the quiet that jobs wait for, so that each closure finds them at work. */
  private static final Duration BETWEEN_DRAWINGS = Duration.ofMillis(400);

  private final ServedGadus server;
  private final double yardstickMs;
  private final Random random = new Random(1);

  private JobsBenchmark(ServedGadus server, double yardstickMs) {
    this.server = server;
    this.yardstickMs = yardstickMs;
  }

  public static void main(String[] args) throws IOException {
    double yardstickMs = ServedGadus.yardstickMs();
    try (ServedGadus server = new ServedGadus(args)) {
      new JobsBenchmark(server, yardstickMs).run();
    }
  }

  private void run() {
    for (int i = 0; i < DRAWINGS; i++) {
      drawMs();
    }
    for (String kind : List.of("ensemble", "value", "search")) {
      List<Long> yardsticks = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        long start = System.nanoTime();
        String job = start(kind, "{}");
        while (isRunning(job)) {
          Uninterruptibles.sleepUninterruptibly(POLL);
        }
        server.fetch(job + "/result");
        yardsticks.add(Math.round((System.nanoTime() - start) / 1e6 / yardstickMs));
      }
      System.out.printf("%s, each time on a new scenario: %s yardsticks%n", kind, yardsticks);
    }
    String job = start("ensemble", "{\"members\": 1000}");
    List<Double> yardsticks = new ArrayList<>();
    while (yardsticks.size() < 2 * DRAWINGS && isRunning(job)) {
      Uninterruptibles.sleepUninterruptibly(BETWEEN_DRAWINGS);
      yardsticks.add(drawMs() / yardstickMs);
    }
    System.out.printf(
        "%d new closures during an ensemble: median %.2f yardsticks, 95th percentile %.2f%n",
        yardsticks.size(),
        Quantiles.median().compute(yardsticks),
        Quantiles.percentiles().index(95).compute(yardsticks));
  }

  private String start(String kind, String settings) {
    String body =
        "{\"kind\": \"%s\", \"scenario\": %s, \"settings\": %s}"
            .formatted(kind, ServedGadus.drawn(random), settings);
    return server.api().post("/api/jobs", body).expect(202).header("Location");
  }

  private boolean isRunning(String job) {
    JsonNode state = server.api().get(job).expect(200).json().path("state");
    return state.asText().matches("queued|running");
  }

  private double drawMs() {
    long start = System.nanoTime();
    server.answer("/api/drafts", ServedGadus.drawn(random));
    return (System.nanoTime() - start) / 1e6;
  }
}
