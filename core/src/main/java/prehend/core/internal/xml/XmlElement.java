package prehend.core.internal.xml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.Names;

/** An element that knows its file and line, so that whatever is wrong with it can be placed. */
public final class XmlElement {
  private final Path file;
  private final int line;
  private final String name;
  private final Map<String, String> attributes;
  private final List<XmlElement> children = new ArrayList<>();
  private String text = "";

  XmlElement(Path file, int line, String name, Map<String, String> attributes) {
    this.file = file;
    this.line = line;
    this.name = name;
    this.attributes = Collections.unmodifiableMap(attributes);
  }

  /** The root element of a file, which is refused if larger than the limit [MiB]. */
  public static XmlElement read(Path file, int limitMebibytes) {
    return parse(file, InputFiles.readText(file, limitMebibytes));
  }

  /** The root element of a text; errors name {@code file}. */
  public static XmlElement parse(Path file, String text) {
    return XmlParser.parse(file, text);
  }

  public Path file() {
    return file;
  }

  /** The line on which the start tag ends. */
  public int line() {
    return line;
  }

  /** The tag's name, with its prefix if it has one. */
  public String name() {
    return name;
  }

  /** The text directly inside this element, with its blanks and line ends. */
  public String text() {
    return text;
  }

  /** The names of the attributes, in the file's order. */
  public Set<String> attributeNames() {
    return attributes.keySet();
  }

  /** An attribute's value without the blanks around it; a blank value counts as none. */
  public Optional<String> attribute(String attribute) {
    return Optional.ofNullable(attributes.get(attribute)).filter(value -> !value.isEmpty());
  }

  /** An attribute that must be there. */
  public String requiredAttribute(String attribute) {
    return attribute(attribute)
        .orElseThrow(
            () -> error("<" + name + "> has no " + attribute, "Add " + attribute + "=\"...\""));
  }

  /** An attribute that must name one of the known things; {@code kind} is "link", for example. */
  public String reference(String attribute, String kind, Set<String> known) {
    String wanted = requiredAttribute(attribute);
    if (!known.contains(wanted)) {
      throw error("unknown " + kind + " \"" + wanted + "\"", Names.suggest(wanted, known));
    }
    return wanted;
  }

  public List<XmlElement> children() {
    return Collections.unmodifiableList(children);
  }

  public List<XmlElement> children(String tag) {
    return children.stream().filter(child -> child.name.equals(tag)).toList();
  }

  /** A child of which there may be one at most. */
  public Optional<XmlElement> child(String tag) {
    List<XmlElement> found = children(tag);
    if (found.size() > 1) {
      throw found
          .get(1)
          .error(
              "<" + name + "> has a second <" + tag + ">",
              "Keep either this or the one on line " + found.get(0).line);
    }
    return found.stream().findFirst();
  }

  /** A child of which there must be exactly one. */
  public XmlElement requiredChild(String tag) {
    return child(tag).orElseThrow(() -> error("<" + name + "> has no <" + tag + ">", "Add one"));
  }

  /** This element and all below it, in the file's order. */
  public Stream<XmlElement> tree() {
    List<XmlElement> all = new ArrayList<>();
    addTreeTo(all);
    return all.stream();
  }

  /** The error for a mistake in this element. */
  public InputException error(String problem, String remedy) {
    return new InputException(file, line, problem, remedy);
  }

  void add(XmlElement child) {
    children.add(child);
  }

  void setText(String content) {
    text = content;
  }

  private void addTreeTo(List<XmlElement> all) {
    all.add(this);
    children.forEach(child -> child.addTreeTo(all));
  }
}
