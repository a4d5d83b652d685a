package gadus.files.areas;

import gadus.files.upload.InputFile;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Formats that may hold areas and are not read, so that a message can name them. */
final class OtherFormats {
  private static final Map<String, String> BY_EXTENSION =
      Map.ofEntries(
          Map.entry("gdbtable", "an Esri file geodatabase"),
          Map.entry("mdb", "an Esri personal geodatabase"),
          Map.entry("tab", "a MapInfo table"),
          Map.entry("mif", "a MapInfo interchange file"),
          Map.entry("dxf", "a CAD drawing"),
          Map.entry("dwg", "a CAD drawing"),
          Map.entry("fgb", "FlatGeobuf"),
          Map.entry("parquet", "GeoParquet"),
          Map.entry("topojson", "TopoJSON"));

  private OtherFormats() {}

  /** A geodatabase is a folder of many files, which is named once. */
  static String nameOf(InputFile file) {
    int folder = file.name().toLowerCase(Locale.ROOT).lastIndexOf(".gdb/");
    return folder < 0 ? file.name() : file.name().substring(0, folder + ".gdb".length());
  }

  /** What the file is and how to convert it; empty for any other file. */
  static Optional<String> advice(InputFile file) {
    String name = nameOf(file);
    return Optional.ofNullable(
            BY_EXTENSION.get(name.equals(file.name()) ? file.extension() : "gdbtable"))
        .map(
            format ->
                "%s is %s, which Gadus cannot read. Open it in QGIS and export it as a GeoPackage, or run: ogr2ogr areas.gpkg %s"
                    .formatted(name, format, name.substring(name.lastIndexOf('/') + 1)));
  }
}
