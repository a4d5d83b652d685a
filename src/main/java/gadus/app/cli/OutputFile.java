package gadus.app.cli;

import gadus.model.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds out before the work, not after it, that a file cannot be written. */
final class OutputFile {
  private OutputFile() {}

  static void check(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new BadInputException("invalid-output", file + " is a folder: name a file to write");
    }
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException(
          "invalid-output", "cannot write " + file + ": " + folder + " is missing or read-only");
    }
  }
}
