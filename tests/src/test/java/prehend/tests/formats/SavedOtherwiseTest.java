package prehend.tests.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import prehend.core.internal.ModelFormat;
import prehend.core.io.DataNode;

class SavedOtherwiseTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("prehend.tests.formats.Sample#texts")
  void editorsAndShellsChangeNothing(Sample sample) throws IOException {
    Path file = Sample.copy(sample.name(), folder);
    List<Object> expected = sample.read(file).values();
    SoftAssertions softly = new SoftAssertions();
    for (var variant : variants(Files.readString(file)).entrySet()) {
      Files.write(file, variant.getValue());
      softly
          .assertThatCode(() -> assertThat(sample.read(file).values()).isEqualTo(expected))
          .as(variant.getKey())
          .doesNotThrowAnyException();
    }
    softly.assertAll();
  }

  @Test
  void aMergeKeyFillsInWhatAMappingLeavesOut() {
    DataNode merged =
        DataNode.parse(
                Path.of("a.yaml"),
                "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\nd: {<<: *b}")
            .get("c");
    assertThat(merged.keys()).containsExactly("x", "y", "z");
    assertThat(merged.entries().values()).map(DataNode::integer).containsExactly(3, 1, 2);
  }

  @Test
  void jsonMayHaveCommentsAndALastComma() {
    String text = "// Mine\n{\"format\": \"a\", \"version\": 1, /* two */ \"b\": [1, 2,],}";
    assertThat(new ModelFormat("a", 1).parse(Path.of("a.json"), text).get("b").numbers())
        .containsExactly(1, 2);
  }

  @Test
  void aPathMayHaveBackslashes() {
    assertThat(DataNode.parse(Path.of("cell", "a.yaml"), "urdf: arm\\a.urdf").get("urdf").path())
        .isEqualTo(Path.of("cell", "arm", "a.urdf"));
  }

  private static Map<String, byte[]> variants(String text) {
    String windows = text.replace("\n", "\r\n");
    Map<String, byte[]> variants = new LinkedHashMap<>();
    variants.put("Notepad", ("\uFEFF" + windows).getBytes(UTF_8));
    variants.put("PowerShell", ("\uFEFF" + windows).getBytes(UTF_16LE));
    variants.put("unmarked UTF-16", text.getBytes(UTF_16BE));
    variants.put("old Macintosh", text.replace('\n', '\r').getBytes(UTF_8));
    variants.put("no last line end", text.stripTrailing().getBytes(UTF_8));
    variants.put("blank lines around", ("\n\n" + text + "\n  \n\n").getBytes(UTF_8));
    variants.put("spaces at line ends", text.replace("\n", "  \n").getBytes(UTF_8));
    variants.put("end-of-file mark of DOS", (windows + "\u001A").getBytes(UTF_8));
    return variants;
  }
}
