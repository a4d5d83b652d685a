package gadus.store.jobs;

import gadus.json.RawJson;
import gadus.scenario.work.Computation;
import gadus.store.JobStore;

/** Turns a stored request into work. */
public interface Planner {
  Computation<?, ?> plan(JobStore.Request request);

  /** Runs once for a job, in the transaction that marks it done. */
  default void finished(JobStore.Request request, RawJson result) {}
}
