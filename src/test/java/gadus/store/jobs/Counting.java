package gadus.store.jobs;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.common.util.concurrent.Uninterruptibles;
import gadus.json.RawJson;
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
  record Settings(int parts, int steps, int millis) {}

  record State(int step, double sum) {}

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
        kind, RawJson.of(new Settings(parts, steps, millisPerStep)), new RawJson("{}"));
  }

  Job submit(JobStore.Request request) {
    return store.jobs().submit(request, request.toString(), plan(request).parts());
  }

  /** With no queue, and no pauses. */
  RawJson expected(int parts, int steps) {
    var direct = new Counting(store).plan(request("count", parts, steps, 0));
    return RawJson.of(
        IntStream.range(0, parts).mapToObj(n -> direct.part(n, Part.UNWATCHED)).toList());
  }

  @Override
  public Computation<Double, List<Double>> plan(JobStore.Request request) {
    Settings settings = request.settings().as(Settings.class);
    return new Computation<>() {
      @Override
      public int parts() {
        return settings.parts;
      }

      @Override
      public Double part(int number, Part part) {
        if (request.kind().equals("broken") && number == 1) {
          throw new BadInputException("broken", "part 1 cannot be done");
        }
        State state = part.checkpoint(State.class).orElse(new State(0, 0));
        int steps = settings.steps;
        for (int step = state.step; step < steps; step++) {
          Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(settings.millis));
          double sum = state.sum * 1.01 + new Random(number * 1000L + step).nextDouble();
          state = new State(step + 1, sum);
          stepsTaken.incrementAndGet();
          part.saveCheckpoint(state);
          part.progress((step + 1.0) / steps);
        }
        return state.sum;
      }

      @Override
      public TypeReference<Double> valueType() {
        return new TypeReference<>() {};
      }

      @Override
      public List<Double> combine(List<Double> values) {
        return values;
      }
    };
  }

  /** Leaves a new row each time, so that a second call would show. */
  @Override
  public void finished(JobStore.Request request, RawJson result) {
    store.fits().save("finished " + System.nanoTime(), result.text());
  }
}
