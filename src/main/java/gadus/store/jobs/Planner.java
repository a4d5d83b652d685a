package gadus.store.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.scenario.work.Computation;
import gadus.store.JobStore;

/** Turns a stored request into work. */
public interface Planner {
  Computation plan(JobStore.Request request);

  /** Runs once for a job, in the transaction that marks it done. */
  default void finished(JobStore.Request request, JsonNode result) {}
}
