package gadus.store;

import gadus.json.RawJson;
import gadus.model.BadInputException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/**
 * Jobs and their parts. A part's value is written once, and a job ends once, however often a
 * failure makes the work run.
 */
public final class JobStore {
  /** The db-scheduler task that runs a part; an instance is named {@code JOB_ID/NUMBER}. */
  public static final String PART_TASK = "job-part";

  public static final int MOST_UNFINISHED = 16;
  private static final int MOST_ENDED = 200;

  private static final String ACTIVE = "state IN ('queued', 'running')";
  private static final String SELECT =
      """
      SELECT j.id, j.kind, j.state, j.error, j.settings, j.created_at,
        (SELECT count(*) FROM job_parts p WHERE p.job_id = j.id) AS parts,
        (SELECT count(*) FROM job_parts p WHERE p.job_id = j.id AND p.done) AS parts_done,
        (SELECT avg(p.progress) FROM job_parts p WHERE p.job_id = j.id) AS progress
      FROM jobs j
      """;

  private final Database database;

  JobStore(Database database) {
    this.database = database;
  }

  /** Everything that decides a job's result, and that any worker needs to plan it. */
  public record Request(String kind, RawJson settings, RawJson inputs) {}

  /** A part's value when it is done, else its last checkpoint if it has one. */
  public record PartState(boolean done, Optional<RawJson> state) {}

  /** Where db-scheduler keeps its table. */
  public DataSource dataSource() {
    return database.dataSource();
  }

  /** Queues a job, or returns the unfinished or finished one that has the same content. */
  public Job submit(Request request, String contentKey, int parts) {
    return database.inTransaction(
        transaction -> {
          Database.lock(transaction);
          return get(
              transaction
                  .select(
                      "SELECT id FROM jobs WHERE content_key = ? AND state NOT IN ('failed', 'cancelled')",
                      contentKey)
                  .mapTo(String.class)
                  .findFirst()
                  .orElseGet(() -> add(transaction, request, contentKey, parts)));
        });
  }

  private String add(Handle transaction, Request request, String contentKey, int parts) {
    if (unfinished() >= MOST_UNFINISHED) {
      throw new BadInputException(
          Refusals.QUEUE_FULL,
          MOST_UNFINISHED + " jobs are unfinished: wait for one, or cancel one");
    }
    transaction
        .select(
            "SELECT id FROM jobs WHERE NOT "
                + ACTIVE
                + " ORDER BY created_at DESC OFFSET "
                + MOST_ENDED
                + " ROWS")
        .mapTo(String.class)
        .list()
        .forEach(old -> transaction.execute("DELETE FROM jobs WHERE id = ?", old));
    String id = Ids.next("job");
    transaction.execute(
        "INSERT INTO jobs (id, kind, content_key, settings, inputs, state, created_at) VALUES (?, ?, ?, ?, ?, 'queued', ?)",
        id,
        request.kind(),
        contentKey,
        request.settings().text(),
        request.inputs().text(),
        Database.now());
    addParts(transaction, id, parts);
    return id;
  }

  /** Begins an unfinished job again with other inputs, unless someone else already has. */
  public void restart(String id, RawJson oldInputs, RawJson inputs, String contentKey, int parts) {
    database.write(
        transaction -> {
          Database.lock(transaction);
          if (transaction.execute(
                  "UPDATE jobs SET inputs = ?, content_key = ?, state = 'queued' WHERE id = ? AND inputs = ? AND "
                      + ACTIVE,
                  inputs.text(),
                  contentKey,
                  id,
                  oldInputs.text())
              == 1) {
            transaction.execute("DELETE FROM job_parts WHERE job_id = ?", id);
            transaction.execute(
                "DELETE FROM scheduled_tasks WHERE task_instance LIKE ?", id + "/%");
            addParts(transaction, id, parts);
          }
        });
  }

  private void addParts(Handle transaction, String id, int parts) {
    database.insert(
        "job_parts",
        "job_id, n, progress, done",
        Collections.nCopies(parts, id),
        (job, n) -> RowTable.cells(job, n, 0.0, false));
    schedule(transaction, id, parts);
  }

  /**
   * Writes db-scheduler's rows in the job's own transaction, so that neither exists without the
   * other. Their due times, all long past, only order the queue: the parts go a second apart from
   * its head, so jobs take turns and a short one never waits for the whole of a long one.
   */
  private void schedule(Handle transaction, String id, int parts) {
    Instant head =
        transaction
            .select(
                "SELECT execution_time FROM scheduled_tasks WHERE NOT picked ORDER BY execution_time LIMIT 1")
            .map((row, context) -> Database.instant(row, "execution_time"))
            .findOne()
            .filter(due -> due.isBefore(Instant.EPOCH.plus(Duration.ofDays(10_000))))
            .orElse(Instant.EPOCH);
    BulkInsert.<RuntimeException>into(
        database,
        transaction,
        "scheduled_tasks",
        "task_name, task_instance, execution_time, picked, version",
        insert -> {
          for (int n = 0; n < parts; n++) {
            insert.add(PART_TASK, id + "/" + n, head.plusSeconds(n), false, 1L);
          }
        });
  }

  /** Schedules the unfinished jobs of a restored store. */
  void scheduleUnfinished(Handle transaction) {
    list().stream()
        .filter(job -> !job.state().ended())
        .forEach(job -> schedule(transaction, job.id(), job.parts()));
  }

