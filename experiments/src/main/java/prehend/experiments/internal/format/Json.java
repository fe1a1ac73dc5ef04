package prehend.experiments.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import prehend.core.internal.FileFormat;
import prehend.core.internal.Records;
import prehend.core.io.InputException;

/** Writes strict JSON: a number that is not finite becomes null. */
public final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .registerModule(
              new SimpleModule().addSerializer(Path.class, ToStringSerializer.instance));

  private Json() {}

  /** A record, map or list on one line. */
  public static String line(Object value) {
    return write(value, false);
  }

  /** The same, indented for a file. */
  public static String indented(Object value) {
    return write(value, true) + "\n";
  }

  /** Reads what this class wrote. */
  public static <T> T read(String json, Class<T> type) throws JsonProcessingException {
    return MAPPER.readValue(json, type);
  }

  /** The same for stored text, which is refused unless {@link Records#requireWhole whole}. */
  public static <T> T readWhole(String json, Class<T> type) throws JsonProcessingException {
    return whole(read(json, type));
  }

  /** Reads the text of a file that must be of a format, and of no newer version. */
  public static <T> T readFile(Path file, String json, String format, int version, Class<T> type) {
    try {
      JsonNode root = MAPPER.readTree(json);
      if (!root.path("format").asText().equals(format)) {
        throw new InputException(file, "this is no " + format + " file", "Check the path");
      }
      new FileFormat(format, version)
          .requireVersion(
              root.path("version").asText("0"),
              (problem, remedy) -> new InputException(file, problem, remedy));
      return whole(MAPPER.treeToValue(root, type));
    } catch (JsonProcessingException e) {
      throw new InputException(
          file, "this " + format + " file is damaged", "Restore it, or make it again");
    }
  }

  /** A record's fields, to which more may be added. */
  public static Map<String, Object> fields(Object value) {
    return MAPPER.convertValue(value, new TypeReference<LinkedHashMap<String, Object>>() {});
  }

  private static <T> T whole(T value) throws JsonProcessingException {
    try {
      return Records.requireWhole(value);
    } catch (IllegalArgumentException e) {
      throw new JsonParseException(String.valueOf(e.getMessage()));
    }
  }

  private static String write(Object value, boolean indent) {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = new FiniteNumbers(MAPPER.createGenerator(text))) {
      MAPPER.writeValue(indent ? generator.useDefaultPrettyPrinter() : generator, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static final class FiniteNumbers extends JsonGeneratorDelegate {
    FiniteNumbers(JsonGenerator generator) {
      super(generator, false);
    }

    @Override
    public void writeNumber(double value) throws IOException {
      if (Double.isFinite(value)) {
        super.writeNumber(value);
      } else {
        writeNull();
      }
    }

    @Override
    public void writeArray(double[] values, int offset, int length) throws IOException {
      writeStartArray();
      for (int i = offset; i < offset + length; i++) {
        writeNumber(values[i]);
      }
      writeEndArray();
    }
  }
}
