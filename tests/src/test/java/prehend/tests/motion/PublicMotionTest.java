package prehend.tests.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.SelfPairs;
import prehend.control.path.JointPaths;
import prehend.control.path.PathPlanner;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.io.DataNode;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;
import prehend.core.model.RobotModel;
import prehend.core.urdf.Urdf;
import prehend.experiments.cli.Main;
import prehend.tests.Outside;

class PublicMotionTest {
  private final Path data = Outside.data("motion");
  private final Path urdf = data.resolve("panda_spherized.urdf");
  private final Path srdf = data.resolve("panda.srdf");

  @Test
  void solvesAllSeventyProblemsAsAnotherCheckerConfirms() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> all = Files.walk(data)) {
      for (Path scene : all.filter(f -> name(f).startsWith("scene")).sorted().toList()) {
        files.addAll(List.of(scene, scene.resolveSibling(name(scene).replace("scene", "request"))));
      }
    }
    String json = motion(0, files);
    assertThat(parse(json).items("problems")).hasSize(70).allMatch(p -> p.get("solved").bool());
    String script = InputFiles.readResource(PublicMotionTest.class, "least_clearance.py");
    String[] answer =
        Outside.python("yaml, scipy", script, urdf + "\n" + srdf + "\n" + json).split(" ", 2);
    assertThat(Double.parseDouble(answer[0])).as("least clearance").isPositive();
    assertThat(Double.parseDouble(answer[1])).as("mean length").isLessThan(5.5);
  }

  @Test
  void saysWhichEndIsInCollisionAndSolvesTheRest(@TempDir Path folder) {
    Path scene = data.resolve("box_panda/scene0001.yaml");
    Path request = data.resolve("box_panda/request0001.yaml");
    String ball = "{id: ball, pose: {position: %s}, primitives: [{type: 2, dimensions: [0.2]}]}";
    List<Path> files = new ArrayList<>();
    for (String place : List.of("[0.3, 0, 0.6]", "[0.54, 0.36, -0.3]")) {
      Path blocked = folder.resolve(files.size() + ".yaml");
      OutputFiles.write(blocked, "world: {collision_objects: [" + ball.replace("%s", place) + "]}");
      files.addAll(List.of(blocked, request));
    }
    files.addAll(List.of(scene, request));
    List<DataNode> problems = parse(motion(1, files)).items("problems");
    assertThat(problems).map(p -> p.get("solved").bool()).containsExactly(false, false, true);
    assertThat(problems.get(0).get("reason").text()).startsWith("the start is in collision");
    assertThat(problems.get(1).get("reason").text()).startsWith("the goal is in collision");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ur_description/urdf/ur5e.urdf",
        "iiwa_description/urdf/iiwa14_spheres_collision.urdf",
        "example-robot-data/robots/panda_description/urdf/panda.urdf",
        "schunk_description/urdf/schunk_lwa4d.urdf"
      })
  void otherArmsFindTheirWayAmongPosts(String file) {
    RobotModel model = Urdf.read(Outside.data("urdf/" + file), warning -> {});
    CollisionScene.Builder builder =
        CollisionScene.builder(model).ignore(SelfPairs.of(model).alwaysTouching());
    for (int post = 0; post < 4; post++) {
      Pose place = Pose.at(0.55 * Math.cos(1.5 * post), 0.55 * Math.sin(1.5 * post), 0);
      builder.obstacle("posts", new Solid(new Shape.Cylinder(0.04, 1.6), place));
    }
    PathPlanner planner =
        new PathPlanner(builder.build(), IntStream.range(0, model.dofCount()).boxed().toList());
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> ends =
        Stream.generate(() -> posture(model, random))
            .limit(1000)
            .filter(planner::isFree)
            .limit(12)
            .toList();
    assertThat(ends).hasSize(12);
    for (int i = 1; i < ends.size(); i++) {
      List<double[]> path = planner.plan(ends.get(i - 1), ends.get(i), random).orElseThrow();
      assertThat(IntStream.rangeClosed(0, 1000).mapToObj(step -> JointPaths.at(path, step / 1e3)))
          .allMatch(planner::isFree);
    }
  }

  private static double[] posture(RobotModel model, SplittableRandom random) {
    return model.dofs().stream()
        .mapToDouble(joint -> joint.limits().clamp(random.nextDouble(-2, 2)))
        .toArray();
  }

  private String motion(int status, List<Path> scenesAndRequests) {
    List<String> args = new ArrayList<>(List.of("motion", "--json"));
    args.addAll(List.of("--urdf", urdf.toString(), "--srdf", srdf.toString()));
    for (int i = 0; i < scenesAndRequests.size(); i++) {
      args.addAll(List.of(i % 2 == 0 ? "--scene" : "--request", "" + scenesAndRequests.get(i)));
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.execute(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
    assertThat(exit).as(err.toString()).isEqualTo(status);
    return out.toString();
  }

  private static DataNode parse(String json) {
    return DataNode.parse(Path.of("output.json"), json);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
