package gadus.files.areas;

import gadus.files.tables.Table;
import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.files.upload.Unpacked;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells each file's format from its content. A file gives layers, or is named in the report. */
final class AreaFiles {
  private static final List<String> DOCUMENTS =
      List.of("html", "htm", "md", "rtf", "sld", "xsd", "gfs");
  private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z][\\w.-]*)");

  private final Unpacked source;
  private final ImportOptions options;
  private final Tally tally;

  private AreaFiles(Unpacked source, ImportOptions options, Tally tally) {
    this.source = source;
    this.options = options;
    this.tally = tally;
  }

  /**
   * Gives every layer of every file, and refuses an import that has none.
   *
   * @param names what the user gave, for that message
   */
  static void read(
      Unpacked source,
      String names,
      ImportOptions options,
      Tally tally,
      Consumer<FeatureLayer> to) {
    var files = new AreaFiles(source, options, tally);
    Set<String> otherFormats = new LinkedHashSet<>();
    List<InputFile> read = new ArrayList<>();
    List<InputFile> left = new ArrayList<>();
    for (InputFile file : source.files()) {
      Optional<String> advice = OtherFormats.advice(file);
      // A table that is parted by tabs may also be called .tab.
      if (advice.isPresent() && !files.isTabbedText(file)) {
        otherFormats.add(advice.get());
      } else {
        List<FeatureLayer> layers = files.layers(file);
        layers.forEach(to);
        (layers.isEmpty() ? left : read).add(file);
      }
    }
    if (read.isEmpty()) {
      throw otherFormats.isEmpty()
          ? unknownFormat(names)
          : new BadInputException("unknown-format", otherFormats.iterator().next());
    }
    otherFormats.forEach(advice -> tally.warn(advice + ". Its areas were left out"));
    left.stream()
        .filter(file -> read.stream().noneMatch(main -> files.belongsTo(file, main)))
        .forEach(file -> tally.unused("Files", file.name()));
  }

  private boolean isTabbedText(InputFile file) {
    try {
      return file.extension().equals("tab") && !Text.startsWith(Text.head(file, 1), '!');
    } catch (IOException e) {
      throw file.unreadable("an area file", e);
    }
  }

  private static boolean isSibling(InputFile file) {
    return Shapefile.SIBLINGS.contains(file.extension()) || file.name().endsWith(".shp.xml");
  }

  private boolean belongsTo(InputFile file, InputFile main) {
    boolean part =
        main.extension().equals("shp")
            ? isSibling(file)
            : file.extension().equals("prj") && main.extension().matches("csv|tsv|txt|wkt|xlsx");
    return part
        && (file.name().equalsIgnoreCase(main.name() + ".xml")
            || main.sibling(List.of(file), file.extension()).isPresent());
  }

  /** None for a shapefile's sibling, nor for a note that came along in a zip. */
  private List<FeatureLayer> layers(InputFile file) {
    if (isSibling(file) || (source.files().size() > 1 && DOCUMENTS.contains(file.extension()))) {
      return List.of();
    }
    try {
      byte[] head = Text.head(file, 16);
      if (file.extension().equals("shp") || Text.startsWith(head, 0, 0, 0x27, 0x0A)) {
        return List.of(Shapefile.read(file, source.files(), options, tally));
      }
      if (Text.startsWith(head, 'S', 'Q', 'L', 'i', 't', 'e')) {
        return GeoPackageFile.read(file, tally);
      }
      List<FeatureLayer> layers = source.isWorkbook(file) ? tables(file) : text(file);
      if (layers.isEmpty() && !source.cameInZip(file)) {
        throw unknownFormat(file.name());
      }
      return layers;
    } catch (IOException e) {
      throw file.unreadable("an area file", e);
    }
  }

  private List<FeatureLayer> text(InputFile file) throws IOException {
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
      return beside
              && !start.matches(
                  "(?s)\\{\\s*\"type\".*|.*\"(Feature|FeatureCollection|esriGeometry\\w+|rings)\".*")
          ? List.of()
          : List.of(GeoJsonFile.read(file, charset.get(), tally));
    }
    if (start.startsWith("<")) {
      return xml(file, charset.get(), start);
    }
    // Prose beside real layers may quote positions, and must not become an area.
    if (source.cameInZip(file)
        && source.files().stream()
            .anyMatch(other -> other.extension().matches("shp|gpkg|kml|geojson|gml|gpx|gdbtable"))
        && !file.extension().matches("csv|tsv|wkt")) {
      return List.of();
    }
    String text = Text.start(file, charset.get(), Integer.MAX_VALUE);
    if (AreaText.isWkt(start)) {
      return List.of(AreaText.readWkt(file, Text.trim(text), projectionBeside(file)));
    }
    List<FeatureLayer> layers = tables(file);
    return layers.isEmpty() ? AreaList.read(file, text, options, tally).stream().toList() : layers;
  }

  private List<FeatureLayer> xml(InputFile file, Charset charset, String start) throws IOException {
    Matcher tag = ROOT.matcher(start.replaceAll("(?s)<!--.*?-->", ""));
    String root = tag.find() ? tag.group(1) : "";
    if (root.equals("gpx")) {
      return List.of(GpxFile.read(file, XmlElement.read(file, charset, "GPX"), options));
    }
    if (root.matches("(?i)kml|Document|Folder|Placemark") || file.extension().equals("kml")) {
      return List.of(KmlFile.read(file, charset, tally));
    }
    if (file.extension().equals("gml")
        || root.matches("\\w*FeatureCollection|SpatialDataSet|Polygon|Multi(Surface|Polygon)")) {
      return GmlFile.read(file, XmlElement.read(file, charset, "GML"), tally);
    }
    if (!source.cameInZip(file) && root.matches("(?i)html|\\w*ExceptionReport")) {
      throw file.problem(
          "unknown-format",
          "this is a web page or a server's error message, and no areas. Download it again");
    }
    return start.contains("<Placemark") ? List.of(KmlFile.read(file, charset, tally)) : List.of();
  }

  private List<FeatureLayer> tables(InputFile file) throws IOException {
    List<FeatureLayer> layers = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (Table table : Table.in(file, source, AreaTable.COLUMNS, options)) {
      AreaTable.read(table, projectionBeside(file), tally)
          .ifPresentOrElse(layers::add, () -> left.add(table.name()));
    }
    if (!layers.isEmpty()) {
      left.forEach(sheet -> tally.unused("Sheets", sheet));
    }
    return layers;
  }

  private Supplier<Optional<CoordinateSystem>> projectionBeside(InputFile file) throws IOException {
    Optional<InputFile> prj = file.sibling(source.files(), "prj");
    String wkt = prj.isEmpty() ? "" : Text.start(prj.get(), StandardCharsets.UTF_8, 1 << 16);
    // A shapefile's attributes may be beside it as a table, whose positions are in degrees.
    boolean own = !wkt.isBlank() && file.sibling(source.files(), "shp").isEmpty();
    return () -> prj.filter(f -> own).map(f -> CoordinateSystem.ofWkt(wkt, f.name()));
  }

  static void warnOfPartialDownload(InputFile file, int features, Tally tally) {
    tally.warn(
        "%s is a partial download: the server stopped after %s of its features. Fetch the rest, or ask for a smaller region"
            .formatted(file.name(), Words.count(features)));
  }

  private static BadInputException unknownFormat(String name) {
    return new BadInputException(
        "unknown-format",
        name
            + ": found no areas. Give a shapefile with its .shp, GeoJSON, Esri JSON, KML, KMZ, GML, GPX, a GeoPackage, WKT,"
            + " a table with a WKT, rectangle, or latitude and longitude column, or a list of corners or rectangles");
  }
}
