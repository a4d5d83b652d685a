package gadus.store.jobs;

import static gadus.Child.await;
import static gadus.store.jobs.Counting.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gadus.json.RawJson;
import gadus.store.Job;
import gadus.store.JobStore;
import gadus.store.Store;
import gadus.store.StoreLocation;
import gadus.store.TestStores;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkerTest {
  private static Store store;
  private static JobStore jobs;
  private final Counting counting = new Counting(store);

  @BeforeAll
  static void open(@TempDir Path folder) {
    store = Store.open(new StoreLocation.Embedded(folder));
    jobs = store.jobs();
  }

  @AfterEach
  void clear() {
    jobs.list().forEach(job -> jobs.delete(job.id()));
  }

  @AfterAll
  static void close() {
    store.close();
  }

  @Test
  void oneThreadOrThreeGiveTheDirectResult() throws InterruptedException {
    for (int threads : new int[] {1, 3}) {
      Job job = counting.submit(request("count", 9, 3, threads));
      try (var unused = Worker.start(jobs, counting, threads)) {
        assertThat(ended(job).state()).isEqualTo(Job.State.DONE);
      }
      assertThat(jobs.result(job.id())).contains(counting.expected(9, 3));
      assertThat(jobs.get(job.id()).progress()).isEqualTo(1);
      assertThat(counting.submit(request("count", 9, 3, threads)).id()).isEqualTo(job.id());
    }
    assertThat(counting.stepsTaken).hasValue(2 * 9 * 3);
  }

  @Test
  void aStoppedWorkersPartResumesFromItsCheckpoint() throws InterruptedException {
    Job job = counting.submit(request("count", 1, 60, 25));
    try (var unused = Worker.start(jobs, counting, 1)) {
      await("progress shows", () -> jobs.get(job.id()).progress() > 0);
    }
    assertThat(jobs.get(job.id()).state()).isEqualTo(Job.State.RUNNING);
    try (var unused = Worker.start(jobs, counting, 1)) {
      ended(job);
    }
    assertThat(jobs.result(job.id())).contains(counting.expected(1, 60));
    assertThat(counting.stepsTaken).hasValue(60);
  }

  @Test
  void aShortJobPassesALongOneAndCancellingFreesTheWorker() throws InterruptedException {
    Job slow = counting.submit(request("count", 500, 2, 20));
    try (var unused = Worker.start(jobs, counting, 1)) {
      await("it is under way", () -> jobs.get(slow.id()).partsDone() > 2);
      assertThat(ended(counting.submit(request("count", 2, 1, 0))).state())
          .isEqualTo(Job.State.DONE);
      assertThat(jobs.cancel(slow.id()).state()).isEqualTo(Job.State.CANCELLED);

      Job endless = counting.submit(request("count", 1, 1_000_000, 10));
      await("it runs", () -> jobs.get(endless.id()).state() == Job.State.RUNNING);
      jobs.cancel(endless.id());
      await("nothing is left", () -> TestStores.count(store, "scheduled_tasks") == 0);
      assertThat(jobs.result(endless.id())).isEmpty();
    }
  }

  @Test
  void aFailedPartFailsItsJobWithTheCause() throws InterruptedException {
    Job job = counting.submit(request("broken", 4, 1, 0));
    try (var unused = Worker.start(jobs, counting, 1)) {
      assertThat(ended(job).error()).isEqualTo("part 1 cannot be done");
    }
    assertThat(counting.submit(request("broken", 4, 1, 0)).id()).isNotEqualTo(job.id());
  }

  @Test
  void aValueOrAnEndThatArrivesTwiceCountsOnce() {
    String id = counting.submit(request("count", 1, 1, 0)).id();
    jobs.saveValue(id, 0, RawJson.of(1));
    jobs.saveValue(id, 0, RawJson.of(2));
    jobs.saveCheckpoint(id, 0, RawJson.of(3));
    assertThat(jobs.values(id).orElseThrow()).containsExactly(RawJson.of(1));
    jobs.finish(id, RawJson.of(1), counting.stepsTaken::incrementAndGet);
    jobs.finish(id, RawJson.of(2), counting.stepsTaken::incrementAndGet);
    assertThat(jobs.cancel(id).state()).isEqualTo(Job.State.DONE);
    assertThat(jobs.result(id)).contains(RawJson.of(1));
    assertThat(counting.stepsTaken).hasValue(1);
  }

  @Test
  void theQueueIsBounded() {
    for (int i = 0; i < JobStore.MOST_UNFINISHED; i++) {
      counting.submit(request("count", 1, i, 0));
    }
    assertThatThrownBy(() -> counting.submit(request("count", 2, 1, 0)))
        .hasMessageContaining("unfinished");
  }

  private static Job ended(Job job) throws InterruptedException {
    await("the job ends", () -> jobs.get(job.id()).state().ended());
    return jobs.get(job.id());
  }
}
