package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import gadus.files.upload.InputFile;
import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.files.upload.Xml;
import gadus.json.GeoJsonGeometry;
import gadus.model.Limits;
import gadus.model.Words;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Reads the placemarks of a KML document. It follows no link and resolves no entity. */
final class KmlFile {
  private static final Splitter TUPLES = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final FeatureLayer layer;
  private final Tally tally;
  private final Deque<String> open = new ArrayDeque<>();
  private final List<Geometry> parts = new ArrayList<>();
  private final List<LinearRing> holes = new ArrayList<>();
  private LinearRing shell = GEOMETRY.createLinearRing();
  private Map<String, String> attributes = new LinkedHashMap<>();
  private String dataName = "";

  private KmlFile(InputFile file, Tally tally) {
    this.tally = tally;
    String name = file.name().replaceFirst("(?i)/doc\\.kml$", "");
    layer = FeatureLayer.inDegrees(file.name(), new InputFile(name, file.path()).stem());
  }

  static FeatureLayer read(InputFile file, Charset charset, Tally tally) throws IOException {
    var kml = new KmlFile(file, tally);
    try (Reader text = Text.open(file, charset)) {
      kml.read(Xml.factory().createXMLStreamReader(text));
    } catch (XMLStreamException | MissingResourceException e) {
      throw file.unreadable("KML", e);
    }
    return kml.layer;
  }

  private void read(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        start(XmlElement.local(xml.getLocalName()), xml);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        end(open.pop());
      }
    }
  }

  /** An element whose text is taken is read to its end, and so is never open. */
  private void start(String element, XMLStreamReader xml) throws XMLStreamException {
    String parent = Objects.requireNonNullElse(open.peek(), "");
    if (element.equals("Data") || element.equals("SimpleData")) {
      dataName = Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "");
    }
    if (element.equals("NetworkLink")) {
      tally.warn(
          layer.where()
              + " links to another document, which was not fetched. Download that one and import it too");
    } else if (element.matches("\\w+Overlay|Track|Model")) {
      tally.unused("Layers", layer.where() + ", " + element);
    }
    if (element.equals("Placemark")) {
      parts.clear();
      attributes = new LinkedHashMap<>();
    }
    if (element.equals("coordinates") && open.contains("Placemark")) {
      add(parent, positions(xml.getElementText()));
    } else if (element.equals("name") && parent.equals("Placemark")) {
      attributes.put("name", xml.getElementText().strip());
    } else if (element.equals("SimpleData") || (element.equals("value") && parent.equals("Data"))) {
      attributes.putIfAbsent(dataName, xml.getElementText().strip());
    } else {
      open.push(element);
      Limits.check(open.size(), Limits.NESTING, layer.where(), "levels of nesting", "Flatten it");
    }
  }

  private void add(String kind, Coordinate[] positions) {
    if (open.contains("innerBoundaryIs")) {
      holes.add(Rings.closed(positions));
    } else if (open.contains("Polygon")) {
      shell = Rings.closed(positions);
    } else if (kind.equals("LinearRing")) {
      parts.add(GEOMETRY.createPolygon(Rings.closed(positions)));
    } else if (positions.length > 1) {
      parts.add(GEOMETRY.createLineString(positions));
    } else {
      parts.add(GEOMETRY.createMultiPointFromCoords(positions));
    }
  }

  private void end(String element) {
    if (element.equals("Polygon")) {
      if (!shell.isEmpty()) {
        parts.add(GEOMETRY.createPolygon(shell, GeometryFactory.toLinearRingArray(holes)));
      }
      shell = GEOMETRY.createLinearRing();
      holes.clear();
    } else if (element.equals("Placemark")) {
      layer.add(layer.next(), GEOMETRY.buildGeometry(parts), attributes);
      attributes = new LinkedHashMap<>();
    }
  }

  private Coordinate[] positions(String text) {
    List<Coordinate> positions = new ArrayList<>();
    String spaced = CharMatcher.whitespace().collapseFrom(text, ' ');
    for (String tuple : TUPLES.split(spaced.replace(", ", ",").replace(" ,", ","))) {
      String[] numbers = tuple.split(",", 4);
      var position =
          new Coordinate(
              Numbers.plain(numbers[0]),
              numbers.length < 2 ? Double.NaN : Numbers.plain(numbers[1]));
      if (!position.isValid() || numbers.length > 3) {
        throw GeoJsonGeometry.bad(
            layer.next(),
            "has the position " + Words.quote(tuple) + ", which is not longitude,latitude");
      }
      positions.add(position);
      Limits.check(
          positions.size(), Limits.VERTICES_PER_AREA, layer.next(), "vertices", "Simplify it");
    }
    return positions.toArray(Coordinate[]::new);
  }
}
