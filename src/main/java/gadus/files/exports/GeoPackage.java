package gadus.files.exports;

import com.google.common.base.Splitter;
import gadus.builtin.Scratch;
import gadus.files.upload.CoordinateSystem;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;

/** Writes a GeoPackage 1.2 with a layer for each table, and QGIS's table of styles. */
final class GeoPackage {
  private static final String SCHEMA =
      """
      PRAGMA application_id = 1196444487;
      PRAGMA user_version = 10200;
      CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
        organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,
        definition TEXT NOT NULL, description TEXT);
      INSERT INTO gpkg_spatial_ref_sys VALUES
        ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL);
      CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
        identifier TEXT UNIQUE, description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
        srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
      CREATE TABLE gpkg_geometry_columns (
        table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
        z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
      CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT,
        f_table_schema TEXT, f_table_name TEXT, f_geometry_column TEXT, styleName TEXT,
        styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT,
        update_time DATETIME);
      CREATE TABLE field_key (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, layer TEXT, field TEXT,
        unit TEXT, description TEXT);
      CREATE TABLE about (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, topic TEXT, text TEXT);
      INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES
        ('layer_styles', 'attributes', 'layer_styles'), ('field_key', 'attributes', 'field_key'),
        ('about', 'attributes', 'about')
      """;

  private final Connection database;
  private final int epsg;

  private GeoPackage(Connection database, int epsg) {
    this.database = database;
    this.epsg = epsg;
  }

  static void write(Export export, int epsg, OutputStream out) throws IOException {
    Path file = Scratch.file(".gpkg");
    var config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    try (Connection database = config.createConnection("jdbc:sqlite:" + file)) {
      database.setAutoCommit(false);
      new GeoPackage(database, epsg).fill(export);
      database.commit();
      Files.copy(file, out);
    } catch (SQLException e) {
      throw new IOException("The GeoPackage could not be written", e);
    } finally {
      Files.delete(file);
    }
  }

  private void fill(Export export) throws SQLException {
    for (String sql : Splitter.on(';').split(SCHEMA)) {
      execute(sql);
    }
    for (int code : List.of(CoordinateSystem.WGS84_EPSG, epsg)) {
      execute(
          "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, 'EPSG', ?, ?, NULL)",
          "EPSG:" + code,
          code,
          code,
          CoordinateSystem.ofEpsg(code).wkt());
    }
    for (FeatureTable table : export.tables()) {
      register(table, export.styles(table, Field::name));
      insertFeatures(table);
    }
    execute(
        "INSERT INTO about (topic, text) VALUES ('about', ?), ('scenario', ?)",
        String.join("\n", export.about()),
        export.scenario().json());
  }

  private void register(FeatureTable table, List<QgisStyle> styles) throws SQLException {
    var box = new Envelope();
    table.features().forEach(f -> box.expandToInclude(f.geometry().getEnvelopeInternal()));
    execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, min_x, min_y,"
            + " max_x, max_y, srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?, ?)",
        table.name(),
        table.name(),
        table.title(),
        box.getMinX(),
        box.getMinY(),
        Math.max(box.getMinX(), box.getMaxX()),
        Math.max(box.getMinY(), box.getMaxY()),
        epsg);
    execute(
        "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
        table.name(),
        geometryType(table),
        epsg);

    for (QgisStyle style : styles) {
      execute(
          "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name,"
              + " f_geometry_column, styleName, styleQML, useAsDefault) VALUES ('', '', ?, 'geom', ?, ?, ?)",
          table.name(),
          style.name(),
          style.qml(),
          style.equals(styles.get(0)));
    }
    for (Field field : table.fields()) {
      execute(
          "INSERT INTO field_key (layer, field, unit, description) VALUES (?, ?, ?, ?)",
          table.name(),
          field.name(),
          field.unit(),
          field.description());
    }
  }

  private void insertFeatures(FeatureTable table) throws SQLException {
    String columns =
        table.fields().stream()
            .map(field -> quoted(field.name()) + " " + sqlType(field))
            .collect(Collectors.joining(", "));
    execute(
        "CREATE TABLE %s (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom %s, %s)"
            .formatted(quoted(table.name()), geometryType(table), columns));
    String marks = String.join(", ", Collections.nCopies(table.fields().size() + 1, "?"));
    try (PreparedStatement insert =
        database.prepareStatement(
            "INSERT INTO " + quoted(table.name()) + " VALUES (NULL, " + marks + ")")) {
      for (Feature feature : table.features()) {
        List<@Nullable Object> values = new ArrayList<>(feature.values());
        values.add(0, blob(feature.geometry()));
        for (int i = 0; i < values.size(); i++) {
          insert.setObject(i + 1, values.get(i));
        }
        insert.executeUpdate();
      }
    }
  }

  /** The header has version 0, and flags for big-endian numbers and no envelope. */
  private byte[] blob(Geometry geometry) {
    byte[] wkb = new WKBWriter().write(geometry);
    return ByteBuffer.allocate(8 + wkb.length)
        .put(new byte[] {'G', 'P', 0, 0})
        .putInt(epsg)
        .put(wkb)
        .array();
  }

  private static String geometryType(FeatureTable table) {
    return table.multipart() ? "MULTIPOLYGON" : "POLYGON";
  }

  private static String sqlType(Field field) {
    return switch (field.type()) {
      case TEXT -> "TEXT";
      case WHOLE -> "INTEGER";
      case REAL, COMPANION -> "REAL";
    };
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private void execute(String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      statement.execute();
    }
  }
}
