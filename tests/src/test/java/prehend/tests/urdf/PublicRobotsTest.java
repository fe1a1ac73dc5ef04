package prehend.tests.urdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.urdf.Urdf;
import prehend.tests.Outside;

class PublicRobotsTest {
  static List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(Outside.data(""))) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".urdf")).sorted().toList();
      assertThat(files).isNotEmpty();
      return files;
    }
  }

  @Test
  void everyRobotLoadsWithShapesOfAPlausibleSize() throws IOException {
    for (Path file : files()) {
      List<Solid> solids =
          Urdf.read(file, warning -> assertThat(warning).doesNotContain("Did you mean", "mesh "))
              .links()
              .stream()
              .flatMap(link -> link.solids().stream())
              .toList();
      assertThat(solids)
          .as("%s", file)
          .isNotEmpty()
          .allSatisfy(solid -> assertThat(solid.shape().boundingRadius()).isBetween(0.005, 1.0));
    }
  }

  @Test
  void aMeshThatDeclaresYUpStillReachesItsPad() {
    RobotModel hand = read("robotiq_2f_85_gripper_visualization/urdf/robotiq_arg2f_85_model.urdf");
    Solid finger = hand.links().get(hand.linkIndex("left_inner_finger")).solids().get(0);
    Pose pad = hand.jointOf(hand.linkIndex("left_inner_finger_pad")).parentFromChild();
    assertThat(((Shape.Hull) finger.shape()).vertices())
        .anyMatch(vertex -> vertex.distanceTo(pad.position()) < 0.015);
  }

  @Test
  void theBuiltInLwaMovesLikeThePublicOne() {
    RobotModel published = read("schunk_description/urdf/schunk_lwa4d.urdf");
    compare(BuiltInRobots.lwa(), published, published.links().get(0).name(), "arm_ee_link");
  }

  @Test
  void theBuiltInUr5eMovesLikeThePublicOne() {
    compare(BuiltInRobots.ur5e(), read("ur_description/urdf/ur5e.urdf"), "base", "tool0");
  }

  private static RobotModel read(String path) {
    return Urdf.read(Outside.data("urdf/" + path), warning -> {});
  }

  private static void compare(RobotModel builtIn, RobotModel published, String base, String tip) {
    Kinematics ours = new Kinematics(builtIn);
    Kinematics theirs = new Kinematics(published);
    RandomGenerator random = Seeds.stream(1, "postures");
    for (int trial = 0; trial < 50; trial++) {
      double[] q = random.doubles(builtIn.dofCount(), -3, 3).toArray();
      ours.update(q);
      theirs.update(q);
      Pose expected =
          theirs
              .pose(published.linkIndex(base))
              .inverse()
              .times(theirs.pose(published.linkIndex(tip)));
      Pose flange = ours.pose(builtIn.linkIndex("flange"));
      assertThat(flange.position().distanceTo(expected.position())).isLessThan(1e-8);
      assertThat(flange.orientation().angleTo(expected.orientation())).isLessThan(1e-8);
    }
  }
}
