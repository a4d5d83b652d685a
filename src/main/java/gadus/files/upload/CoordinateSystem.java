package gadus.files.upload;

import gadus.model.BadInputException;
import gadus.model.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A coordinate system and the way between it and WGS 84. The first coordinate is always easting or
 * longitude, as in every GIS format. WGS 84 itself never loads GeoTools.
 */
public final class CoordinateSystem {
  public static final int WGS84_EPSG = 4326;

  public static final CoordinateSystem WGS84 =
      new CoordinateSystem(
          "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
              + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]",
          null,
          null);

  /** A datum's names, folded, and its Helmert shift to WGS 84. */
  private record Shift(String names, String parameters) {}

  /**
   * The EPSG shifts that apply on and around the shelf. ESRI's .prj files give none, and GeoTools'
   * own choice ignores the place: for ED50 it is made for another part of Europe.
   */
  private static final List<Shift> SHIFTS =
      List.of(
          new Shift(
              "osgb.*36|greatbritain1936", "446.448,-125.157,542.06,0.15,0.247,0.842,-20.489"),
          new Shift("european.*1950$|ed50", "-89.5,-93.8,-123.1,0,0,-0.156,1.2"),
          new Shift("european.*1987|ed87", "-82.981,-99.719,-110.709,-0.1047,0.031,0.0804,-0.3143"),
          new Shift("amersfoort", "565.2369,50.0087,465.658,-0.406857,0.350733,-1.87035,4.0812"),
          new Shift("hauptdreiecksnetz|dhdn", "598.1,73.7,418.2,0.202,0.045,-2.455,6.7"),
          new Shift(
              "tm65|tm75|datumof1965|osni1952", "482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15"),
          new Shift("belge1972", "-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747"),
          new Shift("triangulationfrancaise|^d?ntf", "-168,-60,320,0,0,0,0"),
          new Shift("ngo1948", "278.3,93,474.5,7.889,0.05,-6.61,6.21"),
          new Shift("wgs1972|system1972", "0,0,4.5,0,0,0.554,0.2263"));

  private static final Pattern LIKE_WGS84 =
      Pattern.compile(
          "wgs(19)?84|system1984|etr[sf]|system1989|irenet95|rgf|francais1993|sweref99");
  private static final Pattern DATUM =
      Pattern.compile("DATUM\\s*\\[\\s*\"([^\"]*)\"\\s*,\\s*SPHEROID\\s*\\[[^\\[\\]]*]");
  private static final Pattern WKT2_CODE =
      Pattern.compile("ID\\[\"EPSG\",\\s*(\\d{4,6})[^\\[\\]]*]\\s*]$");
  private static final int LONGEST_WKT = 20_000;
  private static final Map<Integer, CoordinateSystem> BY_EPSG = new ConcurrentHashMap<>();

  private final String wkt;
  private final @Nullable MathTransform toWgs84;
  private final @Nullable String warning;

  private CoordinateSystem(String wkt, @Nullable MathTransform toWgs84, @Nullable String warning) {
    this.wkt = wkt;
    this.toWgs84 = toWgs84;
    this.warning = warning;
  }

  public static CoordinateSystem ofEpsg(int code) {
    return code == WGS84_EPSG ? WGS84 : BY_EPSG.computeIfAbsent(code, CoordinateSystem::decode);
  }

  private static CoordinateSystem decode(int code) {
    try {
      CoordinateReferenceSystem crs = CRS.getHorizontalCRS(CRS.decode("EPSG:" + code, true));
      if (crs instanceof Formattable text) {
        return ofWkt(text.toWKT(0, false), "EPSG:" + code);
      }
    } catch (FactoryException unknown) {
      throw unknownCode(code);
    }
    throw unknownCode(code);
  }

  private static BadInputException unknownCode(int code) {
    return new BadInputException(
        "unknown-crs",
        "EPSG:" + code + " is not a known geographic or projected coordinate system");
  }

  /** From a .prj file or the like, in OGC or ESRI spelling. */
  public static CoordinateSystem ofWkt(String text, String where) {
    String wkt =
        without("AXIS", Text.trim(text.substring(0, Math.min(text.length(), LONGEST_WKT))));
    Matcher code = WKT2_CODE.matcher(wkt);
    if (code.find()) {
      return ofEpsg(Integer.parseInt(code.group(1)));
    }
    // With authority codes GeoTools would look its own datum shift up, which takes seconds.
    String bare = without("AUTHORITY", without("EXTENSION", wkt));
    if (Words.fold(bare).contains("unitgrad")) {
      // ESRI gives the Paris meridian in degrees even where the unit is the grad.
      bare = bare.replaceFirst("(PRIMEM\\[\"Paris\",\\s*)2\\.337\\d*", "$12.5969213");
    }
    Matcher datum = DATUM.matcher(bare);
    if (!datum.find()) {
      throw notUnderstood(where, "it names no datum");
    }
    String name = Words.fold(datum.group(1));
    boolean likeWgs84 = LIKE_WGS84.matcher(name).find();
    if (likeWgs84 && bare.startsWith("GEOGCS")) {
      return new CoordinateSystem(wkt, null, null);
    }
    if (Words.fold(wkt).matches("projcs.*(pseudomercator|webmercator).*")
        && bare.contains("Mercator_1SP")) {
      // GDAL's spelling of Web Mercator reads as the ellipsoidal projection, 20 km away.
      return ofEpsg(3857);
    }
    Optional<Shift> shift =
        SHIFTS.stream().filter(s -> Pattern.compile(s.names).matcher(name).find()).findFirst();
    if (shift.isPresent()) {
      bare =
          DATUM
              .matcher(without("TOWGS84", bare))
              .replaceFirst("$0,TOWGS84[" + shift.get().parameters + "]");
    }
    boolean shifted = !likeWgs84 && bare.contains("TOWGS84");
    String warning =
        likeWgs84 || shifted
            ? null
            : where
                + ": the datum "
                + Words.quote(datum.group(1))
                + " is not known, and was taken as WGS 84";
    return new CoordinateSystem(wkt, transform(bare, shifted, where), warning);
  }

  private static @Nullable MathTransform transform(String wkt, boolean shifted, String where) {
    try {
      CoordinateReferenceSystem crs = CRS.getHorizontalCRS(CRS.parseWKT(wkt));
      if (shifted) {
        return CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, true);
      }
      if (crs instanceof ProjectedCRS projected) {
        return projected.getConversionFromBase().getMathTransform().inverse();
      }
      if (crs instanceof GeographicCRS) {
        return null;
      }
      throw new FactoryException("it is neither geographic nor projected");
    } catch (FactoryException | TransformException | RuntimeException e) {
      throw notUnderstood(where, Words.shorten(String.valueOf(e.getMessage()), 200));
    }
  }

  private static BadInputException notUnderstood(String where, String cause) {
    return new BadInputException(
        "unknown-crs",
        where + ": the coordinate system is not understood (" + cause + "). Give the option epsg");
  }

  private static String without(String keyword, String wkt) {
    return wkt.replaceAll(",\\s*" + keyword + "\\s*\\[[^\\[\\]]*]", "");
  }

  /** OGC well-known text for a .prj file. With a datum shift in it, GDAL would not see its code. */
  public String wkt() {
    return without("TOWGS84", wkt);
  }

  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }

  public boolean isWgs84() {
    return toWgs84 == null;
  }

  /** Only the vertices move, as in GDAL: the edges between them stay straight. */
  public Geometry toWgs84(Geometry geometry, String where) {
    return apply(geometry, false, where + " has positions that its coordinate system cannot hold");
  }

  public Geometry fromWgs84(Geometry geometry) {
    return apply(geometry, true, "The chosen coordinate system does not reach the domain");
  }

  /** In place, on pairs of longitude and latitude. */
  public void fromWgs84(double[] pairs, String where) {
    try {
      if (toWgs84 != null) {
        toWgs84.inverse().transform(pairs, 0, pairs, 0, pairs.length / 2);
      }
    } catch (TransformException e) {
      throw new BadInputException(
          "wrong-crs", where + ": its coordinate system does not reach the domain", e);
    }
  }

  private Geometry apply(Geometry geometry, boolean inverse, String failure) {
    try {
      return toWgs84 == null
          ? geometry
          : JTS.transform(geometry, inverse ? toWgs84.inverse() : toWgs84);
    } catch (TransformException | IllegalArgumentException | AssertionError e) {
      // GeoTools asserts a round trip, so with assertions on it fails that way far from the origin.
      throw new BadInputException("wrong-crs", failure + ". Check the EPSG code", e);
    }
  }
}
