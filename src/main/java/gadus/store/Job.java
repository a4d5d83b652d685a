package gadus.store;

import com.fasterxml.jackson.annotation.JsonValue;
import gadus.json.Finite;
import gadus.json.RawJson;
import gadus.json.Shape;
import gadus.scenario.question.CalibrationSettings;
import gadus.scenario.question.JobSettings;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a job stands.
 *
 * @param progress the share done, from 0 to 1
 * @param settings as they were given, with no defaults filled in
 */
public record Job(
    String id,
    String kind,
    State state,
    @Finite double progress,
    int parts,
    int partsDone,
    @Nullable String error,
    @Shape({
          JobSettings.Ensemble.class,
          JobSettings.Closing.class,
          JobSettings.Search.class,
          CalibrationSettings.class
        })
        RawJson settings,
    Instant createdAt) {

  public enum State {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    @JsonValue
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean ended() {
      return this != QUEUED && this != RUNNING;
    }
  }
}
