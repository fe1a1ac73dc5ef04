package prehend.core.urdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.OutputFiles;
import prehend.core.mesh.MeshSamples;
import prehend.core.model.Link;

class MeshLoadingTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void aMeshIsNeededOnlyForShapesAndThenReadOnce() {
    String text =
        "<robot><link name='a'>\n<collision><geometry><mesh filename='part.obj' scale='-2 1 1'/>"
            + "</geometry></collision></link></robot>";
    Link link = Urdf.parse(folder.resolve("a.urdf"), text, warnings::add).links().get(0);
    mesh("Part.OBJ.old");
    assertThatThrownBy(link::solids).hasMessageContainingAll("a.urdf:2:", "\"Part.OBJ.old\"?");
    mesh("part.obj");
    List<List<Solid>> seen = IntStream.range(0, 8).parallel().mapToObj(i -> link.solids()).toList();
    assertThat(seen).allMatch(solids -> solids == seen.get(0));
    assertThat(((Shape.Hull) seen.get(0).get(0).shape()).vertices()).contains(new Vec3(-2, 0, 0));
  }

  @Test
  void pathsAndPackagesNearTheFileAreFound() {
    Path own = mesh("src/arm/my meshes/a.obj");
    Path beside = mesh("src/hand/b.obj");
    assertThat(find("package://arm/my meshes/a.obj", Map.of())).isEqualTo(own);
    assertThat(find("package://hand/b.obj", Map.of())).isEqualTo(beside);
    assertThat(find(own.toUri().toString(), Map.of())).isEqualTo(own);
    assertThat(find("..\\my meshes\\a.obj", Map.of())).isEqualTo(own);
    assertThat(warnings).isEmpty();
    assertThat(find("package://renamed/my meshes/a.obj", Map.of())).isEqualTo(own);
    assertThat(warnings).hasSize(1);
  }

  @Test
  void packagesOnTheRosPathsAreFound() {
    Path nested = mesh("ws/hand/hand/c.obj");
    Path installed = mesh("prefix/share/hand/c.obj");
    String name = "package://hand/c.obj";
    assertThat(find(name, Map.of("ROS_PACKAGE_PATH", "" + folder.resolve("ws")))).isEqualTo(nested);
    assertThat(find(name, Map.of("AMENT_PREFIX_PATH", "" + folder.resolve("prefix"))))
        .isEqualTo(installed);
    assertThatThrownBy(() -> find(name, Map.of())).hasMessageContaining("ROS_PACKAGE_PATH");
  }

  private Path mesh(String path) {
    OutputFiles.write(folder.resolve(path), MeshSamples.OBJ);
    return folder.resolve(path);
  }

  private Path find(String name, Map<String, String> environment) {
    Path file = folder.resolve("src/arm/urdf/arm.urdf");
    OutputFiles.write(file, "<mesh filename='" + name + "'/>");
    MeshLocator locator = new MeshLocator(environment);
    return locator.find(new MeshLocator.Mention(name, file, 1, warnings::add)).normalize();
  }
}
