package gadus.formats;

import gadus.BadInputException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A file to read.
 *
 * @param name what the user calls it: messages use it, and it pairs the parts of a shapefile
 * @param path where its bytes are, under any name
 */
public record InputFile(String name, Path path) {
  public static InputFile of(Path path) {
    return new InputFile(String.valueOf(path.getFileName()), path);
  }

  /** In lower case and without the dot; empty when there is none. */
  String extension() {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  String withoutExtension() {
    return extension().isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
  }

  /** The name without folders or extension. */
  String stem() {
    return withoutExtension().substring(name.lastIndexOf('/') + 1);
  }

  BadInputException problem(String code, String cause) {
    return new BadInputException(code, name + ": " + cause);
  }

  /** For a failure of the file system or of a library that was decoding the file. */
  BadInputException unreadable(String format, Throwable cause) {
    if (cause instanceof BadInputException bad) {
      return bad;
    }
    String detail =
        cause.getMessage() == null
            ? ""
            : " (" + Text.shorten(cause.getMessage().replace(path.toString(), name), 200) + ")";
    return new BadInputException(
        "unreadable-file",
        name + " cannot be read as " + format + detail + ". It may be damaged or cut short",
        cause);
  }
}
