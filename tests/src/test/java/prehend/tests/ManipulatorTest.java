package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** The arm skills against physics. */
class ManipulatorTest {
  private static final RobotDescription ROBOT = BuiltInRobots.lwaSdh();
  private static final Item TABLE =
      new Item("table", new Shape.Box(0.8, 1.4, 0.04), Pose.at(0.6, 0, -0.02));
  private static final Shape CAN = new Shape.Cylinder(0.03, 0.07);
  private static final Pose START =
      new Pose(new Vec3(0.45, 0.15, 0.035), Rotation.about(Vec3.UNIT_Z, 0.4));
  private static final Pose GOAL = Pose.at(0.5, -0.15, 0.035);

  private final Manipulator manipulator = Manipulator.of(ROBOT, new Journal(), 1);
  private Simulation simulation;
  private ControlLoop loop;

  static Stream<Shape> shapes() {
    return Stream.of(
        new Shape.Cylinder(0.025, 0.07),
        new Shape.Cylinder(0.04, 0.07),
        new Shape.Box(0.05, 0.05, 0.07),
        new Shape.Box(0.08, 0.06, 0.07));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void placesAnItemThatWasSeenFiveMillimetresOff(Shape shape) {
    stage(shape);
    Item seen = new Item("item", shape, START.shifted(new Vec3(0.004, -0.003, 0)));

    assertThat(run(manipulator.grab(seen, List.of(TABLE))).status()).isEqualTo(Outcome.Status.DONE);
    assertThat(manipulator.feelsObject(simulation.observe())).isTrue();
    assertThat(simulation.object("item").pose().position().z()).isGreaterThan(0.09);
    assertThat(run(manipulator.place(GOAL, List.of(TABLE))).status())
        .isEqualTo(Outcome.Status.DONE);
    assertThat(manipulator.feelsObject(simulation.observe())).isFalse();
    // Fingers feel where a round item is, but not where a box is along the faces that they grip.
    double allowed = shape instanceof Shape.Cylinder ? 0.0015 : 0.007;
    assertThat(simulation.object("item").pose().position().distanceTo(GOAL.position()))
        .isLessThan(allowed);
  }

  @Test
  void feelsThatNothingIsThereAndCanTryAgain() {
    stage(CAN);

    assertThat(run(manipulator.grab(new Item("item", CAN, GOAL), List.of(TABLE))).reason())
        .contains("closed on nothing");
    assertThat(run(manipulator.retreat(List.of(TABLE))).isDone()).isTrue();
    assertThat(run(manipulator.grab(new Item("item", CAN, START), List.of(TABLE))).isDone())
        .isTrue();
    assertThat(manipulator.feelsObject(simulation.observe())).isTrue();
  }

  @Test
  void namesWhatPreventsAGrabAndDoesNotMove() {
    stage(CAN);
    Item far = new Item("item", CAN, Pose.at(0.95, 0, 0.035));
    Item wide = new Item("item", new Shape.Cylinder(0.15, 0.07), START);
    Item lid = new Item("lid", new Shape.Box(0.3, 0.3, 0.01), START.shifted(new Vec3(0, 0, 0.06)));

    assertThat(run(manipulator.grab(far, List.of(TABLE))).reason()).contains("the arm's reach");
    assertThat(run(manipulator.grab(wide, List.of(TABLE))).reason()).contains("the hand's opening");
    assertThat(run(manipulator.grab(new Item("item", CAN, START), List.of(TABLE, lid))).reason())
        .contains("an obstacle");
    assertThat(simulation.observe().time()).isZero();
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void standsUpAnItemThatLies(Shape shape) {
    Pose lying =
        new Pose(
            START.position().withZ(shape.extent(Vec3.UNIT_X)),
            Rotation.fromRollPitchYaw(0, Math.PI / 2, 1));
    stage(shape, lying);

    assertThat(
            run(manipulator.grabToStandUp(new Item("item", shape, lying), List.of(TABLE))).isDone())
        .isTrue();
    assertThat(run(manipulator.place(GOAL, List.of(TABLE))).isDone()).isTrue();
    Pose end = simulation.object("item").pose();
    assertThat(Math.abs(end.orientation().rotate(Vec3.UNIT_Z).z())).isGreaterThan(0.999);
    assertThat(end.position().distanceTo(GOAL.position())).isLessThan(0.005);
  }

  @Test
  void opensWiderForAnItemWhosePlaceIsUncertain() {
    Item vague = new Item("item", CAN, START);
    double usual = preGraspWidth(vague);
    assertThat(preGraspWidth(vague.uncertainBy(0.002))).isCloseTo(usual, within(1e-3));
    assertThat(preGraspWidth(vague.uncertainBy(0.008))).isCloseTo(usual + 0.01, within(0.003));
  }

  @Test
  void withdrawsWithWhatItHoldsAndKnowsWhereItLeftIt() {
    stage(CAN);
    Vec3 ready = simulation.link("palm").pose().position();
    run(manipulator.grab(new Item("item", CAN, START), List.of(TABLE)));
    assertThat(run(List.of(manipulator.withdraw(List.of(TABLE)))).isDone()).isTrue();
    assertThat(simulation.link("palm").pose().position().distanceTo(ready)).isLessThan(0.01);
    assertIsTheItem(manipulator.held(simulation.observe()).orElseThrow());

    run(manipulator.place(GOAL, List.of(TABLE)));
    assertThat(manipulator.held(simulation.observe())).isEmpty();
    assertIsTheItem(manipulator.released().orElseThrow());
  }

  private void assertIsTheItem(Item believed) {
    Pose truth = simulation.object("item").pose();
    assertThat(believed.worldFromItem().position().distanceTo(truth.position())).isLessThan(0.004);
    assertThat(believed.worldFromItem().orientation().angleTo(truth.orientation())).isLessThan(0.1);
  }

  /** From the item's axis to the thumb's last joint, at the end of the reach. */
  private double preGraspWidth(Item item) {
    stage(CAN);
    assertThat(run(manipulator.grab(item, List.of(TABLE)).subList(0, 1)).isDone()).isTrue();
    return simulation
        .link("thumb_distal")
        .pose()
        .position()
        .minus(START.position())
        .withZ(0)
        .norm();
  }

  private void stage(Shape shape) {
    stage(shape, START);
  }

  private void stage(Shape shape, Pose pose) {
    Scene scene =
        Scene.builder(ROBOT)
            .posture(Manipulator.readyPosture(ROBOT))
            .drive("arm", Drive.LWA)
            .drive("hand", Drive.SDH)
            .add(SceneObject.fixture(TABLE.name(), TABLE.shape(), TABLE.worldFromItem()))
            .add(SceneObject.free("item", shape, 0.25, pose))
            .build();
    simulation = new Simulation(scene, 1);
    loop = new ControlLoop(simulation, new Journal(), 60);
  }

  private Outcome run(List<Skill> skills) {
    Outcome outcome = Outcome.done("nothing to do");
    for (int i = 0; i < skills.size() && outcome.isDone(); i++) {
      outcome = loop.run(skills.get(i), List.of());
    }
    return outcome;
  }
}
