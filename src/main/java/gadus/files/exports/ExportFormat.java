package gadus.files.exports;

import gadus.files.upload.CoordinateSystem;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.scenario.results.Field;
import gadus.scenario.results.GeoJson;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The formats of an export. */
public enum ExportFormat {
  SHAPEFILE("zip", "application/zip"),
  GPKG("gpkg", "application/geopackage+sqlite3"),
  GEOJSON("geojson", "application/geo+json"),
  CSV("csv", "text/csv; charset=utf-8"),
  XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private final String extension;
  private final String mediaType;

  ExportFormat(String extension, String mediaType) {
    this.extension = extension;
    this.mediaType = mediaType;
  }

  /** The name in the export route. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Without the dot. */
  public String extension() {
    return extension;
  }

  public String mediaType() {
    return mediaType;
  }

  public static ExportFormat parse(String key) {
    return find(
        key, Arrays.stream(values()).map(ExportFormat::key).toList(), "is not an export format");
  }

  public static ExportFormat ofFileName(String name) {
    return find(
        name.substring(name.lastIndexOf('.') + 1),
        Arrays.stream(values()).map(ExportFormat::extension).toList(),
        "is not the extension of an export (a shapefile comes as a zip)");
  }

  private static ExportFormat find(String text, List<String> names, String cause) {
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          "unknown-format", "'" + text + "' " + cause + ": use " + String.join(", ", names));
    }
    return values()[index];
  }

  boolean holdsManyTables() {
    return this != GEOJSON && this != CSV;
  }

  boolean holdsStyles() {
    return this == SHAPEFILE || this == GPKG;
  }

  /** Leaves the stream open. */
  void write(Export export, int epsg, OutputStream out) throws IOException {
    Export projected = export.projected(epsg);
    switch (this) {
      case SHAPEFILE -> ShapefileZip.write(projected, CoordinateSystem.ofEpsg(epsg), out);
      case GPKG -> GeoPackage.write(projected, epsg, out);
      case GEOJSON -> geoJson(projected, epsg, out);
      case CSV ->
          Spreadsheets.csv(
              Columns.append(
                  projected.tables().get(0),
                  Field.text("provenance", "What gave the figures"),
                  export.provenance().text()),
              out);
      case XLSX -> Spreadsheets.xlsx(projected, out);
    }
  }

  private static void geoJson(Export export, int epsg, OutputStream out) throws IOException {
    Map<String, String> members = new TreeMap<>();
    members.put("credits", Json.MAPPER.writeValueAsString(export.credits()));
    members.put("provenance", Json.text(export.provenance()));
    if (epsg != CoordinateSystem.WGS84_EPSG) {
      members.put(
          "crs",
          "{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::" + epsg + "\"}}");
    }
    GeoJson.write(export.tables().get(0), members, out);
  }
}
