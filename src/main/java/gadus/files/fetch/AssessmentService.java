package gadus.files.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import gadus.builtin.BuiltInSpecies;
import gadus.files.upload.InputFile;
import gadus.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * ICES's Stock Assessment Graphs, asked as its R package icesSAG asks: for a year's list of
 * assessments, then for the table of each.
 */
final class AssessmentService {
  private static final String API = "/SAG_API/api/";
  private static final String LISTED_STOCK = "StockKeyLabel";

  /** What tells assessments apart. The list has them, and a stock's own rows may not. */
  private static final List<String> IDENTITY =
      List.of("AssessmentKey", "AssessmentYear", "AssessmentComponent", "Purpose");

  private final Downloader downloader;

  AssessmentService(Downloader downloader) {
    this.downloader = downloader;
  }

  /** A table for each assessment that led to advice, of the species in the catalogue. */
  List<InputFile> stocks(List<Integer> years) throws IOException, InterruptedException {
    List<InputFile> files = new ArrayList<>();
    for (int year : years) {
      Path list =
          downloader.get(
              API + "StockList?year=" + year,
              "StockList_" + year + ".json",
              (reply, kept) ->
                  Files.writeString(kept, records(reply).isEmpty() ? "" : Files.readString(reply)));
      for (Map<String, String> listed : records(list)) {
        String stock = listed.getOrDefault(LISTED_STOCK, "");
        String key = listed.getOrDefault("AssessmentKey", "");
        if (isWanted(stock)
            && key.matches("\\d{1,9}")
            && listed.getOrDefault("Purpose", "Advice").equals("Advice")) {
          String name = stock + "_" + key + ".csv";
          Path table =
              downloader.get(
                  API + "StockDownload?assessmentKey=" + key,
                  name,
                  (reply, kept) -> toCsv(records(reply), listed, kept));
          if (Files.size(table) > 0) {
            files.add(new InputFile(name, table));
          } else {
            downloader.say("ICES lists " + stock + " for " + year + ", but has no table of it");
          }
        }
      }
    }
    return files;
  }

  /** A stock's key starts with its species' FAO code. */
  private static boolean isWanted(String stock) {
    return stock.matches("[A-Za-z]{3}[\\w.-]{1,60}")
        && BuiltInSpecies.catalogue()
            .find(stock.substring(0, 3).toUpperCase(Locale.ROOT))
            .isPresent();
  }

  /** A reply is a list of flat records, or nothing. The case of its names varies by route. */
  private static List<Map<String, String>> records(Path reply) throws IOException {
    if (Files.size(reply) == 0) {
      return List.of();
    }
    List<Map<String, @Nullable Object>> parsed;
    try {
      parsed =
          Json.MAPPER
              .readerFor(new TypeReference<List<Map<String, @Nullable Object>>>() {})
              .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
              .readValue(reply.toFile());
    } catch (JsonProcessingException e) {
      throw new IOException("the reply is not a whole list of records", e);
    }
    List<Map<String, String>> records = new ArrayList<>();
    for (Map<String, @Nullable Object> fields :
        Objects.requireNonNullElse(parsed, List.<Map<String, @Nullable Object>>of())) {
      Map<String, String> record = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      if (fields != null) {
        fields.forEach((name, value) -> record.put(name, Objects.toString(value, "").strip()));
      }
      record.values().removeIf(String::isEmpty);
      records.add(record);
    }
    return records;
  }

  private static void toCsv(List<Map<String, String>> rows, Map<String, String> listed, Path kept)
      throws IOException {
    Set<String> columns = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Map<String, String> row : rows) {
      row.remove(LISTED_STOCK);
      row.put("FishStock", listed.getOrDefault(LISTED_STOCK, ""));
      IDENTITY.stream().filter(listed::containsKey).forEach(n -> row.putIfAbsent(n, listed.get(n)));
      columns.addAll(row.keySet());
    }
    if (!rows.isEmpty()) {
      try (var csv = new CSVPrinter(Files.newBufferedWriter(kept, UTF_8), CSVFormat.RFC4180)) {
        csv.printRecord(columns);
        for (Map<String, String> row : rows) {
          csv.printRecord(columns.stream().map(name -> row.getOrDefault(name, "")));
        }
      }
    }
  }
}
