package prehend.core.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import prehend.core.io.DataNode.Kind;

/** Reads YAML and JSON as plain events, so that no text in a file can ever construct an object. */
final class DataParsers {
  private static final List<String> NULLS = List.of("", "~", "null", "Null", "NULL");

  /** SnakeYAML's time grows with the square of a word's or comment's length. */
  private static final int LONGEST_YAML_LINE = 1 << 20;

  /** People who edit JSON leave comments and a last comma. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private DataParsers() {}

  static DataNode yaml(Path file, String text) {
    refuseLongLines(file, text);
    LoaderOptions options = new LoaderOptions();
    // The caller has bounded the file's size.
    options.setCodePointLimit(Integer.MAX_VALUE);
    DataTreeBuilder tree = new DataTreeBuilder(file);
    try {
      Parser parser = new ParserImpl(new StreamReader(text), options);
      while (!parser.checkEvent(Event.ID.StreamEnd)) {
        feed(file, parser.getEvent(), tree);
      }
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      throw new InputException(
          file,
          mark == null ? 1 : mark.getLine() + 1,
          "this is not valid YAML: " + e.getProblem(),
          "Check the brackets, quotes and indentation, which takes spaces and no tabs");
    } catch (YAMLException | IllegalArgumentException e) {
      throw new InputException(
          file, "this is not valid YAML: " + e.getMessage(), "Save it as plain text in UTF-8");
    }
    return tree.result();
  }

  static DataNode json(Path file, String text) {
    DataTreeBuilder tree = new DataTreeBuilder(file);
    try (JsonParser parser = JSON.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int line = parser.currentTokenLocation().getLineNr();
        if (token.isStructStart()) {
          tree.begin(line, token == JsonToken.START_OBJECT ? Kind.MAP : Kind.LIST, null);
        } else if (token.isStructEnd()) {
          tree.end();
        } else {
          tree.scalar(line, parser.getText(), token == JsonToken.VALUE_NULL, null);
        }
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          file,
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "this is not valid JSON: " + e.getOriginalMessage().split(" \\(start marker|: ", 2)[0],
          "Check the brackets, quotes and commas");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tree.result();
  }

  private static void refuseLongLines(Path file, String text) {
    int line = 1;
    for (int at = 0, start = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\n') {
        line++;
        start = at + 1;
      } else if (at - start >= LONGEST_YAML_LINE) {
        throw new InputException(
            file,
            line,
            "this line is longer than the limit of " + LONGEST_YAML_LINE + " characters",
            "Break it up; if the file is JSON, end its name in .json");
      }
    }
  }

  private static void feed(Path file, Event event, DataTreeBuilder tree) {
    int line = event.getStartMark().getLine() + 1;
    if (event instanceof ScalarEvent scalar) {
      refuseTag(file, line, scalar.getTag());
      boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
      tree.scalar(line, scalar.getValue(), isNull, scalar.getAnchor());
    } else if (event instanceof CollectionStartEvent start) {
      refuseTag(file, line, start.getTag());
      tree.begin(line, event.is(Event.ID.MappingStart) ? Kind.MAP : Kind.LIST, start.getAnchor());
    } else if (event instanceof CollectionEndEvent) {
      tree.end();
    } else if (event instanceof AliasEvent alias) {
      tree.alias(line, alias.getAnchor());
    }
  }

  private static void refuseTag(Path file, int line, @Nullable String tag) {
    if (tag != null) {
      throw new InputException(
          file, line, "the YAML tag " + tag + " is not supported", "Write the plain value");
    }
  }
}
