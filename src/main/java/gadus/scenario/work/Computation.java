package gadus.scenario.work;

import com.fasterxml.jackson.core.type.TypeReference;
import gadus.json.RawJson;
import java.util.List;

/**
 * The work of one job, as independent numbered parts. Every worker plans the job again from its
 * scenario and settings, so planning is quick, checks the settings, and always gives the same plan.
 *
 * @param <V> a part's value, which is stored as JSON until every part is done
 * @param <R> the job's result
 */
public interface Computation<V, R> {
  /** How many parts there are. Each costs a few database writes, so it should take a second. */
  int parts();

  /**
   * Computes part 0 to {@code parts() - 1}. The value depends on the plan and the number alone: a
   * part may run twice, on any worker, and beside other parts of this same object.
   */
  V part(int number, Part part);

  /** The job's result, from the parts' values in part order. It too may run twice. */
  R combine(List<V> values);

  TypeReference<V> valueType();

  default R combineStored(List<RawJson> values) {
    return combine(values.stream().map(value -> value.as(valueType())).toList());
  }
}