  public int unfinished() {
    return database.read(
        handle ->
            handle.select("SELECT count(*) FROM jobs WHERE " + ACTIVE).mapTo(Integer.class).one());
  }

  public Optional<Job> find(String id) {
    return database.read(
        handle -> handle.select(SELECT + " WHERE j.id = ?", id).map(JobStore::job).findOne());
  }

  public Job get(String id) {
    return find(id).orElseThrow(() -> Refusals.notFound("job", id));
  }

  /** Newest first. */
  public List<Job> list() {
    return database.read(
        handle -> handle.select(SELECT + " ORDER BY j.created_at DESC").map(JobStore::job).list());
  }

  public Request request(String id) {
    return database.read(
        handle ->
            handle
                .select("SELECT kind, settings, inputs FROM jobs WHERE id = ?", id)
                .map(
                    (row, context) ->
                        new Request(
                            row.getString(1),
                            new RawJson(row.getString(2)),
                            new RawJson(row.getString(3))))
                .findOne()
                .orElseThrow(() -> Refusals.notFound("job", id)));
  }

  /** Empty unless the job is done. */
  public Optional<RawJson> result(String id) {
    return database.read(
        handle ->
            handle
                .select("SELECT result FROM jobs WHERE id = ? AND state = 'done'", id)
                .mapTo(String.class)
                .findOne()
                .map(RawJson::new));
  }

  /** Marks the job as running. Empty when it has ended or is gone. */
  public Optional<PartState> begin(String id, int part) {
    return database.inTransaction(
        transaction -> {
          transaction.execute(
              "UPDATE jobs SET state = 'running' WHERE id = ? AND state = 'queued'", id);
          return transaction
              .select(
                  "SELECT p.done, p.state FROM job_parts p JOIN jobs j ON j.id = p.job_id WHERE j.id = ? AND p.n = ? AND j."
                      + ACTIVE,
                  id,
                  part)
              .map(
                  (row, context) ->
                      new PartState(
                          row.getBoolean(1),
                          Optional.ofNullable(row.getString(2)).map(RawJson::new)))
              .findOne();
        });
  }

  /** Returns whether the part is still wanted. */
  public boolean saveProgress(String id, int part, double share) {
    return updatePart(id, part, "progress = greatest(progress, ?)", share);
  }

  public void saveCheckpoint(String id, int part, RawJson checkpoint) {
    updatePart(id, part, "state = ?", checkpoint.text());
  }

  /** Keeps the first value that arrives. */
  public void saveValue(String id, int part, RawJson value) {
    updatePart(id, part, "done = TRUE, progress = 1, state = ?", value.text());
  }

  private boolean updatePart(String id, int part, String change, Object value) {
    String sql =
        "UPDATE job_parts SET "
            + change
            + " WHERE job_id = ? AND n = ? AND NOT done"
            + " AND EXISTS (SELECT 1 FROM jobs j WHERE j.id = job_id AND j."
            + ACTIVE
            + ")";
    return database.inTransaction(transaction -> transaction.execute(sql, value, id, part)) == 1;
  }

  /** The values in part order; empty while a part is unfinished, and once the job has ended. */
  public Optional<List<RawJson>> values(String id) {
    Optional<Job> job = find(id).filter(found -> found.partsDone() == found.parts());
    return job.map(
            whole ->
                database.read(
                    handle ->
                        handle
                            .select(
                                "SELECT state FROM job_parts WHERE job_id = ? AND state IS NOT NULL ORDER BY n",
                                id)
                            .map((row, context) -> new RawJson(row.getString(1)))
                            .list()))
        .filter(values -> values.size() == job.get().parts());
  }

  /** Stores the result, and runs {@code alongside} in the same transaction, once only. */
  public void finish(String id, RawJson result, Runnable alongside) {
    database.write(
        transaction -> {
          if (end(transaction, id, Job.State.DONE, null, result.text())) {
            alongside.run();
          }
        });
  }

  public void fail(String id, String error) {
    database.write(transaction -> end(transaction, id, Job.State.FAILED, error, null));
  }

  /** Leaves a job that has already ended as it is. */
  public Job cancel(String id) {
    database.write(transaction -> end(transaction, id, Job.State.CANCELLED, null, null));
    return get(id);
  }

  public void delete(String id) {
    cancel(id);
    database.write(transaction -> transaction.execute("DELETE FROM jobs WHERE id = ?", id));
  }

  private static boolean end(
      Handle transaction,
      String id,
      Job.State state,
      @Nullable String error,
      @Nullable String result) {
    Database.lock(transaction);
    int changed =
        transaction.execute(
            "UPDATE jobs SET state = ?, error = ?, result = ? WHERE id = ? AND " + ACTIVE,
            state.key(),
            error,
            result,
            id);
    if (changed == 1) {
      transaction.execute("UPDATE job_parts SET state = NULL WHERE job_id = ?", id);
      transaction.execute(
          "DELETE FROM scheduled_tasks WHERE NOT picked AND task_instance LIKE ?", id + "/%");
    }
    return changed == 1;
  }

  private static Job job(ResultSet row, StatementContext context) throws SQLException {
    Job.State state = Job.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT));
    return new Job(
        row.getString("id"),
        row.getString("kind"),
        state,
        // The parts have yet to be combined, which can take a while.
        state == Job.State.DONE ? 1 : Math.min(0.99, row.getDouble("progress")),
        row.getInt("parts"),
        row.getInt("parts_done"),
        row.getString("error"),
        new RawJson(row.getString("settings")),
        Database.instant(row, "created_at"));
  }
}
