package gadus.store;

import gadus.model.BadInputException;
import java.util.List;

/** The ways in which the store says no. The server gives each code its own status. */
public final class Refusals {
  public static final String NOT_FOUND = "not-found";
  public static final String EDIT_CONFLICT = "edit-conflict";
  public static final String IN_USE = "in-use";
  public static final String READ_ONLY = "read-only";
  public static final String QUEUE_FULL = "queue-full";

  private Refusals() {}

  public static BadInputException notFound(String what, String id) {
    return new BadInputException(NOT_FOUND, "there is no " + what + " '" + id + "'");
  }

  static BadInputException editConflict(String what, String id, int yours, int stored) {
    return new BadInputException(
        EDIT_CONFLICT,
        "%s '%s' has been changed by someone else: you edited revision %d, and it is now at %d. Read it again, and repeat your edit"
            .formatted(what, id, yours, stored));
  }

  /** Refuses to delete what stored scenarios name. */
  static void requireUnused(String what, String id, List<String> scenarioNames) {
    if (!scenarioNames.isEmpty()) {
      int more = Math.max(0, scenarioNames.size() - 5);
      String names = String.join("', '", scenarioNames.subList(0, scenarioNames.size() - more));
      throw new BadInputException(
          IN_USE,
          "%s '%s' is used by the stored scenarios '%s'%s: change or delete them first"
              .formatted(what, id, names, more == 0 ? "" : " and " + more + " more"));
    }
  }
}
