package gadus.app.service;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Suppliers;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.Recent;
import gadus.scenario.Engine;
import gadus.scenario.Outcome;
import gadus.scenario.question.Cost;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.ReadyMade;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioDocument;
import gadus.scenario.question.ScenarioJson;
import gadus.scenario.results.RuleComparison;
import gadus.store.ScenarioStore;
import gadus.store.Store;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Stores scenarios and runs them, each question once. An id is a stored scenario's, a draft's or a
 * ready-made one's.
 */
public final class Scenarios {
  public static final String DRAFT_EXPIRED = "draft-expired";

  private static final String DRAFT = "draft-";

  /** What the store adds to a document, and takes off again when one is sent back. */
  private static final List<String> BOOKKEEPING =
      List.of("id", "revision", "created_at", "updated_at");

  private static final Supplier<Map<String, Scenario>> READY_MADE =
      Suppliers.memoize(ReadyMade::all);

  private final Store store;
  private final Datasets datasets;
  private final Fits fits;
  private final Engine engine;
  private final Recent<String, Question> questions = Recent.inHeapPct(4);
  private final Recent<String, Outcome> runs = Recent.inHeapPct(20, Outcome::baseline);
  private final AtomicLong runCount = new AtomicLong();
  private volatile long lastAskedNanos = System.nanoTime();

  /** A scenario with its id. Only a stored one has a revision and dates. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @JsonTypeName("DescribedScenario")
  public record Described(
      String id,
      @Nullable Integer revision,
      @Nullable Instant createdAt,
      @Nullable Instant updatedAt,
      @JsonUnwrapped ScenarioDocument scenario) {}

  Scenarios(Store store, Datasets datasets, Fits fits, Engine engine) {
    this.store = store;
    this.datasets = datasets;
    this.fits = fits;
    this.engine = engine;
  }

  /** Checks a user's scenario, and names the chosen datasets where it names none. */
  public Question resolve(JsonNode document) {
    JsonNode bare =
        document instanceof ObjectNode object
            ? Json.object().<ObjectNode>setAll(object).remove(BOOKKEEPING)
            : document;
    return resolve(ScenarioJson.read(bare));
  }

  public Question resolve(Scenario given) {
    Scenario scenario = given.withDefaultData(datasets.chosen());
    datasets.check(scenario.data());
    Map<String, Inputs.StoredClosure> closures = new HashMap<>();
    store
        .closures()
        .find(scenario.closureIds())
        .forEach(c -> closures.put(c.id(), new Inputs.StoredClosure(c.name(), c.geometry())));
    List<String> missing =
        scenario.closureIds().stream().filter(id -> !closures.containsKey(id)).limit(10).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "unknown-closure",
          "closures: no stored closure has the id '"
              + String.join("' or '", missing)
              + "'; `gadus closures` and /api/closures list them");
    }
    return new Question(
        scenario, new Inputs(datasets::named, closures, fits.named(scenario.fit())));
  }

  public Question question(String id) {
    if (id.startsWith(DRAFT)) {
      return questions
          .find(id)
          .orElseThrow(
              () ->
                  new BadInputException(
                      DRAFT_EXPIRED, "the draft '" + id + "' is not held any more: post it again"));
    }
    Scenario readyMade = READY_MADE.get().get(id);
    if (readyMade != null) {
      return resolve(readyMade);
    }
    return question(id, store.scenarios().generation(id));
  }

  Question question(String id, int generation) {
    return questions.get(
        id + "/" + generation,
        key -> resolve(ScenarioJson.read(store.scenarios().get(id).document())));
  }

  public Outcome run(String id) {
    return run(question(id));
  }

  public Outcome run(Question question) {
    lastAskedNanos = System.nanoTime();
    try {
      return runs.getUnlessAbandoned(question.key(), key -> compute(question));
    } finally {
      lastAskedNanos = System.nanoTime();
    }
  }

  /** Its runs are kept like any other, so a change of rule then needs none. */
  public RuleComparison compareRules(String id) {
    Question asked = question(id);
    return RuleComparison.of(
        asked.scenario(), scenario -> run(new Question(scenario, asked.inputs())).summary());
  }

  /** For background work, which must not push the users' runs out of the cache. */
  Outcome runAside(Question question) {
    return runs.find(question.key()).orElseGet(() -> compute(question));
  }

  /** Runs a scenario and holds it in memory alone. Returns its id, which follows its content. */
  public String draft(JsonNode document) {
    Question question = runnable(document);
    String id = DRAFT + question.key();
    questions.get(id, key -> question);
    return id;
  }

  public Described create(JsonNode document) {
    return describe(store.scenarios().add(content(runnable(document).scenario())));
  }

  /** Replaces {@code revision} of a stored scenario, unless someone else has already done so. */
  public Described update(String id, int revision, JsonNode document) {
    return describe(store.scenarios().update(id, revision, content(runnable(document).scenario())));
  }

  public Described describe(String id) {
    if (id.startsWith(DRAFT) || READY_MADE.get().containsKey(id)) {
      return new Described(id, null, null, null, ScenarioDocument.of(question(id).scenario()));
    }
    return describe(store.scenarios().get(id));
  }

  /** How many times the models have been run. */
  public long runCount() {
    return runCount.get();
  }

  long idleNanos() {
    return System.nanoTime() - lastAskedNanos;
  }

  /** Some faults show only in the run, and a scenario that has them must not be kept. */
  private Question runnable(JsonNode document) {
    Question question = resolve(document);
    Cost.checkRun(question.scenario(), question.inputs());
    run(question);
    return question;
  }

  private Outcome compute(Question question) {
    runCount.incrementAndGet();
    return engine.run(question.scenario(), question.inputs());
  }

  private static ScenarioStore.Content content(Scenario scenario) {
    Set<String> datasetIds =
        Arrays.stream(DataChoice.Kind.values())
            .flatMap(kind -> scenario.data().ids(kind).stream())
            .collect(Collectors.toSet());
    return new ScenarioStore.Content(
        scenario.name(),
        scenario.fit(),
        Json.text(ScenarioDocument.of(scenario)),
        Set.copyOf(scenario.closureIds()),
        datasetIds);
  }

  private static Described describe(ScenarioStore.Stored stored) {
    ScenarioStore.Entry entry = stored.entry();
    return new Described(
        entry.id(),
        entry.revision(),
        entry.createdAt(),
        entry.updatedAt(),
        ScenarioDocument.of(ScenarioJson.read(stored.document())));
  }
}
