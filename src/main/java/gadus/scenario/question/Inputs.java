package gadus.scenario.question;

import gadus.model.BadInputException;
import gadus.model.data.Dataset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * What a scenario's ids and names stand for.
 *
 * @param datasetById asked only when the engine has nothing cached, so an id must never change its
 *     meaning; it throws {@link BadInputException} for an unknown id
 * @param closures by id; the built-in closures need not be among them
 * @param storedFitJson the cod fit that the scenario names, or null when that is a built-in one
 */
public record Inputs(
    Function<String, Dataset> datasetById,
    Map<String, StoredClosure> closures,
    @Nullable String storedFitJson) {

  /** Nothing but what comes with Gadus. */
  public static final Inputs BUILT_IN = of(Map.of());

  public Inputs {
    closures = Map.copyOf(closures);
  }

  public record StoredClosure(String name, Geometry geometry) {}

  /** These datasets by id, with the built-in closures and fits. */
  public static Inputs of(Map<String, ? extends Dataset> datasets) {
    return new Inputs(
        id -> {
          Dataset dataset = datasets.get(id);
          if (dataset == null) {
            throw new BadInputException("unknown-dataset", "no dataset has the id '" + id + "'");
          }
          return dataset;
        },
        Map.of(),
        null);
  }

  /** The datasets that play a part, which must all be of the given type. */
  public <T extends Dataset> List<T> datasets(
      DataChoice data, DataChoice.Kind kind, Class<T> type) {
    return data.ids(kind).stream().map(id -> typed(id, kind, type)).toList();
  }

  public <T extends Dataset> T typed(String id, DataChoice.Kind kind, Class<T> type) {
    Dataset dataset = datasetById.apply(id);
    if (!type.isInstance(dataset)) {
      throw new BadInputException(
          "wrong-dataset-kind",
          "data.%s: dataset '%s' holds another kind of data".formatted(kind.key(), id));
    }
    return type.cast(dataset);
  }
}
