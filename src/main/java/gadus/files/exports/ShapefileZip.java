package gadus.files.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import gadus.builtin.Scratch;
import gadus.files.upload.CoordinateSystem;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.h2gis.functions.io.shp.internal.ShapeType;
import org.h2gis.functions.io.shp.internal.ShapefileWriter;

/** A shapefile for each table, with its styles, the key to its fields and the scenario. */
final class ShapefileZip {
  private ShapefileZip() {}

  static void write(Export export, CoordinateSystem projection, OutputStream out)
      throws IOException {
    try (var zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
      for (FeatureTable table : export.tables()) {
        if (table.features().isEmpty()) {
          continue;
        }
        shapes(table, zip);
        zip.putNextEntry(new ZipEntry(table.name() + ".dbf"));
        OutputStream rows = new BufferedOutputStream(zip, 1 << 16);
        DbaseWriter.write(table, export.digits(), rows);
        rows.flush();
        put(zip, table.name() + ".prj", projection.wkt());
        put(zip, table.name() + ".cpg", "UTF-8");
        List<QgisStyle> styles = export.styles(table, Field::shortName);
        // QGIS applies the style that has the shapefile's name.
        put(zip, table.name() + ".qml", styles.get(0).qml());
        for (QgisStyle style : styles.subList(1, styles.size())) {
          put(zip, "styles/" + table.name() + "_" + style.name() + ".qml", style.qml());
        }
      }
      put(zip, "README.txt", readme(export));
      put(zip, "scenario.json", export.scenario().json());
    }
  }

  private static void shapes(FeatureTable table, ZipOutputStream zip) throws IOException {
    Path shp = Scratch.file(".shp");
    Path shx = Scratch.file(".shx");
    try (FileChannel shapes = FileChannel.open(shp, READ, WRITE);
        FileChannel index = FileChannel.open(shx, READ, WRITE)) {
      var writer = new ShapefileWriter(shapes, index);
      writer.writeHeaders(ShapeType.POLYGON);
      for (Feature feature : table.features()) {
        // Normal form has clockwise shells, as a shapefile needs.
        writer.writeGeometry(feature.geometry().norm());
      }
      // Only now are the count and the extent known.
      writer.writeHeaders(ShapeType.POLYGON);
      writer.close();
      zip.putNextEntry(new ZipEntry(table.name() + ".shp"));
      Files.copy(shp, zip);
      zip.putNextEntry(new ZipEntry(table.name() + ".shx"));
      Files.copy(shx, zip);
    } finally {
      Files.delete(shp);
      Files.delete(shx);
    }
  }

  private static String readme(Export export) {
    List<String> lines = new ArrayList<>(export.about());
    for (FeatureTable table : export.tables()) {
      lines.addAll(List.of("", "Fields of " + table.name() + ".shp, with their names in the API"));
      for (Field f : table.fields()) {
        String unit = f.unit().isEmpty() ? "" : " [" + f.unit() + "]";
        lines.add("  %-10s  %-28s  %s%s".formatted(f.shortName(), f.name(), f.description(), unit));
      }
    }
    return String.join("\r\n", lines) + "\r\n";
  }

  private static void put(ZipOutputStream zip, String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(UTF_8));
  }
}
