package prehend.control.moveit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.control.collision.Proximities;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.model.Kinematics;

/** At the start, the robot's hand is a ball of radius 0.1 at (1, 0, 0). */
class MoveItRobotTest {
  private static final String URDF =
      """
      <robot name="crane">
        <link name="base">
          <collision><origin xyz="0 0 -1"/><geometry><box size="0.2 0.2 0.2"/></geometry></collision>
        </link>
        <link name="boom"/>
        <link name="hand"><collision><geometry><sphere radius="0.1"/></geometry></collision></link>
        <joint name="turn" type="continuous">
          <parent link="base"/><child link="boom"/><axis xyz="0 0 1"/>
        </joint>
        <joint name="reach" type="prismatic">
          <parent link="boom"/><child link="hand"/><limit lower="0" upper="2" velocity="1" effort="1"/>
        </joint>
      </robot>
      """;
  private static final String SRDF =
      """
      <robot name="crane">
        <group name="arm"><chain base_link="base" tip_link="hand"/></group>
        <group name="all"><group name="arm"/><group name="all"/></group>
        <disable_collisions link1="base" link2="hand"/>
        <disable_collisions link1="base" link2="thumb"/>
      </robot>
      """;
  private static final String REQUEST =
      """
      group_name: all
      start_state:
        joint_state: {name: [reach, turn], position: [1, 0]}
      goal_constraints:
        - joint_constraints:
            - {joint_name: turn, position: 4}
      """;
  private static final String SCENE =
      """
      world:
        collision_objects:
          - id: post
            header: {frame_id: world}
            primitives: [{type: sphere, dimensions: [0.2]}]
            primitive_poses: [{position: [1, 0, 1], orientation: [0, 0, 0, 1]}]
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void readsGroupStartAndGoal() {
    MotionProblem problem = read(SCENE, REQUEST);
    assertThat(problem.dofs()).containsExactly(0, 1);
    assertThat(problem.start()).containsExactly(0, 1);
    assertThat(problem.goals()).containsExactly(new double[] {4, 1});
    assertThat(warnings).singleElement().asString().contains("crane.srdf:5", "thumb");
    assertThat(problem.objection(new double[] {0, 3}).get()).contains("limits", "reach");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.7 | primitives: [{type: 2, dimensions: [0.2]}]
          0.6 | primitives: [{type: BOX, dimensions: [1, 1, 0.6]}]
          0.5 | primitives: [{type: cylinder, dimensions: [0.8, 0.1]}]
          0.5 | primitives: [{type: cone, dimensions: [0.8, 0.1]}]
          1.4 | planes: [{coef: [0, 0, 2, -1]}]
          0.9 | meshes: [{vertices: [[-1, -1, 0], [1, -1, 0], {y: 1}], triangles: [[0, 1, 2]]}]
          0.9 | meshes: [{resource: sheet.obj}]
          """)
  void placesEveryKindOfShape(double distance, String shapes) {
    write("sheet.obj", "v -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n");
    String scene = "world: {collision_objects: [{id: a, pose: {position: {x: 1, z: 1}}, %s}]}";
    assertThat(handDistance(scene.replace("%s", shapes), REQUEST))
        .isCloseTo(distance, within(1e-4));
  }

  @Test
  void anUnknownGroupLeavesTheGoalsJoints() {
    assertThat(read(SCENE, REQUEST.replace("name: all", "name: arms")).dofs()).containsExactly(0);
    assertThat(warnings).last().asString().contains("request.yaml:1", "Did you mean \"arm\"");
  }

  @Test
  void anObjectMayHaveALinksName() {
    for (String link : List.of("boom", "base", "hand")) {
      assertThat(handDistance(SCENE.replace("post", link), REQUEST)).isCloseTo(0.7, within(1e-9));
    }
  }

  @Test
  void composesPosesFramesAndTheRobotsPlace() {
    String turned = "pose: {position: [1, 0, 0], orientation: [0, 0, 1, 1]}\n      header: {}";
    String scene = SCENE.replace("header: {frame_id: world}", turned);
    assertThat(handDistance(scene, REQUEST)).isCloseTo(Math.sqrt(2) - 0.3, within(1e-9));
    assertThat(handDistance(SCENE.replace("id: world", "id: /hand"), REQUEST))
        .isCloseTo(Math.sqrt(2) - 0.3, within(1e-9));
    String raised = "\n  multi_dof_joint_state: {transforms: [{translation: [0, 0, 0.5]}]}";
    assertThat(handDistance(SCENE, REQUEST.replace("start_state:", "start_state:" + raised)))
        .isCloseTo(0.2, within(1e-9));
  }

  @Test
  void aHeldObjectCollidesUnlessTheMatrixAllowsIt() {
    String holding =
        """
        robot_state:
          attached_collision_objects:
            - link_name: hand
              object:
                id: rod
                primitives: [{type: cylinder, dimensions: [1, 0.01]}]
                primitive_poses: [{position: [0, 0, 0.35]}]
        """;
    MotionProblem problem = read(SCENE + holding, REQUEST);
    assertThat(problem.objection(problem.start()))
        .contains("in collision: rod and post overlap by 50.0 mm");
    assertThat(problem.objection(problem.goals().get(0))).isEmpty();
    for (String entries :
        List.of(
            "entry_names: [rod, post], entry_values: [{enabled: [0, 1]}, {enabled: [1, 0]}]",
            "default_entry_names: [post, gone], default_entry_values: [true, true]")) {
      String matrix = "allowed_collision_matrix: {" + entries + "}";
      assertThat(read(SCENE + holding + matrix, REQUEST).objection(problem.start())).isEmpty();
    }
  }

  @Test
  void theBaseMayStandOnAnObstacleButNotInIt() {
    double[] start = {0, 1};
    assertThat(read(SCENE.replace("[1, 0, 1]", "[0, 0, -1.2999]"), REQUEST).objection(start))
        .isEmpty();
    assertThat(read(SCENE.replace("[1, 0, 1]", "[0, 0, -1.25]"), REQUEST).objection(start))
        .contains("in collision: base and post overlap by 50.0 mm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sphere | spere | scene.yaml:5: unknown primitive "spere". Did you mean "sphere"
          [0.2] | [-0.2] | scene.yaml:5: a dimension is -0.2
          [0.2] | [0.2, 1] | scene.yaml:5: "dimensions" has 2 values
          [0, 0, 0, 1] | [0, 0, 1] | scene.yaml:6: "orientation" has 3 values
          collision_objects | colision_objects | scene.yaml:2: unknown key
          id: world | id: map | scene.yaml:4: unknown frame "map"
          name: turn | name: trun | request.yaml:6: unknown joint "trun". Did you mean "turn"
          position: [1, 0]} | position: [1]} | request.yaml:3: "position" has 1 items
          position: 4 | position: .nan | request.yaml:6: "position" is ".nan"
          joint_constraints | position_constraints | request.yaml:5: "position_constraints" are not
          """)
  void aMistakeNamesItsFileAndLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(SCENE.replace(right, wrong), REQUEST.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private double handDistance(String scene, String request) {
    MotionProblem problem = read(scene, request);
    Kinematics kinematics = new Kinematics(problem.scene().model());
    kinematics.update(problem.start());
    Proximities near = new Proximities(problem.scene());
    return IntStream.range(0, near.find(kinematics, 10))
        .filter(i -> near.first(i).equals("hand"))
        .mapToDouble(near::distance)
        .min()
        .orElseThrow();
  }

  private MotionProblem read(String scene, String request) {
    Optional<Path> srdf = Optional.of(write("crane.srdf", SRDF));
    Path urdf = write("crane.urdf", URDF);
    return srdf.map(file -> MoveItRobot.read(urdf, file, warnings::add))
        .orElseGet(() -> MoveItRobot.read(urdf, warnings::add))
        .problem(write("scene.yaml", scene), write("request.yaml", request));
  }

  private Path write(String name, String text) {
    OutputFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }
}
