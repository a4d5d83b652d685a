package gadus.files.upload;

import gadus.model.BadInputException;
import gadus.model.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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
  public String extension() {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  String withoutExtension() {
    return extension().isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
  }

  /** The name without folders or extension. */
  public String stem() {
    return withoutExtension().substring(name.lastIndexOf('/') + 1);
  }

  /** The file of the same name with another extension, such as a shapefile's .prj. */
  public Optional<InputFile> sibling(List<InputFile> files, String extension) {
    String wanted = withoutExtension() + "." + extension;
    return files.stream().filter(file -> file.name().equalsIgnoreCase(wanted)).findFirst();
  }

  public BadInputException problem(String code, String cause) {
    return new BadInputException(code, name + ": " + cause);
  }

  /** For a failure of the file system or of a library that was decoding the file. */
  public BadInputException unreadable(String format, Throwable cause) {
    if (cause instanceof BadInputException bad) {
      return bad;
    }
    String detail =
        cause.getMessage() == null
            ? ""
            : " (" + Words.shorten(cause.getMessage().replace(path.toString(), name), 200) + ")";
    return new BadInputException(
        "unreadable-file",
        name + " cannot be read as " + format + detail + ". It may be damaged or cut short",
        cause);
  }
}
