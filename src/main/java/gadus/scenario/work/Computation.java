package gadus.scenario.work;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * The work of one job, as independent numbered parts. Every worker plans the job again from its
 * scenario and settings, so planning is quick, checks the settings, and always gives the same plan.
 */
public interface Computation {
  /** How many parts there are. Each costs a few database writes, so it should take a second. */
  int parts();

  /**
   * Computes part 0 to {@code parts() - 1}. The value depends on the plan and the number alone: a
   * part may run twice, on any worker, and beside other parts of this same object.
   */
  JsonNode part(int number, Part part);

  /** The job's result, from the parts' values in part order. It too may run twice. */
  JsonNode combine(List<JsonNode> values);
}
