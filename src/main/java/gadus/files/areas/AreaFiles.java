package gadus.files.areas;

import gadus.files.tables.Table;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.files.upload.Unpacked;
import gadus.model.BadInputException;
import gadus.model.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/** Tells an area file's format from its content, and reads its layers. */
final class AreaFiles {
  private static final List<String> DOCUMENTS = List.of("html", "htm", "xml", "md", "rtf", "sld");

  private AreaFiles() {}

  /** No layers for a shapefile's sibling, nor for a note that came along in a zip. */
  static List<FeatureLayer> read(
      InputFile file, Unpacked source, ImportOptions options, Tally tally) {
    boolean document = source.cameInZip(file) && DOCUMENTS.contains(file.extension());
    if (Shapefile.SIBLINGS.contains(file.extension())
        || document
        || file.name().endsWith(".shp.xml")) {
      return List.of();
    }
    try {
      byte[] head = Text.head(file, 16);
      if (file.extension().equals("shp") || Text.startsWith(head, 0, 0, 0x27, 0x0A)) {
        return List.of(Shapefile.read(file, source.files(), options, tally));
      }
      if (Text.startsWith(head, 'S', 'Q', 'L', 'i', 't', 'e')) {
        return GeoPackageFile.read(file);
      }
      List<FeatureLayer> layers =
          source.isWorkbook(file)
              ? tables(file, source, options, tally)
              : text(file, source, options, tally);
      if (layers.isEmpty() && !source.cameInZip(file)) {
        throw unknownFormat(file.name());
      }
      return layers;
    } catch (IOException e) {
      throw file.unreadable("an area file", e);
    }
  }

  private static List<FeatureLayer> text(
      InputFile file, Unpacked source, ImportOptions options, Tally tally) throws IOException {
    Optional<Charset> charset = Text.charset(file, options);
    if (charset.isEmpty()) {
      return List.of();
    }
    Limits.check(
        Files.size(file.path()),
        Limits.AREA_TEXT_BYTES,
        file.name(),
        "bytes",
        "Save it as a GeoPackage");
    String start = Text.trim(Text.start(file, charset.get(), 4096));
    if (start.matches("(?s)(\\[\\s*)?\\{.*")) {
      boolean beside = source.cameInZip(file) && file.extension().equals("json");
      return beside && !start.matches("(?s)\\{\\s*\"type\".*|.*\"Feature(Collection)?\".*")
          ? List.of()
          : List.of(GeoJsonFile.read(file, charset.get()));
    }
    if (start.startsWith("<")) {
      return start.contains("kml") || start.contains("<Placemark") || file.extension().equals("kml")
          ? List.of(KmlFile.read(file, charset.get()))
          : List.of();
    }
    // Prose beside real layers may quote positions, and must not become an area.
    if (source.cameInZip(file)
        && source.files().stream()
            .anyMatch(other -> other.extension().matches("shp|gpkg|kml|geojson"))
        && !file.extension().matches("csv|tsv|wkt")) {
      return List.of();
    }
    String text = Text.start(file, charset.get(), Integer.MAX_VALUE);
    if (AreaText.isWkt(start)) {
      return List.of(AreaText.readWkt(file, Text.trim(text)));
    }
    List<FeatureLayer> layers = tables(file, source, options, tally);
    return layers.isEmpty()
        ? AreaText.readList(file, text, options, tally).stream().toList()
        : layers;
  }

  private static List<FeatureLayer> tables(
      InputFile file, Unpacked source, ImportOptions options, Tally tally) {
    return Table.in(file, source, AreaTable.COLUMNS, options).stream()
        .flatMap(table -> AreaTable.read(table, tally).stream())
        .toList();
  }

  static BadInputException unknownFormat(String name) {
    return new BadInputException(
        "unknown-format",
        name
            + ": found no areas. Give a shapefile with its .shp, GeoJSON, KML, KMZ, a GeoPackage, WKT,"
            + " a table with a WKT, rectangle, or latitude and longitude column, or a list of corners or rectangles");
  }
}
