package prehend.core.xml;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;
import prehend.core.io.InputException;

/** Builds the tree with the JDK's parser, which here opens no other file and expands no entity. */
final class XmlParser extends DefaultHandler2 {
  private static final int DEEPEST = 100;
  private static final int MOST_ELEMENTS = 500_000;

  private final Path file;
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final Deque<StringBuilder> texts = new ArrayDeque<>();
  private Locator locator = new LocatorImpl();
  private int elements;

  private XmlParser(Path file) {
    this.file = file;
    open.push(new XmlElement(file, 1, "document", Map.of()));
    texts.push(new StringBuilder());
  }

  static XmlElement parse(Path file, String text) {
    if (text.isBlank()) {
      throw new InputException(file, "the file is empty", "Check that it is the right file");
    }
    XmlParser handler = new XmlParser(file);
    try {
      handler.reader().parse(new InputSource(new StringReader(withoutRemarks(text))));
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException at ? at.getLineNumber() : -1;
      throw new InputException(
          file,
          Math.max(1, line > 0 ? line : handler.locator.getLineNumber()),
          "this is not well-formed XML: " + e.getMessage(),
          "Mend it at or just before this line");
    }
    return handler.open.element().children().get(0);
  }

  /**
   * Drops comments and the XML declaration, but not their line ends. ROS takes a "--" in a comment
   * and text before the declaration, so people's files have both, and the JDK takes neither.
   */
  private static String withoutRemarks(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    int from = 0;
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      boolean literal = text.startsWith("<![CDATA[", at);
      boolean comment = text.startsWith("<!--", at);
      if (literal || comment || text.startsWith("<?xml", at)) {
        String close = literal ? "]]>" : comment ? "-->" : "?>";
        int end = text.indexOf(close, at + "<!--".length());
        if (end < 0) {
          break;
        }
        if (!literal) {
          kept.append(text, from, at).append(text.substring(at, end).replaceAll("[^\n]+", ""));
          from = end + close.length();
        }
        at = end;
      }
    }
    return kept.append(text, from, text.length()).toString();
  }

  private XMLReader reader() {
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
      reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", this);
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setContentHandler(this);
      reader.setErrorHandler(this);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a feature", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String localName, String tag, Attributes attributes) {
    if (open.size() > DEEPEST) {
      throw refusal("elements nest deeper than the limit of " + DEEPEST, "Flatten the file");
    }
    if (++elements > MOST_ELEMENTS) {
      throw refusal("more elements than the limit of " + MOST_ELEMENTS, "Simplify the file");
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      values.put(attributes.getQName(i), attributes.getValue(i).strip());
    }
    XmlElement element = new XmlElement(file, locator.getLineNumber(), tag, values);
    open.element().add(element);
    open.push(element);
    texts.push(new StringBuilder());
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    texts.element().append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String localName, String tag) {
    open.pop().setText(texts.pop().toString());
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    throw declared("entity", name);
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
    throw declared("entity", name);
  }

  @Override
  public void attributeDecl(
      String element, String name, String type, @Nullable String mode, @Nullable String value) {
    throw declared("attribute", name);
  }

  private InputException declared(String kind, String name) {
    return refusal(
        "the DOCTYPE declares the " + kind + " \"" + name + "\", which is not supported",
        "Remove the DOCTYPE and write each value in its place");
  }

  private InputException refusal(String problem, String remedy) {
    return new InputException(file, locator.getLineNumber(), problem, remedy);
  }
}
