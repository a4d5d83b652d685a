package gadus.app.service;

import com.google.common.collect.ImmutableMap;
import gadus.builtin.Fingerprints;
import gadus.builtin.Version;
import gadus.json.Json;
import gadus.json.RawJson;
import gadus.model.BadInputException;
import gadus.scenario.Engine;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.work.Computation;
import gadus.store.Job;
import gadus.store.JobStore;
import gadus.store.jobs.Planner;
import gadus.store.jobs.Worker;
import gadus.study.planning.CalibrationJob;
import gadus.study.planning.ClosureSearch;
import gadus.study.planning.Ensemble;
import gadus.study.planning.ValueOfClosing;
import org.jspecify.annotations.Nullable;

/** Queues ensembles, value layers, searches and calibrations, and plans them for workers. */
public final class Jobs implements Planner {
  public static final String UNFINISHED = "job-unfinished";

  private static final String CALIBRATION = "calibration";
  private static final int MOST_PARTS = 10_000;

  /** Checks a kind of job's settings, and cuts it into parts. */
  private interface Kind {
    Computation<?, ?> plan(Engine engine, Scenario scenario, Inputs inputs, RawJson settings);
  }

  private static final ImmutableMap<String, Kind> KINDS =
      ImmutableMap.of(
          "ensemble",
          Ensemble::plan,
          "value",
          ValueOfClosing::plan,
          "search",
          ClosureSearch::plan,
          CALIBRATION,
          CalibrationJob::plan);

  private final JobStore store;
  private final Datasets datasets;
  private final Fits fits;
  private final Engine engine;
  private volatile @Nullable Worker ownWorker;

  Jobs(JobStore store, Datasets datasets, Fits fits, Engine engine) {
    this.store = store;
    this.datasets = datasets;
    this.fits = fits;
    this.engine = engine;
  }

  /** Queues a job. The same job asked again is the first one, wherever that has got to. */
  public Job submit(String kind, Question question, RawJson settings) {
    int parts = plan(kind, question, settings).parts();
    if (parts < 1 || parts > MOST_PARTS) {
      throw new BadInputException(
          "invalid-settings",
          "these settings make " + parts + " parts of work; a job has 1 to " + MOST_PARTS);
    }
    var request = new JobStore.Request(kind, settings, new RawJson(question.freeze()));
    Job job = store.submit(request, key(kind, question, settings), parts);
    Worker worker = ownWorker;
    if (worker != null) {
      worker.wake();
    }
    // Its fit may have been deleted or replaced since.
    store.result(job.id()).ifPresent(result -> finished(request, result));
    return job;
  }

  public RawJson result(String id) {
    Job job = store.get(id);
    String cause = job.error() == null ? "" : ": " + job.error();
    return store
        .result(id)
        .orElseThrow(
            () ->
                new BadInputException(
                    UNFINISHED,
                    "job '" + id + "' has no result: its state is " + job.state().key() + cause));
  }

  public Worker startWorker(int threads) {
    store.list().stream()
        .filter(job -> !job.state().ended())
        .forEach(job -> restartIfOlder(job.id()));
    Worker worker = Worker.start(store, this, threads);
    ownWorker = worker;
    return worker;
  }

  /** A result must not mix two versions' parts, so a job that an upgrade cut off begins again. */
  private void restartIfOlder(String id) {
    try {
      JobStore.Request old = store.request(id);
      if (Version.isOlder(text(old.inputs(), "gadus"), Version.NUMBER)) {
        Question question = Question.thaw(old.inputs().text(), datasets);
        int parts = plan(old.kind(), question, old.settings()).parts();
        store.restart(
            id,
            old.inputs(),
            new RawJson(question.freeze()),
            key(old.kind(), question, old.settings()),
            parts);
      }
    } catch (BadInputException e) {
      store.fail(id, String.valueOf(e.getMessage()));
    }
  }

  private static String key(String kind, Question question, RawJson settings) {
    return Question.hash(
        kind + question.key() + settings.text() + Version.NUMBER + Fingerprints.builtInData());
  }

  @Override
  public Computation<?, ?> plan(JobStore.Request request) {
    String version = text(request.inputs(), "gadus");
    if (!version.equals(Version.NUMBER)) {
      throw new BadInputException(
          "other-version",
          "Gadus "
              + version
              + " queued this job and a worker has "
              + Version.NUMBER
              + ": run one version everywhere, and ask again");
    }
    return plan(
        request.kind(), Question.thaw(request.inputs().text(), datasets), request.settings());
  }

  private Computation<?, ?> plan(String kind, Question question, RawJson settings) {
    Kind planner = KINDS.get(kind);
    if (planner == null) {
      throw new BadInputException(
          "unknown-kind",
          "kind: '" + kind + "' is not one of " + String.join(", ", KINDS.keySet()));
    }
    if (kind.equals(CALIBRATION)) {
      Fits.checkName(text(settings, "name"));
    }
    return planner.plan(engine, question.scenario(), question.inputs(), settings);
  }

  @Override
  public void finished(JobStore.Request request, RawJson result) {
    if (request.kind().equals(CALIBRATION)) {
      fits.save(text(request.settings(), "name"), result.text());
    }
  }

  private static String text(RawJson object, String field) {
    return Json.read(object.text()).path(field).asText();
  }
}
