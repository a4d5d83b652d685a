package gadus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import gadus.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** GDAL's programs, as the independent reader and writer of GIS files. */
public final class Gdal {
  private Gdal() {}

  /** Returns standard output. Skips the calling test when GDAL is absent, except in CI. */
  public static String run(Object... command) {
    List<String> words = Arrays.stream(command).map(String::valueOf).toList();
    try {
      Path errors = Files.createTempFile("gdal", ".txt");
      try {
        Process process = start(new ProcessBuilder(words).redirectError(errors.toFile()));
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
          throw new AssertionError(
              words + " failed: " + new String(Files.readAllBytes(errors), UTF_8));
        }
        return output;
      } finally {
        Files.delete(errors);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Process start(ProcessBuilder builder) throws IOException {
    try {
      return builder.start();
    } catch (IOException absent) {
      if (System.getenv("CI") != null) {
        throw absent;
      }
      return abort("GDAL is not installed");
    }
  }

  /** A source's features as GDAL reads them, in GeoJSON. The arguments are ogr2ogr's. */
  public static List<JsonNode> features(Object... arguments) {
    Stream<Object> start =
        Stream.of("ogr2ogr", "-f", "GeoJSON", "-lco", "SIGNIFICANT_FIGURES=17", "/vsistdout/");
    String text = run(Stream.concat(start, Arrays.stream(arguments)).toArray());
    return ImmutableList.copyOf(Json.read(text).path("features"));
  }
}
