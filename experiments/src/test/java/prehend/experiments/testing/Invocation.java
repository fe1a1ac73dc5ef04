package prehend.experiments.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import prehend.experiments.cli.Main;

/** What a command did. */
public record Invocation(int status, String out, String err) {
  /** Runs a command in this process. A string is split at spaces; a path is one argument. */
  public static Invocation of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = arguments(words).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Starts a command in a process of its own, behind a prefix such as a shell. */
  public static Process start(List<String> prefix, Object... words) throws IOException {
    List<String> command = new ArrayList<>(prefix);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(arguments(words));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Standard output, which must be exactly one JSON object. */
  public JsonNode json() {
    try {
      JsonNode json =
          new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
      assertThat(json.isObject()).as(out + err).isTrue();
      return json;
    } catch (JsonProcessingException e) {
      throw new AssertionError(out + err, e);
    }
  }

  private static List<String> arguments(Object... words) {
    return Stream.of(words)
        .flatMap(
            word -> word instanceof String text ? Stream.of(text.split(" ")) : Stream.of("" + word))
        .toList();
  }
}
