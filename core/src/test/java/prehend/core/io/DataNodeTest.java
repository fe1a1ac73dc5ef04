package prehend.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class DataNodeTest {
  @Test
  void yamlAndJsonReadAlike() {
    DataNode yaml = yaml("name: 007\nat: &p [1, -2e-1]\nto: *p\nnone: ~\nflag: True\n---\n");
    DataNode json =
        DataNode.parse(
            Path.of("a.JSON"),
            "{\"name\":\"007\",\n\t\"at\":[1,-0.2],\n\"to\":[1,-0.2],\"none\":null,\"flag\":true}");
    for (DataNode root : List.of(yaml, json)) {
      assertThat(root.keys()).containsExactly("name", "at", "to", "none", "flag");
      assertThat(root.get("name").text()).isEqualTo("007");
      assertThat(root.get("to").numbers(2)).containsExactly(1, -0.2);
      assertThat(root.get("to").line()).isEqualTo(3);
      assertThat(root.find("none")).isEmpty();
      assertThat(root.get("flag").bool()).isTrue();
    }
  }

  @Test
  void noBreakSpacesAreSpaces() {
    assertThat(yaml("limits:\n\u00A0\u00A0speed:\u00A00.5\n").get("limits").get("speed").number())
        .isEqualTo(0.5);
  }

  @Test
  void mistakesNameTheirLine() {
    DataNode root = yaml("port: 1.5\nsizes:\n  - 1\n  - .nan\nhots: x\n");
    refused(() -> root.get("port").integer(), "a.yaml:1: \"port\" is \"1.5\"");
    refused(() -> root.get("sizes").numbers(), "a.yaml:4: an item of \"sizes\"");
    refused(() -> root.allowOnly(List.of("port", "sizes", "host")), "Did you mean \"host\"");
    refused(() -> root.get("host"), "the file has no \"host\"");
    refused(() -> yaml("a: 1\na: 2"), "a.yaml:2: the key \"a\" comes twice");
    refused(() -> yaml("a:\n\tb: 1"), "a.yaml:2: this is not valid YAML");
    refused(() -> yaml("a: 1\n---\nb: 1"), "a.yaml:3: a second document");
    refused(() -> yaml("# nothing"), "holds no data");
    refused(() -> DataNode.parse(Path.of("a.json"), "{\n\"a\": [1,"), "a.json:2: this is not");
  }

  @Test
  void refusesTagsAndWhatIsTooLargeOrDeep() {
    StringBuilder doubling = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 40; i++) {
      doubling.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    refused(() -> yaml(doubling.toString()), "more than 2000000 values");
    refused(() -> yaml("[".repeat(100_000)), "nested more than 64");
    refused(() -> yaml("a: &a [*a]"), "has no anchor");
    refused(() -> yaml("a: !!python/tuple [1]"), "tag");
  }

  private static DataNode yaml(String text) {
    return DataNode.parse(Path.of("a.yaml"), text);
  }

  private static void refused(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(message);
  }
}
