package prehend.core.internal.xml;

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
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;
import prehend.core.io.InputException;

/** Builds the tree with the JDK's parser, which here opens no other file and expands no entity. */
final class XmlParser extends DefaultHandler {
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
      handler.reader().parse(new InputSource(new StringReader(withoutRemarks(file, text))));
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
   * Drops comments, the XML declaration and a bare DOCTYPE, but not their line ends. ROS takes a
   * "--" in a comment and text before the declaration, so people's files have both.
   */
  private static String withoutRemarks(Path file, String text) {
    StringBuilder kept = new StringBuilder(text.length());
    int from = 0;
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      String close = closer(text, at);
      int end = text.indexOf(close, at);
      if (end < 0) {
        break;
      }
      String remark = text.substring(at, end);
      if (remark.startsWith("<!DOCTYPE") && remark.contains("[")) {
        throw new InputException(
            file,
            (int) text.substring(0, at + 1).lines().count(),
            "a DOCTYPE that declares entities or elements is not supported",
            "Remove it and write each entity's value in its place");
      }
      if (!remark.isEmpty() && !remark.startsWith("<![CDATA[")) {
        kept.append(text, from, at).append(remark.replaceAll("[^\n]+", ""));
        from = end + close.length();
      }
      at = end;
    }
    return kept.append(text, from, text.length()).toString();
  }

  /** What ends the markup that starts here; empty for an ordinary tag. */
  private static String closer(String text, int at) {
    if (text.startsWith("<![CDATA[", at)) {
      return "]]>";
    }
    if (text.startsWith("<!--", at)) {
      return "-->";
    }
    return text.startsWith("<?xml", at) || text.startsWith("<!DOCTYPE", at) ? ">" : "";
  }

  private XMLReader reader() {
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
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

  private InputException refusal(String problem, String remedy) {
    return new InputException(file, locator.getLineNumber(), problem, remedy);
  }
}
