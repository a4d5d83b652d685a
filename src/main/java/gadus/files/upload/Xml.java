package gadus.files.upload;

import javax.xml.stream.XMLInputFactory;

/** The one place where XML parsers are set up. */
public final class Xml {
  private Xml() {}

  /** Its parsers follow no link and resolve no entity of a document's own. */
  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Many programs use prefixes that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Java 24 lowered these limits, and counts every &lt; against them. With no DTD, a document
    // cannot grow as it is read, so its own size is limit enough.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory;
  }
}
