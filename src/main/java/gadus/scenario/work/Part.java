package gadus.scenario.work;

import java.util.Optional;

/** What a long part can ask of the worker that runs it. */
public interface Part {
  /** For running a part directly: nothing is kept, and nothing cancels it. */
  Part UNWATCHED =
      new Part() {
        @Override
        public <T> Optional<T> checkpoint(Class<T> type) {
          return Optional.empty();
        }

        @Override
        public void saveCheckpoint(Record state) {}

        @Override
        public void progress(double share) {}
      };

  /** What an earlier, interrupted run of this part last saved. */
  <T> Optional<T> checkpoint(Class<T> type);

  /** Stores a state from which the part reaches the same value as it would without a stop. */
  void saveCheckpoint(Record state);

  /**
   * Reports the share done, from 0 to 1. Call it after every model run: it is cheap, and it is
   * where a job gives way to the map.
   *
   * @throws java.util.concurrent.CancellationException when the job was cancelled or the worker is
   *     stopping; let it pass
   */
  void progress(double share);
}
