package gadus.store;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a job stands.
 *
 * @param progress the share done, from 0 to 1
 */
public record Job(
    String id,
    String kind,
    State state,
    double progress,
    int parts,
    int partsDone,
    @Nullable String error,
    JsonNode settings,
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
