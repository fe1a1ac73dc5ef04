package prehend.core.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;

class MeshesTest {
  private static final String PART = "<node><instance_geometry url='#part'/></node>";

  @TempDir Path folder;

  @Test
  void everyFormatGivesTheSameCorners() {
    List.of(
            read("a.obj", MeshSamples.OBJ),
            read(
                "b.obj",
                MeshSamples.OBJ.replace("v 0 2 0", "v\t0 \\\n 2,0 0").replace("\n", "\r\n")),
            read("a.STL", MeshSamples.STL),
            read("b.stl", MeshSamples.STL.getBytes(StandardCharsets.UTF_16)),
            read("c.stl", MeshSamples.binaryStl()),
            read("padded.stl", Arrays.copyOf(MeshSamples.binaryStl(), 200)),
            read("a.dae", MeshSamples.collada("1", PART)))
        .forEach(corners -> assertCorners(corners, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3));
  }

  @Test
  void colladaNodesApplyFromTheInsideOutAndThenTheUnit() {
    String nodes =
        """
        <node><matrix>1 0 0 0  0 1 0 0  0 0 1 10  0 0 0 1</matrix>
        <node><translate>10 0 0</translate><rotate>0 0 1 90</rotate><scale>2 1 1</scale>
        <instance_node url="#shared"/></node></node>
        """;
    List<Vec3> corners = read("a.dae", MeshSamples.collada("0.1", nodes));
    assertCorners(corners, 1, 0, 1, 1, 0.2, 1, 0.8, 0, 1, 1, 0, 1.3);
  }

  @Test
  void aBrokenMeshSaysWhereAndWhy() {
    assertRefused("a.obj", MeshSamples.OBJ.replace("0 2 0", "0 nan 0"), "a.obj:5:", "\"nan\"");
    assertRefused("a.obj", "v 1 2\nv 3 4 5", "a.obj:1:", "missing");
    assertRefused("a.obj", "", "no vertices");
    assertRefused("a.stl", MeshSamples.STL.substring(0, 90), "cut short");
    assertRefused("a.stl", "version https://git-lfs.github.com/spec/v1", "git lfs pull");
    assertRefused("a.ply", "ply", ".stl, .obj or .dae");
    assertRefused(
        "a.dae", MeshSamples.collada("1", PART.replace("part", "prat")), ":11:", "\"part\"?");
    assertRefused("a.dae", MeshSamples.collada("1", PART).replace("0 0 3", "0 x 3"), "a.dae:6:");
    assertThatThrownBy(() -> read("a.stl", Arrays.copyOf(MeshSamples.binaryStl(), 150)))
        .hasMessageContaining("2 triangles");
  }

  @Test
  void nodesThatInstanceThemselvesAreRefused() {
    String loop = "<node id='a'><instance_node url='#a'/></node>";
    assertRefused("a.dae", MeshSamples.collada("1", loop), "limit of 100");
  }

  private void assertRefused(String name, String text, String... parts) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  private static void assertCorners(List<Vec3> corners, double... expected) {
    assertThat(corners).hasSize(expected.length / 3);
    for (int at = 0; at < expected.length; at += 3) {
      Vec3 wanted = Vec3.of(expected, at);
      assertThat(corners).anyMatch(corner -> corner.distanceTo(wanted) < 1e-12);
    }
  }

  private List<Vec3> read(String name, String text) {
    return read(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private List<Vec3> read(String name, byte[] bytes) {
    OutputFiles.write(folder.resolve(name), bytes);
    return Meshes.read(folder.resolve(name), new Vec3(1, 1, 1)).vertices();
  }
}
