package gadus.files.tables;

import com.google.common.base.Splitter;
import gadus.files.upload.ImportOptions;
import gadus.model.Words;
import java.util.List;
import java.util.stream.Stream;

/** A role that a table's column can play, and the headers that mean it, the likeliest first. */
public final class Column {
  public static final Column YEAR = new Column("year", "Year, yr, jaar, jahr, år, année");
  public static final Column QUARTER = new Column("quarter", "Quarter, qtr, q");
  public static final Column MONTH = new Column("month", "Month");
  public static final Column COUNTRY =
      new Column("country", "Country, country code, flag, nation, MS");
  public static final Column RECTANGLE =
      new Column(
          "rectangle",
          "ICES rectangle, ICESrect, StatRec, ICESNAME, rect, ICES square, statistical rectangle,"
              + " ICES statistical rectangle, stat rect, ICES rec, LE_RECT, stat_rc");
  public static final Column LON =
      new Column("lon", "Longitude, long, lng, rectangle_lon, ShootLong, ShootLongitude");
  public static final Column LAT =
      new Column("lat", "Latitude, rectangle_lat, ShootLat, ShootLatitude");
  public static final Column UNIT = new Column("unit", "Unit, units, effort unit");

  private final String role;
  private final String usualHeader;
  private final List<String> foldedHeaders;

  /** The role is the name that the user maps a header to, and is itself a header that means it. */
  public Column(String role, String headers) {
    List<String> names = Splitter.on(", ").splitToList(headers);
    this.role = role;
    usualHeader = names.get(0);
    foldedHeaders =
        Stream.concat(names.stream(), Stream.of(role)).map(Words::fold).distinct().toList();
  }

  public String role() {
    return role;
  }

  String usualHeader() {
    return usualHeader;
  }

  /** The header that the user chose for this role, else every header that means it. */
  public List<String> foldedHeaders(ImportOptions options) {
    return options.pairs("column").stream()
        .filter(pair -> pair.getKey().equalsIgnoreCase(role))
        .findFirst()
        .map(pair -> List.of(Words.fold(pair.getValue())))
        .orElse(foldedHeaders);
  }
}
