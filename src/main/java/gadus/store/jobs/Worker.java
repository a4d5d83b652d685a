package gadus.store.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.google.common.base.Throwables;
import gadus.json.RawJson;
import gadus.model.BadInputException;
import gadus.model.Recent;
import gadus.scenario.work.Computation;
import gadus.scenario.work.Foreground;
import gadus.scenario.work.Part;
import gadus.store.JobStore;
import gadus.store.Store;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes parts of jobs from the store and runs them. db-scheduler gives each part to one worker, and
 * to another when that one's heartbeat stops.
 */
public final class Worker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final Duration POLL = Duration.ofMillis(500);
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);
  private static final int MISSED_HEARTBEATS = 4;

  private final JobStore jobs;
  private final Planner planner;
  private final Scheduler scheduler;
  private final Recent<String, Computation<?, ?>> plans = Recent.inHeapPct(3);
  private volatile boolean stopping;

  private Worker(JobStore jobs, Planner planner, int threads) {
    this.jobs = jobs;
    this.planner = planner;
    var task =
        Tasks.custom(JobStore.PART_TASK, Void.class)
            .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofSeconds(1)))
            .onDeadExecutionRevive()
            .execute((instance, context) -> execute(instance.getId()));
    scheduler =
        Scheduler.create(jobs.dataSource(), task)
            .schedulerName(new SchedulerName.Fixed("pid " + ProcessHandle.current().pid()))
            .jdbcCustomization(new DefaultJdbcCustomization(false))
            .threads(threads)
            .pollingInterval(POLL)
            .heartbeatInterval(HEARTBEAT)
            .missedHeartbeatsLimit(MISSED_HEARTBEATS)
            .shutdownMaxWait(Duration.ofSeconds(3))
            .build();
  }

  /** Runs up to {@code threads} parts at a time until closed. */
  public static Worker start(JobStore jobs, Planner planner, int threads) {
    Worker worker = new Worker(jobs, planner, threads);
    worker.scheduler.start();
    return worker;
  }

  /** Looks for parts now, and not at the next poll. */
  public void wake() {
    scheduler.triggerCheckForDueExecutions();
  }

  private CompletionHandler<Void> execute(String instance) {
    int slash = instance.indexOf('/');
    String id = instance.substring(0, slash);
    try {
      run(id, Integer.parseInt(instance.substring(slash + 1)));
    } catch (RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | LinkageError
        | AssertionError e) {
      if (stopping) {
        return (complete, operations) -> operations.reschedule(complete, Instant.EPOCH);
      }
      if (Store.isTemporary(e)) {
        throw e;
      }
      plans.forget(id);
      if (Throwables.getCausalChain(e).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
        Recent.forgetAll();
        jobs.fail(
            id, "the worker ran out of memory: ask for less, or start Java with a larger -Xmx");
      } else if (e instanceof BadInputException) {
        jobs.fail(id, String.valueOf(e.getMessage()));
      } else if (Throwables.getCausalChain(e).stream().noneMatch(Unwanted.class::isInstance)) {
        LOG.error("Part {} failed", instance, e);
        jobs.fail(id, e.toString());
      }
    }
    return new CompletionHandler.OnCompleteRemove<>();
  }

  /** Safe to repeat from any point, so a part that is run again mends whatever was left undone. */
  private void run(String id, int number) {
    Optional<JobStore.PartState> begun = jobs.begin(id, number);
    if (begun.isEmpty()) {
      return;
    }
    Computation<?, ?> computation = plans.get(id, key -> planner.plan(jobs.request(key)));
    if (!begun.get().done()) {
      jobs.saveValue(
          id,
          number,
          RawJson.of(computation.part(number, new Watched(id, number, begun.get().state()))));
    }
    jobs.values(id)
        .ifPresent(
            values -> {
              RawJson result = RawJson.of(computation.combineStored(values));
              jobs.finish(id, result, () -> planner.finished(jobs.request(id), result));
              plans.forget(id);
            });
  }

  /** Hands back the parts in hand, which resume elsewhere from their checkpoints. */
  @Override
  public void close() {
    stopping = true;
    scheduler.stop();
  }

  /** The job has ended, another worker has finished the part, or this one is stopping. */
  private static final class Unwanted extends CancellationException {
    private static final long serialVersionUID = 1L;
  }

  private final class Watched implements Part {
    private final String id;
    private final int number;
    private final Optional<RawJson> checkpoint;
    private volatile long savedAtNanos = System.nanoTime();

    Watched(String id, int number, Optional<RawJson> checkpoint) {
      this.id = id;
      this.number = number;
      this.checkpoint = checkpoint;
    }

    @Override
    public <T> Optional<T> checkpoint(Class<T> type) {
      return checkpoint.map(state -> state.as(type));
    }

    @Override
    public void saveCheckpoint(Record state) {
      jobs.saveCheckpoint(id, number, RawJson.of(state));
    }

    @Override
    public void progress(double share) {
      Foreground.giveWay();
      if (stopping) {
        throw new Unwanted();
      }
      if (System.nanoTime() - savedAtNanos > POLL.toNanos()) {
        savedAtNanos = System.nanoTime();
        if (!jobs.saveProgress(id, number, share > 0 ? Math.min(share, 1) : 0)) {
          throw new Unwanted();
        }
      }
    }
  }
}
