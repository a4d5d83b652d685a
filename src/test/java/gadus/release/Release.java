package gadus.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.json.Json;
import gadus.store.StoreLocation;
import gadus.store.TestStores;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.provider.Arguments;

/** What scripts/record-release recorded of one released version. */
public record Release(Path folder) {
  public static final String ON_EACH_DATABASE = "gadus.release.Release#onEachDatabase";

  public static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
      return folders.sorted().map(Release::new).toList();
    }
  }

  static Stream<Arguments> onEachDatabase() throws IOException {
    return all().stream()
        .flatMap(
            release -> Stream.of("embedded", "postgis").map(kind -> Arguments.of(release, kind)));
  }

  String text(String file) throws IOException {
    return new String(bytes(file), UTF_8);
  }

  /** The store's tokens, ids and row counts, and the replies that hold what was stored. */
  public JsonNode stored() throws IOException {
    return Json.read(text("stored.json.gz"));
  }

  public Path backup(String database) {
    return folder.resolve(database + "-backup.zip");
  }

  /** A copy of the store as that version left it, not yet migrated. */
  public StoreLocation store(String database, Path scratch) throws IOException, SQLException {
    if (database.equals("embedded")) {
      Files.write(Files.createDirectories(scratch).resolve("gadus.mv.db"), bytes("gadus.mv.db.gz"));
      return new StoreLocation.Embedded(scratch);
    }
    StoreLocation.Postgis location = TestStores.postgis();
    try (Connection connection = DriverManager.getConnection(location.jdbcUrl());
        Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      statement.execute(text("postgis.sql.gz"));
    }
    return location;
  }

  private byte[] bytes(String file) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(file))) {
      return (file.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
    }
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
