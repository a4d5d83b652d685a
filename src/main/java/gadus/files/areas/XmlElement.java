package gadus.files.areas;

import gadus.files.upload.InputFile;
import gadus.files.upload.Text;
import gadus.files.upload.Xml;
import gadus.model.Limits;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of an XML document that is held whole. Names are without their prefixes. */
record XmlElement(
    String name, Map<String, String> attributes, String text, List<XmlElement> children) {

  static XmlElement read(InputFile file, Charset charset, String format) throws IOException {
    try (Reader text = Text.open(file, charset)) {
      XMLStreamReader xml = Xml.factory().createXMLStreamReader(text);
      while (!xml.isStartElement()) {
        xml.next();
      }
      return read(xml, file.name(), 0, new long[1]);
    } catch (XMLStreamException | MissingResourceException e) {
      throw file.unreadable(format, e);
    }
  }

  private static XmlElement read(XMLStreamReader xml, String where, int depth, long[] elements)
      throws XMLStreamException {
    Limits.check(depth, Limits.NESTING, where, "levels of nesting", "Flatten it");
    Limits.check(++elements[0], Limits.VERTICES_PER_AREA, where, "elements", "Split it");
    String name = local(xml.getLocalName());
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(local(xml.getAttributeLocalName(i)), xml.getAttributeValue(i));
    }
    var text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(read(xml, where, depth + 1, elements));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    return new XmlElement(
        name, Map.copyOf(attributes), text.toString().strip(), List.copyOf(children));
  }

  static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Empty when it is absent. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** The outermost elements whose names match, at any depth, this one included. */
  Stream<XmlElement> find(String names) {
    return name.matches(names)
        ? Stream.of(this)
        : children.stream().flatMap(child -> child.find(names));
  }
}
