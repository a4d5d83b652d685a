package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.json.GeoJsonGeometry;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;

/** Reads every feature layer of a GeoPackage. */
final class GeoPackageFile {
  private static final String LAYERS =
      """
      SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition
      FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
      ORDER BY g.table_name
      """;

  private static final String OTHER_TABLES =
      "SELECT table_name FROM gpkg_contents EXCEPT SELECT table_name FROM gpkg_geometry_columns";

  /** By the envelope code in a geometry's flags. */
  private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);

  private GeoPackageFile() {}

  static List<FeatureLayer> read(InputFile file, Tally tally) {
    var config = new SQLiteConfig();
    config.setReadOnly(true);
    // Immutable, so that SQLite writes no journal beside a file that was saved in WAL mode.
    String url = "jdbc:sqlite:" + file.path().toUri() + "?immutable=1";
    try (Connection database = config.createConnection(url);
        Statement statement = database.createStatement()) {
      stopRunawayViews(database);
      List<FeatureLayer> layers = new ArrayList<>();
      try (ResultSet row = statement.executeQuery(LAYERS)) {
        while (row.next()) {
          Limits.check(layers.size() + 1L, Limits.FILES, file.name(), "layers", "Split it");
          String table = String.valueOf(row.getString(1));
          String where = file.name() + ", layer " + Words.shorten(table, 100);
          int code = "EPSG".equalsIgnoreCase(row.getString(3)) ? row.getInt(4) : 0;
          String wkt = Objects.requireNonNullElse(row.getString(5), "");
          var layer = new FeatureLayer(where, table, () -> projection(code, wkt, where));
          readFeatures(database, layer, String.valueOf(row.getString(2)));
          layers.add(layer);
        }
      }
      try (ResultSet row = statement.executeQuery(OTHER_TABLES)) {
        for (int i = 0; i < Limits.FILES && row.next(); i++) {
          String table = Words.shorten(String.valueOf(row.getString(1)), 100);
          tally.unused("Layers", file.name() + ", layer " + table);
        }
      }
      return layers;
    } catch (SQLException e) {
      throw file.unreadable("a GeoPackage with features", e);
    }
  }

  /** A layer may be a view, and a view may never end. The budget is some seconds of work. */
  private static void stopRunawayViews(Connection database) throws SQLException {
    ProgressHandler.setHandler(
        database,
        1_000_000,
        new ProgressHandler() {
          private int millionSteps;

          @Override
          protected int progress() {
            return ++millionSteps > 100 ? 1 : 0;
          }
        });
  }

  private static Optional<CoordinateSystem> projection(int epsg, String wkt, String where) {
    if (epsg > 0) {
      return Optional.of(CoordinateSystem.ofEpsg(epsg));
    }
    return wkt.contains("DATUM[") && !Words.fold(wkt).contains("undefined")
        ? Optional.of(CoordinateSystem.ofWkt(wkt, where))
        : Optional.empty();
  }

  private static void readFeatures(Connection database, FeatureLayer layer, String geometryColumn)
      throws SQLException {
    String query = "SELECT * FROM \"" + layer.name().replace("\"", "\"\"") + "\"";
    try (Statement statement = database.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      int columns = row.getMetaData().getColumnCount();
      while (row.next()) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 1; i <= columns; i++) {
          Object value = row.getObject(i);
          if (value != null && !(value instanceof byte[])) {
            attributes.put(row.getMetaData().getColumnName(i), value.toString());
          }
        }
        layer.add(layer.next(), geometry(row.getBytes(geometryColumn), layer.next()), attributes);
      }
    }
  }

  private static Geometry geometry(byte @Nullable [] blob, String where) {
    if (blob == null) {
      return GEOMETRY.createPolygon();
    }
    Limits.check(blob.length / 32, Limits.VERTICES_PER_AREA, where, "vertices", "Simplify it");
    try {
      int start = 8 + ENVELOPE_BYTES.get(blob[3] >> 1 & 7);
      byte[] wkb = Arrays.copyOfRange(blob, start, blob.length);
      return Curves.isCurved(wkb) ? Curves.ofWkb(wkb, where) : new WKBReader(GEOMETRY).read(wkb);
    } catch (BadInputException tooLarge) {
      throw tooLarge;
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      throw GeoJsonGeometry.bad(where, "is damaged, or is not made of points, lines or polygons");
    }
  }
}
