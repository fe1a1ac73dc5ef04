package prehend.core.urdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.Seeds;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.mesh.MeshSamples;
import prehend.core.mesh.Meshes;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** A damaged file gives finite results or an input error that names it, and nothing else. */
class ReaderFuzzTest {
  private static final int TRIALS = Integer.getInteger("prehend.fuzz", 500);
  private static final Pattern TOKEN = Pattern.compile("<[^<>]*/>|[\\w.-]+");
  private static final List<String> ODD =
      List.of("", "0", "-1", "1e308", "1e-320", "999999", "1e-9", "NaN", "inf", "${a}", "&", "\n");

  private final RandomGenerator random = Seeds.stream(1, "fuzz");

  @TempDir Path folder;

  @Test
  void urdf() throws IOException {
    fuzz(
        "a.urdf",
        UrdfTest.ARM,
        file -> {
          RobotModel model = Urdf.read(file, warning -> {});
          Kinematics kinematics = new Kinematics(model);
          for (int link = 0; link < model.links().size(); link++) {
            assertThat(kinematics.pose(link).transform(Vec3.UNIT_X).isFinite()).isTrue();
            assertThat(model.links().get(link).solids())
                .allMatch(s -> s.shape().boundingRadius() >= 0);
          }
        });
  }

  @Test
  void meshes() throws IOException {
    Consumer<Path> reader =
        file ->
            assertThat(Meshes.read(file, new Vec3(1, 1, 1)).vertices())
                .hasSizeGreaterThan(3)
                .allMatch(Vec3::isFinite);
    String nodes =
        "<node><rotate>0 0 1 90</rotate><scale>1 2 1</scale><instance_node url='#shared'/></node>";
    fuzz("a.obj", MeshSamples.OBJ, reader);
    fuzz("a.stl", MeshSamples.STL, reader);
    fuzz("b.stl", new String(MeshSamples.binaryStl(), ISO_8859_1), reader);
    fuzz("a.dae", MeshSamples.collada("1", nodes), reader);
  }

  private void fuzz(String name, String sample, Consumer<Path> reader) throws IOException {
    Path file = folder.resolve(name);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = random.nextBoolean() ? mutate(sample) : mutate(mutate(sample));
      Files.writeString(file, text, ISO_8859_1);
      try {
        reader.accept(file);
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("crashed on:\n" + text, e);
      }
    }
    assertThat(refused).as("refused of %s", name).isBetween(1, TRIALS - 1);
  }

  private String mutate(String text) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    if (tokens.isEmpty()) {
      return text;
    }
    int at = random.nextInt(text.length());
    MatchResult token = pick(tokens);
    StringBuilder changed = new StringBuilder(text);
    switch (random.nextInt(6)) {
      case 0 -> changed.setLength(at);
      case 1 -> changed.setCharAt(at, (char) random.nextInt(256));
      case 2 -> changed.insert(token.start(), token.group());
      case 3 -> changed.replace(token.start(), token.end(), pick(tokens).group());
      default -> changed.replace(token.start(), token.end(), pick(ODD));
    }
    return changed.toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
