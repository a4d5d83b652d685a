package gadus.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gadus.RealData;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.model.BadInputException;
import gadus.model.data.ImportReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** Makes small files, and reads them as a user would. */
public abstract class Samples {
  @TempDir protected Path folder;

  protected InputFile file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  /** Stored under another name, as an upload is. */
  protected InputFile file(String name, byte[] bytes) {
    try {
      return new InputFile(name, Files.write(Files.createTempFile(folder, "upload", ""), bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected static byte[] zip(Map<String, byte[]> entries) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  protected static byte[] gzip(byte[] content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(bytes)) {
      gzip.write(content);
    }
    return bytes.toByteArray();
  }

  /** The files of a folder whose names match a glob, in order. */
  protected static List<InputFile> files(Path directory, String glob) {
    try (var paths = Files.newDirectoryStream(directory, glob)) {
      List<Path> sorted = new ArrayList<>();
      paths.forEach(sorted::add);
      assertThat(sorted).as(directory + "/" + glob).isNotEmpty();
      return sorted.stream().sorted().map(InputFile::of).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected static List<InputFile> real(String directory, String glob) {
    return files(RealData.path(directory), glob);
  }

  /** Each is written as "name=value". */
  protected static ImportOptions options(String... options) {
    Map<String, List<String>> given = new HashMap<>();
    Arrays.stream(options)
        .map(option -> option.split("=", 2))
        .forEach(pair -> given.computeIfAbsent(pair[0], name -> new ArrayList<>()).add(pair[1]));
    return ImportOptions.parse(given);
  }

  protected static Importer.Imported read(
      DatasetKind kind, List<InputFile> files, String... options) {
    Importer.Imported imported = Importer.read(kind, files, options(options), Progress.NONE);
    assertThat(imported.report().rowsUsed()).isBetween(1L, imported.report().rowsRead());
    return imported;
  }

  protected Importer.Imported read(DatasetKind kind, String csv, String... options) {
    return read(kind, List.of(file("table.csv", csv)), options);
  }

  protected static long skipped(ImportReport report, String words) {
    return report.skipped().stream()
        .filter(skipped -> skipped.reason().contains(words))
        .mapToLong(ImportReport.Skipped::rows)
        .sum();
  }

  protected static void assertWarns(ImportReport report, String... words) {
    assertThat(report.warnings()).anySatisfy(warning -> assertThat(warning).contains(words));
  }

  protected static void assertRefused(ThrowingCallable reading, String code, String... words) {
    assertThatThrownBy(reading)
        .isInstanceOfSatisfying(
            BadInputException.class, e -> assertThat(e.code()).as(e.getMessage()).isEqualTo(code))
        .hasMessageContainingAll(words);
  }
}
