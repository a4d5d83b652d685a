package gadus.app.cli;

import com.google.common.io.MoreFiles;
import gadus.files.upload.InputFile;
import gadus.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The files that paths on a command line stand for: a folder's files, and a .shp's siblings. */
final class GivenFiles {
  private GivenFiles() {}

  static List<InputFile> of(List<Path> paths) throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    for (Path given : paths) {
      Path path = given.toAbsolutePath().normalize();
      if (!Files.exists(path)) {
        throw new NoSuchFileException(given.toString());
      }
      if (Files.isDirectory(path)) {
        files.addAll(filesIn(path));
      } else {
        files.add(path);
        files.addAll(siblings(path));
      }
    }
    if (files.isEmpty()) {
      throw new BadInputException(
          "no-file", paths.get(0) + " is a folder with no files directly in it");
    }
    return files.stream().map(InputFile::of).toList();
  }

  private static List<Path> siblings(Path file) throws IOException {
    if (!MoreFiles.getFileExtension(file).equalsIgnoreCase("shp")) {
      return List.of();
    }
    String stem = MoreFiles.getNameWithoutExtension(file);
    return filesIn(file.resolveSibling(".").normalize()).stream()
        .filter(other -> MoreFiles.getNameWithoutExtension(other).equalsIgnoreCase(stem))
        .filter(other -> MoreFiles.getFileExtension(other).matches("(?i)shx|dbf|prj|cpg|cst"))
        .toList();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing
          .filter(
              file ->
                  Files.isRegularFile(file) && !String.valueOf(file.getFileName()).startsWith("."))
          .sorted()
          .toList();
    }
  }
}
