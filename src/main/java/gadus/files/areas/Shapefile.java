package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import gadus.files.tables.DbaseTable;
import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.model.Limits;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a .shp and its siblings. H2GIS's driver is not used for this: it needs the .shx, trusts
 * ring direction, and allocates whatever count a damaged file states.
 */
public final class Shapefile {
  static final List<String> SIBLINGS =
      List.of("shx", "dbf", "prj", "cpg", "cst", "sbn", "sbx", "qix", "qpj", "qmd", "qml", "lyr");

  private static final int HEADER_BYTES = 100;
  private static final int BOX_BYTES = 32;

  private Shapefile() {}

  static FeatureLayer read(InputFile shp, List<InputFile> files, ImportOptions options, Tally tally)
      throws IOException {
    Optional<InputFile> prj = shp.sibling(files, "prj");
    String wkt = prj.isEmpty() ? "" : Text.start(prj.get(), StandardCharsets.UTF_8, 1 << 16);
    var layer =
        new FeatureLayer(
            shp.name(),
            shp.stem(),
            () -> prj.filter(f -> !wkt.isBlank()).map(f -> CoordinateSystem.ofWkt(wkt, f.name())));
    List<List<String>> table = attributes(shp, files, options, tally);
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(shp.path())))) {
      ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
      if (header.limit() < HEADER_BYTES || header.getInt(0) != 9994) {
        throw new IOException("it has no shapefile header");
      }
      long left = 2L * header.getInt(24) - HEADER_BYTES;
      for (int record = 1; left > 0; record++) {
        in.readInt();
        long bytes = 2L * in.readInt();
        left -= bytes + 8;
        if (bytes < 4 || left < 0) {
          throw new IOException("record " + record + " has an impossible length");
        }
        // With Z and M a vertex takes 32 bytes.
        Limits.check(bytes / 32, Limits.VERTICES_PER_AREA, layer.next(), "vertices", "Simplify it");
        ByteBuffer content = ByteBuffer.wrap(in.readNBytes((int) bytes));
        Geometry shape = shape(content.order(ByteOrder.LITTLE_ENDIAN), layer.next());
        List<String> cells = record < table.size() ? table.get(record) : List.of("");
        boolean deleted = cells.isEmpty() && !table.get(0).isEmpty();
        layer.add(
            layer.next(),
            deleted ? GEOMETRY.createPolygon() : shape,
            record < table.size() ? byName(table.get(0), cells) : Map.of());
      }
    } catch (IOException | BufferUnderflowException | IllegalArgumentException e) {
      throw shp.unreadable("a shapefile", e);
    }
    if (!table.isEmpty() && table.size() - 1 != layer.features().size()) {
      throw shp.problem(
          "unreadable-file",
          "it has %d shapes and its .dbf %d records, so they are not of one shapefile"
              .formatted(layer.features().size(), table.size() - 1));
    }
    return layer;
  }

  static Map<String, String> byName(List<String> names, List<String> cells) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(names.size(), cells.size()); i++) {
      attributes.put(names.get(i), cells.get(i));
    }
    return attributes;
  }

  /** The header, then a row for each shape; nothing when there is no .dbf. */
  private static List<List<String>> attributes(
      InputFile shp, List<InputFile> files, ImportOptions options, Tally tally) throws IOException {
    Optional<InputFile> dbf = shp.sibling(files, "dbf");
    List<List<String>> rows = new ArrayList<>();
    if (dbf.isEmpty()) {
      tally.warn(shp.name() + " came without its .dbf, so its areas have no names or attributes");
      return rows;
    }
    Optional<InputFile> cpg = shp.sibling(files, "cpg").or(() -> shp.sibling(files, "cst"));
    String page = cpg.isEmpty() ? "" : Text.start(cpg.get(), StandardCharsets.UTF_8, 40);
    long[] cellCount = {0};
    new DbaseTable(dbf.get(), options.encoding().or(() -> codePage(page)))
        .scan(
            (line, cells) -> {
              cellCount[0] += cells.size();
              Limits.check(line, Limits.FEATURES, shp.name(), "features", "Split it");
              Limits.check(
                  cellCount[0], Limits.VERTICES, shp.name(), "attribute values", "Split it");
              return rows.add(cells);
            });
    return rows;
  }

  /** UTF-8 needs no declaring, and files that declare it falsely are common. */
  private static Optional<Charset> codePage(String cpg) {
    String name =
        cpg.strip()
            .replaceFirst("(?i)^(ANSI |OEM )?(\\d{3,4})$", "cp$2")
            .replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1");
    return name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name)
        ? Optional.of(Charset.forName(name)).filter(c -> !c.equals(StandardCharsets.UTF_8))
        : Optional.empty();
  }

  /** Z and M values follow the x and y of all the points, so they are simply not reached. */
  private static Geometry shape(ByteBuffer record, String where) throws IOException {
    int type = record.getInt();
    return switch (type) {
      case 0 -> GEOMETRY.createPolygon();
      case 1, 11, 21 -> GEOMETRY.createPoint(points(record, 1)[0]);
      case 8, 18, 28 -> {
        record.position(record.position() + BOX_BYTES);
        yield GEOMETRY.createMultiPointFromCoords(points(record, record.getInt()));
      }
      case 3, 13, 23 ->
          GEOMETRY.buildGeometry(parts(record).stream().map(GEOMETRY::createLineString).toList());
      case 5, 15, 25 -> Rings.nest(parts(record), where);
      default -> throw new IOException("shape type " + type + " is not a point, line or polygon");
    };
  }

  private static List<Coordinate[]> parts(ByteBuffer record) throws IOException {
    record.position(record.position() + BOX_BYTES);
    int partCount = record.getInt();
    int pointCount = record.getInt();
    if (partCount < 0 || partCount > record.remaining() / 4) {
      throw new IOException("a shape states more parts than it has");
    }
    int[] starts = new int[partCount + 1];
    for (int i = 0; i < partCount; i++) {
      starts[i] = record.getInt();
    }
    starts[partCount] = pointCount;
    Coordinate[] points = points(record, pointCount);
    List<Coordinate[]> parts = new ArrayList<>();
    for (int i = 0; i < partCount; i++) {
      if (starts[i] < 0 || starts[i] > starts[i + 1] || starts[i + 1] > pointCount) {
        throw new IOException("a shape's parts are out of order");
      }
      parts.add(Arrays.copyOfRange(points, starts[i], starts[i + 1]));
    }
    return parts;
  }

  private static Coordinate[] points(ByteBuffer record, int count) throws IOException {
    if (count < 0 || count > record.remaining() / 16) {
      throw new IOException("a shape states more points than it has");
    }
    Coordinate[] points = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      points[i] = new Coordinate(record.getDouble(), record.getDouble());
      if (!points[i].isValid()) {
        throw new IOException("a position is not a number");
      }
    }
    return points;
  }
}
