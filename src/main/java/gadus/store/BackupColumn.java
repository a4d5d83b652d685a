package gadus.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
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

  /** Reads the row whose opening bracket the parser has just passed. */
  static @Nullable Object[] read(List<BackupColumn> columns, JsonParser json) throws IOException {
    @Nullable Object[] values = new Object[columns.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = json.nextToken() == JsonToken.VALUE_NULL ? null : columns.get(i).read(json);
      } catch (ParseException | DateTimeException | IllegalArgumentException e) {
        throw new ZipException(
            "a value of " + columns.get(i).name() + " is unreadable: " + e.getMessage());
      }
    }
    if (json.nextToken() != JsonToken.END_ARRAY) {
      throw new ZipException("a row has the wrong number of values");
    }
    return values;
  }

  private Object read(JsonParser json) throws IOException, ParseException {
    return switch (type) {
      case TEXT -> json.readValueAs(String.class);
      case BOOLEAN -> json.getBooleanValue();
      case WHOLE -> json.getIntValue();
      case REAL -> json.readValueAs(Double.class);
      case WHOLES -> json.readValueAs(Integer[].class);
      case REALS -> json.readValueAs(Double[].class);
      case INSTANT -> Instant.parse(json.getText());
      case BYTES -> json.getBinaryValue();
      case GEOMETRY -> new WKBReader(Earth.GEOMETRY).read(json.getBinaryValue());
    };
  }
}
