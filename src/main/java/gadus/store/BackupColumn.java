package gadus.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import gadus.model.grid.Earth;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** A column's values as JSON that keeps every bit, and means the same in both databases. */
record BackupColumn(String name, Type type) {
  enum Type {
    TEXT,
    BOOLEAN,
    WHOLE,
    REAL,
    WHOLES,
    REALS,
    INSTANT,
    BYTES,
    GEOMETRY
  }

  static List<BackupColumn> of(ResultSetMetaData table) throws SQLException {
    List<BackupColumn> columns = new ArrayList<>();
    for (int i = 1; i <= table.getColumnCount(); i++) {
      columns.add(
          new BackupColumn(
              table.getColumnName(i), type(table.getColumnTypeName(i).toLowerCase(Locale.ROOT))));
    }
    return columns;
  }

  /** PostgreSQL's name for each type, then H2's. */
  private static Type type(String sql) {
    return switch (sql.contains("geometry") ? "geometry" : sql) {
      case "varchar", "character varying" -> Type.TEXT;
      case "bool", "boolean" -> Type.BOOLEAN;
      case "int4", "integer" -> Type.WHOLE;
      case "float8", "double precision" -> Type.REAL;
      case "_int4", "integer array" -> Type.WHOLES;
      case "_float8", "double precision array" -> Type.REALS;
      case "timestamptz", "timestamp with time zone" -> Type.INSTANT;
      case "bytea", "binary varying" -> Type.BYTES;
      case "geometry" -> Type.GEOMETRY;
      default -> throw new IllegalStateException("a backup cannot hold the type " + sql);
    };
  }

  void write(Database database, ResultSet row, JsonGenerator json)
      throws SQLException, IOException {
    Object value = row.getObject(name);
    if (value == null) {
      json.writeNull();
      return;
    }
    json.writeObject(
        switch (type) {
          case TEXT, BOOLEAN, WHOLE, REAL, BYTES -> value;
          case WHOLES, REALS -> Database.array(row, name);
          case INSTANT -> Database.instant(row, name).toString();
          case GEOMETRY -> new WKBWriter().write(database.geometry(row, name));
        });
  }

  static @Nullable Object[] read(List<BackupColumn> columns, JsonNode line) throws IOException {
    if (!line.isArray() || line.size() != columns.size()) {
      throw new ZipException("a row has the wrong number of values");
    }
    @Nullable Object[] values = new Object[columns.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = line.get(i).isNull() ? null : columns.get(i).read(line.get(i));
      } catch (ParseException | DateTimeException | IllegalArgumentException e) {
        throw new ZipException(
            "a value of " + columns.get(i).name() + " is unreadable: " + e.getMessage());
      }
    }
    return values;
  }

  private Object read(JsonNode value) throws IOException, ParseException {
    return switch (type) {
      case TEXT -> value.asText();
      case BOOLEAN -> value.asBoolean();
      case WHOLE -> value.asInt();
      case REAL -> value.asDouble();
      case WHOLES -> Streams.stream(value).map(JsonNode::asInt).toArray(Integer[]::new);
      case REALS ->
          Streams.stream(value).map(v -> v.isNull() ? null : v.asDouble()).toArray(Double[]::new);
      case INSTANT -> Instant.parse(value.asText());
      case BYTES -> value.binaryValue();
      case GEOMETRY -> new WKBReader(Earth.GEOMETRY).read(value.binaryValue());
    };
  }
}
