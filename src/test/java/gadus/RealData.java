package gadus;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public data files that the project may not carry. Their folder is GADUS_REAL_DATA. */
public final class RealData {
  private RealData() {}

  /** Skips the calling test when the file is absent, except in CI, where that is a failure. */
  public static Path path(String relative) {
    Path file =
        Path.of(System.getenv().getOrDefault("GADUS_REAL_DATA", "../shared/data"))
            .resolve(relative);
    if (!Files.exists(file)) {
      String message = file + " is absent: set GADUS_REAL_DATA to the folder of real data";
      if (System.getenv("CI") != null) {
        throw new AssertionError(message);
      }
      abort(message);
    }
    return file.toAbsolutePath();
  }
}
