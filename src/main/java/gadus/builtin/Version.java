package gadus.builtin;

import java.util.Arrays;
import java.util.Objects;

/** Which Gadus this is. */
public final class Version {
  /** From the jar's manifest; "development" when run from class files. */
  public static final String NUMBER =
      Objects.requireNonNullElse(
          Version.class.getPackage().getImplementationVersion(), "development");

  private Version() {}

  /** Of two versions such as 0.1.0. One that is not numbered is the newest. */
  public static boolean isOlder(String version, String other) {
    return Arrays.compare(parts(version), parts(other)) < 0;
  }

  private static int[] parts(String version) {
    return version.matches("\\d{1,9}(\\.\\d{1,9})*")
        ? Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray()
        : new int[] {Integer.MAX_VALUE};
  }
}
