package gadus.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ImmutableList;
import gadus.builtin.Version;
import gadus.json.Json;
import gadus.model.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;

/**
 * A whole store as a zip that either database can restore: a file for each table, with a JSON array
 * a line, the first of which names the columns.
 */
public final class Backup {
  private static final String MANIFEST = "gadus-backup.json";

  /** Parents before children. The rectangles and the sea bed are built in, and so left out. */
  private static final List<String> TABLES =
      ImmutableList.<String>builder()
          .add("datasets")
          .addAll(DatasetRows.TABLES)
          .add("closures", "fits", "scenarios", "scenario_closure_uses", "scenario_dataset_uses")
          .add("results", "result_closures", "result_ssb", "result_mortality", "result_effort")
          .add("jobs", "job_parts", "tokens")
          .build();

  private final Database database;
  private final JobStore jobs;
  private final ObjectMapper lines = new ObjectMapper();

  Backup(Database database, JobStore jobs) {
    this.database = database;
    this.jobs = jobs;
    // A grid is one long string.
    lines
        .getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build());
    lines
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
  }

  /**
   * Writes the store as it is at one moment, while others go on using it. Returns rows by table.
   */
  public Map<String, Long> write(Path file) throws IOException {
    Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), "gadus-", ".partial");
    try {
      Map<String, Long> rows = new LinkedHashMap<>();
      try (var zip =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
        database.<IOException>inSnapshot(
            snapshot -> {
              for (String table : TABLES) {
                zip.putNextEntry(new ZipEntry(table + ".jsonl"));
                try (JsonGenerator json = lines.createGenerator(zip)) {
                  rows.put(table, dump(snapshot, table, json));
                }
              }
              zip.putNextEntry(new ZipEntry(MANIFEST));
              var manifest =
                  Map.of("gadus", Version.NUMBER, "schema", schema(snapshot), "rows", rows);
              zip.write(Json.text(manifest).getBytes(StandardCharsets.UTF_8));
            });
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      return rows;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Fills a store that holds only built-in data: wholly or not at all. Returns rows by table. */
  public Map<String, Long> restore(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      JsonNode manifest = lines.readTree(zip.getInputStream(entry(zip, MANIFEST)));
      return database.inTransaction(
          transaction -> {
            Database.lock(transaction);
            requireRestorable(transaction, manifest);
            transaction.execute("DELETE FROM closures");
            Map<String, Long> rows = new LinkedHashMap<>();
            for (String table : TABLES) {
              ZipEntry entry = entry(zip, table + ".jsonl");
              try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                rows.put(table, load(transaction, table, in));
                if (in.getChecksum().getValue() != entry.getCrc()
                    || rows.get(table) != manifest.path("rows").path(table).asLong(-1)) {
                  throw new ZipException(entry.getName() + " is not as it was written");
                }
              }
            }
            jobs.scheduleUnfinished(transaction);
            return rows;
          });
    } catch (ZipException | JsonProcessingException | java.io.EOFException e) {
      throw new BadInputException(
          "invalid-backup", file + " is damaged, or is not a Gadus backup: " + e.getMessage(), e);
    }
  }

  private long dump(Handle snapshot, String table, JsonGenerator json) throws IOException {
    json.setRootValueSeparator(null);
    try (Statement statement = snapshot.getConnection().createStatement()) {
      statement.setFetchSize(table.equals("ocean_slices") ? 4 : 1024);
      try (ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
        List<BackupColumn> columns = BackupColumn.of(rows.getMetaData());
        json.writeObject(columns.stream().map(BackupColumn::name).toList());
        long count = 0;
        while (rows.next()) {
          json.writeRaw('\n');
          json.writeStartArray();
          for (BackupColumn column : columns) {
            column.write(database, rows, json);
          }
          json.writeEndArray();
          count++;
        }
        return count;
      }
    } catch (SQLException e) {
      throw new IOException("cannot read the table " + table, e);
    }
  }

  private long load(Handle transaction, String table, InputStream in) throws IOException {
    List<BackupColumn> columns =
        transaction
            .select("SELECT * FROM " + table + " WHERE 1 = 0")
            .scanResultSet((rows, context) -> BackupColumn.of(rows.get().getMetaData()));
    long[] count = {0};
    try (MappingIterator<JsonNode> rows =
        lines.readerFor(JsonNode.class).readValues(lines.createParser(in))) {
      if (!rows.hasNextValue()
          || !rows.nextValue()
              .equals(Json.tree(columns.stream().map(BackupColumn::name).toList()))) {
        throw new ZipException("the columns of " + table + " are not this store's");
      }
      BulkInsert.<IOException>into(
          database,
          transaction,
          table,
          columns.stream().map(BackupColumn::name).collect(Collectors.joining(", ")),
          insert -> {
            while (rows.hasNextValue()) {
              insert.add(BackupColumn.read(columns, rows.nextValue()));
              count[0]++;
            }
          });
    }
    return count[0];
  }

  private static void requireRestorable(Handle transaction, JsonNode manifest) {
    if (manifest.path("schema").asInt() != schema(transaction)) {
      throw new BadInputException(
          "invalid-backup",
          "the backup is from Gadus "
              + manifest.path("gadus").asText()
              + ", whose tables differ: restore it with that version, then open the store with this one");
    }
    for (String table :
        List.of("datasets", "closures WHERE NOT built_in", "fits", "scenarios", "jobs", "tokens")) {
      if (transaction.select("SELECT count(*) FROM " + table).mapTo(Long.class).one() > 0) {
        throw new BadInputException(
            Refusals.IN_USE,
            "this store already has "
                + table.replaceFirst(" .*", "")
                + ": restore into a new folder or an empty database");
      }
    }
  }

  private static int schema(Handle handle) {
    return handle
        .select("SELECT max(CAST(\"version\" AS integer)) FROM \"flyway_schema_history\"")
        .mapTo(Integer.class)
        .one();
  }

  private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("it has no " + name);
    }
    return entry;
  }
}
