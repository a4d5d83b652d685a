package gadus.store.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.util.concurrent.Uninterruptibles;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.scenario.work.Computation;
import gadus.scenario.work.Part;
import gadus.store.Job;
import gadus.store.JobStore;
import gadus.store.Store;
import gadus.store.StoreLocation;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Slow sums whose last digits show any step that was lost, repeated or taken out of order. */
final class Counting implements Planner {
  final AtomicInteger stepsTaken = new AtomicInteger();
  private final Store store;

  Counting(Store store) {
    this.store = store;
  }

  /** A worker process on the database at a JDBC URL. */
  public static void main(String[] args) {
    Store store = Store.open(new StoreLocation.Postgis(args[0]));
    Worker.start(store.jobs(), new Counting(store), 1);
    System.out.println("ready");
  }

  static JobStore.Request request(String kind, int parts, int steps, int millisPerStep) {
    return new JobStore.Request(
        kind,
        Json.object().put("parts", parts).put("steps", steps).put("millis", millisPerStep),
        Json.object());
  }

  Job submit(JobStore.Request request) {
    return store.jobs().submit(request, request.toString(), plan(request).parts());
  }

  /** With no queue, and no pauses. */
  JsonNode expected(int parts, int steps) {
    Computation direct = new Counting(store).plan(request("count", parts, steps, 0));
    return direct.combine(
        IntStream.range(0, parts).mapToObj(n -> direct.part(n, Part.UNWATCHED)).toList());
  }

  @Override
  public Computation plan(JobStore.Request request) {
    JsonNode settings = request.settings();
    return new Computation() {
      @Override
      public int parts() {
        return settings.path("parts").asInt();
      }

      @Override
      public JsonNode part(int number, Part part) {
        if (request.kind().equals("broken") && number == 1) {
          throw new BadInputException("broken", "part 1 cannot be done");
        }
        JsonNode state = part.checkpoint().orElse(Json.object());
        int steps = settings.path("steps").asInt();
        for (int step = state.path("step").asInt(); step < steps; step++) {
          Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(settings.path("millis").asInt()));
          double sum =
              state.path("sum").asDouble() * 1.01 + new Random(number * 1000L + step).nextDouble();
          state = Json.object().put("step", step + 1).put("sum", sum);
          stepsTaken.incrementAndGet();
          part.saveCheckpoint(state);
          part.progress((step + 1.0) / steps);
        }
        return state.path("sum");
      }

      @Override
      public JsonNode combine(List<JsonNode> values) {
        return Json.object().arrayNode().addAll(values);
      }
    };
  }

  /** Leaves a new row each time, so that a second call would show. */
  @Override
  public void finished(JobStore.Request request, JsonNode result) {
    store.fits().save("finished " + System.nanoTime(), result.toString());
  }
}
