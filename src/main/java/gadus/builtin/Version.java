package gadus.builtin;

import java.util.Objects;

/** Which Gadus this is. */
public final class Version {
  /** From the jar's manifest; "development" when run from class files. */
  public static final String NUMBER =
      Objects.requireNonNullElse(
          Version.class.getPackage().getImplementationVersion(), "development");

  private Version() {}
}
