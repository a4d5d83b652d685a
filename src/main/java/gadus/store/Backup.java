package gadus.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import gadus.builtin.Scratch;
import gadus.builtin.Version;
import gadus.json.Json;
import gadus.model.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.api.MigrationVersion;
import org.jdbi.v3.core.Handle;

/**
 * A whole store as a zip that either database can restore: a file for each table, with a JSON array
 * a line, the first of which names the columns.
 */
public final class Backup {
  private static final String MANIFEST = "gadus-backup.json";
  private static final int FIRST_SCHEMA = 4;

  /** Parents before children. The rectangles and the sea bed are built in, and so left out. */
  private static final List<String> TABLES =
      ImmutableList.<String>builder()
          .add("datasets")
          .addAll(DatasetRows.TABLES)
          .add("closures", "fits", "scenarios", "scenario_closure_uses", "scenario_dataset_uses")
          .add("results", "result_closures", "result_ssb", "result_mortality", "result_effort")
          .add("earlier_results", "jobs", "job_parts", "tokens")
          .build();

  private static final List<String> USERS_TABLES =
      List.of("datasets", "closures", "fits", "scenarios", "jobs", "tokens");

  private final Database database;

  private final ObjectMapper lines = new ObjectMapper();

  /** Rows are counted by table. */
  private record Manifest(String gadus, int schema, Map<String, Long> rows) {}

  Backup(Database database) {
    this.database = database;

    // A grid is one long string.
    lines
        .getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build());
    lines.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
  }

  /**
   * Writes the store as it is at one moment, while others go on using it. Returns rows by table.
   */
  public Map<String, Long> write(Path file) throws IOException {
    Path partial = Scratch.partialIn(file.toAbsolutePath().resolveSibling("."));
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
              var manifest = new Manifest(Version.NUMBER, database.schema(), rows);
              zip.write(Json.text(manifest).getBytes(StandardCharsets.UTF_8));
            });
      }
      if (usersTable().isEmpty() && holdsWork(file)) {
        throw new BadInputException(
            Refusals.IN_USE,
            "this store is empty, and the backup "
                + file
                + " is not: check --data or --database, or name another file");
      }
      // Otherwise a power cut could leave the new name on a file that was never written.
      try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      return rows;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /**
   * Fills a store that holds only built-in data: wholly or not at all. Returns rows by table. An
   * older version's backup is migrated on the way.
   */
  public Map<String, Long> restore(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Manifest manifest = lines.readValue(zip.getInputStream(entry(zip, MANIFEST)), Manifest.class);
      if (manifest.rows() == null || manifest.schema() < FIRST_SCHEMA) {
        throw new ZipException("its list of tables is missing");
      }
      if (manifest.schema() > database.schema()) {
        throw new BadInputException(
            "invalid-backup",
            "the backup is from a newer Gadus, "
                + manifest.gadus()
                + ": restore it with that version or a later one");
      }
      requireEmpty();
      if (manifest.schema() < database.schema()) {
        return restoreOlder(zip, manifest);
      }
      return database.inTransaction(
          transaction -> {
            Database.lock(transaction);
            requireEmpty();
            load(transaction, zip, manifest, TABLES);
            new JobStore(database).scheduleUnfinished(transaction);
            return manifest.rows();
          });
    } catch (ZipException | JsonProcessingException | java.io.EOFException e) {
      throw new BadInputException(
          "invalid-backup", file + " is damaged, or is not a Gadus backup: " + e.getMessage(), e);
    }
  }

  /** Goes through a scratch store with that version's tables, so that the real migrations run. */
  private Map<String, Long> restoreOlder(ZipFile zip, Manifest manifest) throws IOException {
    Path folder = Scratch.folder();
    try {
      var scratch = new StoreLocation.Embedded(folder);
      try (var old = Database.open(scratch, MigrationVersion.fromVersion("" + manifest.schema()))) {
        List<String> tables = TABLES.stream().filter(manifest.rows()::containsKey).toList();
        old.<IOException>write(
            transaction -> new Backup(old).load(transaction, zip, manifest, tables));
      }
      try (Store migrated = Store.open(scratch)) {
        migrated.backup().write(folder.resolve("migrated.zip"));
      }
      return restore(folder.resolve("migrated.zip"));
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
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

  private void load(Handle transaction, ZipFile zip, Manifest manifest, List<String> tables)
      throws IOException {
    transaction.execute("DELETE FROM closures");
    for (String table : tables) {
      ZipEntry entry = entry(zip, table + ".jsonl");
      try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
          JsonParser json = lines.createParser(in)) {
        if (load(transaction, table, json) != manifest.rows().getOrDefault(table, -1L)
            || in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException(entry.getName() + " is not as it was written");
        }
      }
    }
  }

  private long load(Handle transaction, String table, JsonParser json) throws IOException {
    List<BackupColumn> columns =
        transaction
            .select("SELECT * FROM " + table + " WHERE 1 = 0")
            .scanResultSet((rows, context) -> BackupColumn.of(rows.get().getMetaData()));
    List<String> names = columns.stream().map(BackupColumn::name).toList();
    if (!names.equals(json.readValueAs(List.class))) {
      throw new ZipException("the columns of " + table + " are not this store's");
    }
    long[] count = {0};
    BulkInsert.<IOException>into(
        database,
        transaction,
        table,
        String.join(", ", names),
        insert -> {
          for (; json.nextToken() != null; count[0]++) {
            insert.add(BackupColumn.read(columns, json));
          }
        });
    return count[0];
  }

  private void requireEmpty() {
    usersTable()
        .ifPresent(
            table -> {
              throw new BadInputException(
                  Refusals.IN_USE,
                  "this store already has "
                      + table
                      + ": restore into a new folder or an empty database");
            });
  }

  /** A table in which users have stored something. */
  private Optional<String> usersTable() {
    return USERS_TABLES.stream()
        .filter(
            table ->
                database
                    .text(
                        "SELECT 1 FROM "
                            + table
                            + (table.equals("closures") ? " WHERE NOT built_in" : "")
                            + " LIMIT 1")
                    .isPresent())
        .findFirst();
  }

  /** Whether a file is a backup with something in it that users stored. */
  private boolean holdsWork(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (String table : USERS_TABLES) {
        try (var rows =
            lines
                .readerFor(List.class)
                .<List<?>>readValues(
                    lines.createParser(zip.getInputStream(entry(zip, table + ".jsonl"))))) {
          int builtIn = rows.nextValue().indexOf("built_in");
          while (rows.hasNextValue()) {
            if (builtIn < 0 || !Boolean.TRUE.equals(rows.nextValue().get(builtIn))) {
              return true;
            }
          }
        }
      }
      return false;
    } catch (IOException notABackup) {
      return false;
    }
  }

  private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("it has no " + name);
    }
    return entry;
  }
}
