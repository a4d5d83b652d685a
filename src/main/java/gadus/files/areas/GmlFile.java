package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.InputFile;
import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.json.GeoJsonGeometry;
import gadus.model.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads the features of GML 2 and 3, as a GIS or a WFS writes them, without their schema. JTS reads
 * only GML 2's geometries, and the GeoTools build that Gadus has lacks its GML module.
 */
final class GmlFile {
  private static final String SURFACES = "Polygon|PolygonPatch|Rectangle|Triangle";
  private static final String SHAPES = SURFACES + "|Point|LineString|Curve|LinearRing";
  private static final String GEOMETRIES = SHAPES + "|Surface|(Multi|Composite)\\w+";
  private static final String SEGMENTS =
      "LinearRing|LineString|\\w+Segment|Arc\\w*|Circle\\w*|\\w*Spline|Bezier|Clothoid|Geodesic\\w*";
  private static final Pattern EPSG = Pattern.compile("(?i)EPSG.*?(\\d{4,6})$");
  private static final Splitter NUMBERS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final String where;
  private final boolean northFirst;
  private final int dimension;

  private GmlFile(String where, boolean northFirst, int dimension) {
    this.where = where;
    this.northFirst = northFirst;
    this.dimension = dimension;
  }

  /** A layer for each kind of feature and coordinate system. */
  static List<FeatureLayer> read(InputFile file, XmlElement root, Tally tally) {
    List<XmlElement> features = new ArrayList<>();
    gather(root, features);
    if (features.isEmpty() && root.find(GEOMETRIES).findAny().isPresent()) {
      features.add(root);
    }
    String common = inherited(root, "srsName");
    Map<List<String>, FeatureLayer> layers = new LinkedHashMap<>();
    Map<String, Boolean> northFirst = new LinkedHashMap<>();
    for (XmlElement feature : features) {
      List<XmlElement> shapes = geometry(feature, file, tally);
      String srs =
          shapes.stream()
              .map(g -> inherited(g, "srsName"))
              .filter(s -> !s.isEmpty())
              .findFirst()
              .orElse(common);
      FeatureLayer layer =
          layers.computeIfAbsent(
              List.of(feature.name(), srs),
              key -> new FeatureLayer(file.name(), file.stem(), () -> projection(srs, file)));
      List<Geometry> parts = new ArrayList<>();
      for (XmlElement shape : shapes) {
        var gml =
            new GmlFile(
                layer.next(),
                northFirst.computeIfAbsent(srs, GmlFile::isNorthFirst),
                inherited(shape, "srsDimension").equals("3") ? 3 : 2);
        shape.find(SHAPES).map(gml::shape).forEach(parts::add);
      }
      Map<String, String> attributes = new LinkedHashMap<>();
      feature.children().forEach(property -> addAttributes(property, property.name(), attributes));
      layer.add(layer.next(), GEOMETRY.buildGeometry(parts), attributes);
    }
    if (root.find("truncatedResponse").findAny().isPresent()
        || !root.attribute("next").isEmpty()
        || Numbers.plain(root.attribute("numberMatched")) > features.size()) {
      AreaFiles.warnOfPartialDownload(file, features.size(), tally);
    }
    return List.copyOf(layers.values());
  }

  private static void gather(XmlElement collection, List<XmlElement> features) {
    for (XmlElement member : collection.find("featureMembers?|member").toList()) {
      for (XmlElement feature : member.children()) {
        if (feature.name().endsWith("FeatureCollection")) {
          gather(feature, features);
        } else {
          features.add(feature);
        }
      }
    }
  }

  /** Of several geometry properties, such as an outline and a label's place, the first surface. */
  private static List<XmlElement> geometry(XmlElement feature, InputFile file, Tally tally) {
    if (feature.name().matches(GEOMETRIES)) {
      return List.of(feature);
    }
    List<XmlElement> properties =
        feature.children().stream().filter(p -> p.find(GEOMETRIES).findAny().isPresent()).toList();
    Optional<XmlElement> chosen =
        properties.stream()
            .filter(property -> property.find(SURFACES).findAny().isPresent())
            .findFirst()
            .or(() -> properties.stream().findFirst());
    String name = chosen.map(XmlElement::name).orElse("");
    properties.stream()
        .filter(other -> !other.name().equals(name))
        .forEach(other -> tally.unused("Geometries", file.name() + ", " + other.name()));
    return properties.stream()
        .filter(property -> property.name().equals(name))
        .flatMap(property -> property.find(GEOMETRIES))
        .toList();
  }

  /** A nested value, as INSPIRE has them, goes under its property's name. */
  private static void addAttributes(XmlElement element, String key, Map<String, String> to) {
    if (element.name().matches(GEOMETRIES + "|boundedBy")) {
      return;
    }
    if (!element.text().isEmpty()) {
      if (element.name().equals("text")) {
        to.put(key, element.text());
      }
      to.putIfAbsent(key, element.text());
    }
    element.children().forEach(child -> addAttributes(child, key, to));
  }

