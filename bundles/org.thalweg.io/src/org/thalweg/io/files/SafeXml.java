package org.thalweg.io.files;

import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.thalweg.core.InputException;

/**
 * Reads XML that came from elsewhere. It refuses a document type, and with it every entity and
 * reference.
 */
public final class SafeXml {
  private static final int DEEPEST = 100;

  /** Is shown the start of each element, and may read on to its end. */
  public interface Visitor {
    void visit(XMLStreamReader xml) throws XMLStreamException;
  }

  private SafeXml() {}

  /** Throws {@link InputException} for text that is not well formed. */
  public static void scan(String text, String source, Visitor visitor) {
    if (text.contains("<!DOCTYPE")) {
      throw new InputException(
          source + " declares a document type or entities, which are not read; remove the DOCTYPE");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new InputException(
          "%s is not valid XML (%s); save it again"
              .formatted(source, String.valueOf(e.getMessage()).replaceAll("\\s+", " ")));
    }
  }

  /** In any namespace; empty if it is absent. */
  public static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
