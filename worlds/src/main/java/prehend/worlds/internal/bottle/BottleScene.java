package prehend.worlds.internal.bottle;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.control.aico.PostureSolver;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.robot.RobotDescription;
import prehend.sim.Drive;
import prehend.sim.Randomisation;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.worlds.internal.Draws;
import prehend.worlds.internal.bottle.program.Bottle;
import prehend.worlds.internal.bottle.program.HoldingArm;

/** Builds the scene of one trial: two arms, a table, a bottle in the left hand, and its cap. */
final class BottleScene {
  static final String BOTTLE = "bottle";
  static final String CAP = "cap";

  private static final RobotDescription ROBOT = BuiltInRobots.wamPair();

  /** Where the mouth is on average, and which way the left hand points at the bottle. */
  private static final Pose USUAL_BOTTLE =
      new Pose(new Vec3(0.6, 0, 0.85), Rotation.about(Vec3.UNIT_Z, -1.05));

  /** How far the seed moves the bottle in the room, the bottle in the hand, and the hand [m]. */
  private static final double PLACE_SPREAD = 0.025;

  private static final double GRIP_SPREAD = 0.008;
  private static final double HAND_SPREAD = 0.004;

  /** [N m/rad] */
  private static final double FINGER_STIFFNESS = 15;

  private static final double CAP_MASS = 0.015;

  /** The arms start this far from their joints' limits [rad]. */
  private static final double LIMIT_MARGIN = 0.4;

  /** The joints of each arm near which it works. */
  private static final double[] LEFT_GUESS = {0.1, 1.4, -0.9, 1.8, 0.3, -1, -1};

  private static final double[] RIGHT_GUESS = {0.5, 0.9, 0, 1.3, 0, 0.9, 0};

  private BottleScene() {}

  /** The cap starts {@code depth} [m] down the thread, or else in the right hand. */
  static Scene build(Job job, double depth, Randomisation randomisation, RandomGenerator random) {
    Pose bottle = USUAL_BOTTLE.shifted(Draws.scatter(PLACE_SPREAD, random));
    Vec3 slid = new Vec3(random.nextDouble(-GRIP_SPREAD, GRIP_SPREAD), 0, 0);
    Pose leftPalm = bottle.times(Bottle.PALM_FROM_BOTTLE.shifted(slid).inverse());
    double height = job == Job.OPEN ? HandPoses.WAITING : HandPoses.CARRYING;
    Pose rightTool =
        bottle.times(HandPoses.at(job, height, 0)).shifted(Draws.scatter(HAND_SPREAD, random));
    double middle = Bottle.CAP.length() / 2;
    Pose cap =
        job == Job.OPEN
            ? bottle.times(Pose.at(0, 0, middle - depth))
            : new Pose(rightTool.position(), bottle.orientation());
    double[] posture = new double[ROBOT.model().dofCount()];
    set(posture, "left_arm", LEFT_GUESS);
    set(posture, "right_arm", RIGHT_GUESS);
    set(posture, "left_hand", Bottle.aroundBody(-0.1));
    set(posture, "right_hand", Bottle.aroundCap(job == Job.OPEN ? HandPoses.OPEN : -0.2));
    posture =
        reach(
            reach(posture, "left_arm", "left_palm", leftPalm),
            "right_arm",
            "right_tool",
            rightTool);
    Drive fingers = Drive.STIFF.withStiffness(FINGER_STIFFNESS);
    Scene.Builder scene =
        Scene.builder(ROBOT)
            .posture(posture)
            .step(ROBOT.period())
            .randomisation(randomisation)
            .drive("left_arm", Drive.STIFF.withStiffness(HoldingArm.JOINT_STIFFNESS))
            .drive("left_hand", fingers)
            .drive("right_hand", fingers)
            .add(SceneObject.fixture("floor", new Shape.Box(10, 10, 0.1), Pose.at(0, 0, -0.05)))
            .add(
                SceneObject.fixture("table", new Shape.Box(0.7, 1, 0.04), Pose.at(0.7, 0, 0.4))
                    .withColour(0x9C8468))
            .add(
                SceneObject.free(BOTTLE, Bottle.SOLIDS, random.nextDouble(0.2, 0.5), bottle)
                    .withFriction(random.nextDouble(0.6, 1))
                    .withColour(0x4F9FD8))
            .add(
                SceneObject.free(CAP, Bottle.CAP, CAP_MASS, cap)
                    .withFriction(random.nextDouble(0.7, 1))
                    .withColour(0xD8432F));
    BottleSensors.addTo(scene, ROBOT);
    return scene.build();
  }

  private static void set(double[] posture, String group, double[] angles) {
    for (int i = 0; i < angles.length; i++) {
      posture[ROBOT.group(group).dof(i)] = angles[i];
    }
  }

  private static double[] reach(double[] guess, String arm, String linkName, Pose pose) {
    int link = ROBOT.model().linkIndex(linkName);
    List<Integer> dofs = ROBOT.group(arm).dofs();
    List<Task> tasks = new ArrayList<>();
    tasks.add(
        Task.on("place", TaskVariables.position(link, Vec3.ZERO))
            .target(pose.position())
            .precision(1e7));
    for (Vec3 axis : List.of(Vec3.UNIT_X, Vec3.UNIT_Z)) {
      Vec3 direction = pose.orientation().rotate(axis);
      tasks.add(
          Task.on("axis", TaskVariables.direction(link, axis)).target(direction).precision(1e6));
    }
    tasks.add(
        Task.on("limits", TaskVariables.limits(ROBOT.model(), dofs, LIMIT_MARGIN)).precision(1e3));
    double[] usual = dofs.stream().mapToDouble(dof -> guess[dof]).toArray();
    tasks.add(Task.on("posture", TaskVariables.joints(dofs)).target(usual).precision(10));
    return PostureSolver.solve(new TaskSet(ROBOT.model(), guess, dofs, tasks), guess).posture();
  }
}
