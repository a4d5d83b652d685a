package gadus.app.service;

import gadus.model.BadInputException;

/** The names that users give to datasets and closures. */
final class Names {
  private static final int LONGEST = 200;

  private Names() {}

  static String checked(String name) {
    if (name.isBlank() || name.length() > LONGEST) {
      throw new BadInputException(
          "invalid-name", "name must be text of 1 to " + LONGEST + " characters");
    }
    return name;
  }
}
