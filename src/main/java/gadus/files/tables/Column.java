package gadus.files.tables;

import com.google.common.base.Splitter;
import gadus.files.upload.ImportOptions;
import gadus.model.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A role that a table's column can play, and the headers that mean it, the most exact first. */
public final class Column {
  public static final Column YEAR =
      new Column("year", "Year, yr, jaar, jahr, år, année, CEyear, CLyear");
  public static final Column QUARTER =
      new Column("quarter", "Quarter, qtr, q, CEquarter, CLquarter");
  public static final Column MONTH = new Column("month", "Month, CEmonth, CLmonth, month landed");
  public static final Column DATE =
      new Column(
          "date", "Date, Time Range, catch date, LE_CDAT, landing date, year month, period, time");
  public static final Column COUNTRY =
      new Column(
          "country",
          "vessel flag country, CEvesselFlagCountry, CLvesselFlagCountry, flag country, Country,"
              + " country code, flag, vessel nationality, nationality, nation, member state, MS");
  public static final Column RECTANGLE =
      new Column(
          "rectangle",
          "ICES rectangle, ICESrect, StatRec, ICESNAME, rect, ICES square, statistical rectangle,"
              + " ICES statistical rectangle, stat rect, ICES rec, LE_RECT, stat_rc,"
              + " CEstatisticalRectangle, CLstatisticalRectangle");
  public static final Column LON =
      new Column(
          "lon",
          "Longitude, long, lng, rectangle_lon, ShootLong, ShootLongitude, ShootLon, cell_ll_lon, SI_LONG");
  public static final Column LAT =
      new Column("lat", "Latitude, rectangle_lat, ShootLat, ShootLatitude, cell_ll_lat, SI_LATI");
  public static final Column C_SQUARE =
      new Column("c_square", "c_square, c_squar, csquares, csq, cscode");

  /** The size of the cell whose centre an FDI table gives. */
  public static final Column CELL_SIZE = new Column("cell_size", "rectangle_type");

  public static final Column UNIT = new Column("unit", "Unit, units, effort unit");

  private final String role;
  private final String usualHeader;
  private final List<String> foldedHeaders;
  private final Predicate<Heading> fits;

  /** The role is the name that the user maps a header to, and is itself a header that means it. */
  public Column(String role, String headers) {
    this(role, headers, heading -> !heading.unit().contains("%"));
  }

  /** A column of the right name plays the role only if it fits, as by its unit. */
  public Column(String role, String headers, Predicate<Heading> fits) {
    List<String> names = Splitter.on(", ").splitToList(headers);
    this.role = role;
    this.fits = fits;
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

  /** The header that the user chose for this role. An empty one chooses none. */
  Optional<String> chosen(ImportOptions options) {
    return options.pairs("column").stream()
        .filter(pair -> pair.getKey().equalsIgnoreCase(role))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** The header that the user chose for this role, else every header that means it. */
  public List<String> foldedHeaders(ImportOptions options) {
    return chosen(options).map(name -> List.of(Words.fold(name))).orElse(foldedHeaders);
  }

  /** How well a heading means this role: the lower the more exact, and negative for not at all. */
  int rank(Heading heading, ImportOptions options) {
    Optional<String> chosen = chosen(options);
    if (chosen.isPresent() && chosen.get().equalsIgnoreCase(heading.name())) {
      return chosen.get().isEmpty() ? -1 : 0;
    }
    List<String> names = foldedHeaders(options);
    int whole = names.indexOf(heading.folded());
    int bare = names.indexOf(heading.bare());
    int core = names.indexOf(heading.core());
    if (Math.max(whole, Math.max(bare, core)) < 0
        || heading.folded().isEmpty()
        || (chosen.isEmpty() && !fits.test(heading))) {
      return -1;
    }
    if (whole >= 0 && (bare < 0 || whole <= bare)) {
      return 1 + 2 * whole;
    }
    return bare >= 0 ? 2 + 2 * bare : 1 + 2 * names.size() + core;
  }
}