  /** An attribute of the element, or else of the first element within it that has it. */
  private static String inherited(XmlElement element, String attribute) {
    String value = element.attribute(attribute);
    for (int i = 0; value.isEmpty() && i < element.children().size(); i++) {
      value = inherited(element.children().get(i), attribute);
    }
    return value;
  }

  private static Optional<CoordinateSystem> projection(String srs, InputFile file) {
    if (srs.isEmpty() || srs.endsWith("CRS84")) {
      return srs.isEmpty() ? Optional.empty() : Optional.of(CoordinateSystem.WGS84);
    }
    Matcher code = EPSG.matcher(Words.shorten(srs, 200));
    if (!code.find()) {
      throw file.problem("unknown-crs", "its srsName names no EPSG code. Give the option epsg");
    }
    return Optional.of(CoordinateSystem.ofEpsg(Integer.parseInt(code.group(1))));
  }

  /** The long names promise EPSG's own order of axes. "EPSG:4326" is by custom longitude first. */
  private static boolean isNorthFirst(String srs) {
    Matcher code = EPSG.matcher(Words.shorten(srs, 200));
    if (!code.find() || !(srs.startsWith("urn:") || srs.contains("/def/crs/"))) {
      return false;
    }
    try {
      return code.group(1).matches("4326|4258")
          || CRS.getAxisOrder(CRS.decode("urn:ogc:def:crs:EPSG::" + code.group(1)))
              == CRS.AxisOrder.NORTH_EAST;
    } catch (FactoryException unknown) {
      return false;
    }
  }

  private Geometry shape(XmlElement shape) {
    try {
      if (shape.name().matches(SURFACES)) {
        return Rings.polygon(
            shape
                .find("exterior|outerBoundaryIs|interior|innerBoundaryIs")
                .map(this::line)
                .toList());
      }
      return switch (shape.name()) {
        case "Point" -> GEOMETRY.createMultiPointFromCoords(positions(shape));
        case "LinearRing" -> GEOMETRY.createPolygon(Rings.closed(line(shape)));
        default -> GEOMETRY.createLineString(line(shape));
      };
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw GeoJsonGeometry.bad(where, "has a " + shape.name() + " with too few positions");
    }
  }

  private Coordinate[] line(XmlElement parent) {
    if (!inherited(parent, "href").isEmpty()) {
      throw GeoJsonGeometry.bad(
          where, "takes an edge from another feature by a link. Save it as a GeoPackage in a GIS");
    }
    return parent
        .find(SEGMENTS)
        .map(this::segment)
        .flatMap(Arrays::stream)
        .toArray(Coordinate[]::new);
  }

  private Coordinate[] segment(XmlElement segment) {
    return switch (segment.name()) {
      case "Arc", "ArcString" -> Curves.arcs(positions(segment), where);
      case "Circle" -> Curves.circle(positions(segment), where);
      case "LinearRing", "LineString", "LineStringSegment" -> positions(segment);
      default ->
          throw GeoJsonGeometry.bad(
              where,
              "has a curve of the kind "
                  + Words.quote(segment.name())
                  + ". Convert curves to straight segments in a GIS");
    };
  }

  private Coordinate[] positions(XmlElement parent) {
    List<Coordinate> positions = new ArrayList<>();
    for (XmlElement list : parent.find("posList|pos|coordinates|coord").toList()) {
      List<String> numbers = NUMBERS.splitToList(list.text());
      switch (list.name()) {
        case "posList" -> {
          for (int i = 0; i < numbers.size(); i += dimension) {
            positions.add(position(numbers.subList(i, Math.min(numbers.size(), i + dimension))));
          }
        }
        case "pos" -> positions.add(position(numbers));
        case "coord" ->
            positions.add(position(list.children().stream().map(XmlElement::text).toList()));
        default ->
            numbers.forEach(tuple -> positions.add(position(Splitter.on(',').splitToList(tuple))));
      }
    }
    return positions.toArray(Coordinate[]::new);
  }

  private Coordinate position(List<String> numbers) {
    double first = numbers.isEmpty() ? Double.NaN : Numbers.plain(numbers.get(0));
    double second = numbers.size() < 2 ? Double.NaN : Numbers.plain(numbers.get(1));
    if (Double.isNaN(first + second) || numbers.size() > 3) {
      throw GeoJsonGeometry.bad(
          where,
          "has the position "
              + Words.quote(String.join(" ", numbers))
              + ", which is not two numbers");
    }
    return northFirst ? new Coordinate(second, first) : new Coordinate(first, second);
  }
}
