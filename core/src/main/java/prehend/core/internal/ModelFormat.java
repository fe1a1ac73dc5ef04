package prehend.core.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;

/**
 * A kind of learned model as a JSON file, whose first keys are {@code format} and {@code version}.
 *
 * @param name such as "prehend-solutions"
 * @param version the version that is written, and the newest that is read
 */
public record ModelFormat(String name, int version) {
  private static final int LIMIT_MEBIBYTES = 64;
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** Writes a record or an ordered map, which may hold more of them, lists and arrays. */
  public void write(Path file, Object content) {
    OutputFiles.write(file, text(content));
  }

  /** The text that {@link #write} writes. Numbers read back bit for bit. */
  public String text(Object content) {
    ObjectNode root = MAPPER.createObjectNode().put("format", name).put("version", version);
    root.setAll(MAPPER.<ObjectNode>valueToTree(content));
    var layout = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      return MAPPER.writer(layout).writeValueAsString(root) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The content of a file, which is refused if it is of another format or a newer version. */
  public DataNode read(Path file) {
    return parse(file, InputFiles.readText(file, LIMIT_MEBIBYTES));
  }

  /** The same for a text; {@code file} names it in messages. */
  public DataNode parse(Path file, String text) {
    String remedy = "Give a " + name + " file, as \"prehend learn\" writes it";
    if (Stream.of("{", "//", "/*").noneMatch(text.stripLeading()::startsWith)) {
      throw new InputException(file, "this is not a " + name + " model", remedy);
    }
    DataNode root = DataNode.parseJson(file, text);
    if (root.find("format").isEmpty()) {
      throw root.error("this file names no format", remedy);
    }
    new FileFormat(name, version).require(root).get("version");
    return root;
  }
}
