package gadus.builtin;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Opens the files of gis-data/ in the jar. A name that ends in .gz is unpacked. */
public final class GisData {
  /** Reads and writes the JSON files, whose names are in snake case. */
  public static final ObjectMapper JSON =
      JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();

  private GisData() {}

  public static InputStream open(String name) throws IOException {
    InputStream stream = GisData.class.getResourceAsStream("/gis-data/" + name);
    if (stream == null) {
      throw new IOException("gis-data/" + name + " is missing from the jar");
    }
    return name.endsWith(".gz") ? new GZIPInputStream(stream) : stream;
  }

  public static <T> T json(String name, Class<T> type) {
    try (InputStream stream = open(name)) {
      return JSON.readValue(stream, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A CSV file whose headings are the components of a record. */
  public static <T> List<T> rows(String name, Class<T> type) {
    return csv(name).stream().map(row -> JSON.convertValue(row.toMap(), type)).toList();
  }

  /** The rows of a CSV file with a header. Lines that start with # are comments. */
  public static List<CSVRecord> csv(String name) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
    try (CSVParser parser =
        format.parse(new InputStreamReader(open(name), StandardCharsets.UTF_8))) {
      return parser.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
