package prehend.core.internal.log;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;

/** Random numbers on a clock that runs on at every call, until the cable comes off. */
final class Jittery implements Robot {
  record Camera(String name, int size, double rate) implements Sensor {}

  static final Camera CAMERA = new Camera("camera", 3, 0);
  static final RobotDescription DESCRIPTION = describe();

  /** One for each width in which a reading is stored, and those that must not be narrowed. */
  private static final double[][] PICTURES = {
    {0, 255, 7}, {256, -1, 0xFFFFFF}, {-0.0, 1, 2}, {1, Double.NaN, 2}, {1, 2, 1L << 40}
  };

  private final Observation observation = new Observation(DESCRIPTION);
  private final RandomGenerator random = Seeds.stream(1, "jitter");
  private int stepsLeft;

  Jittery(int steps) {
    stepsLeft = steps;
  }

  private static RobotDescription describe() {
    RobotDescription arm = BuiltInRobots.ur5eRobotiq();
    Joint tilted =
        new Joint(
            "tilt",
            Joint.Type.REVOLUTE,
            "a",
            "b",
            Pose.at(0.1, 0, 0),
            new Vec3(1, 2, 3.3),
            Joint.Limits.NONE,
            null);
    Solid rod = Solid.of(new Shape.Capsule(0.01, 0.1));
    List<Link> links =
        List.of(
            new Link("a", Inertia.NONE, List::of), new Link("b", Inertia.NONE, () -> List.of(rod)));
    RobotModel model =
        arm.model().attach("tool", Pose.IDENTITY, new RobotModel("rod", links, List.of(tilted)));
    return new RobotDescription(
        "jittery", model, arm.period(), arm.groups(), List.of(arm.sensors().get(0), CAMERA));
  }

  @Override
  public RobotDescription description() {
    return DESCRIPTION;
  }

  @Override
  public Observation observe() {
    observation.setTime(observation.time() + random.nextDouble(0.005, 0.015));
    Arrays.setAll(observation.positions(), i -> random.nextGaussian());
    Arrays.setAll(observation.torques(), i -> random.nextGaussian());
    Reading wrist = observation.reading(DESCRIPTION.sensors().get(0));
    for (int left = random.nextInt(3); left > 0; left--) {
      wrist.update(observation.time() - 0.001, random.doubles(6).toArray());
    }
    return observation;
  }

  @Override
  public Observation step(Command command) {
    if (stepsLeft-- == 0) {
      throw new RobotFault("the cable came off");
    }
    if (command.triggers(CAMERA)) {
      Reading picture = observation.reading(CAMERA);
      picture.update(observation.time(), PICTURES[(int) picture.count() % PICTURES.length]);
    }
    return observe();
  }

  @Override
  public void hold() {}

  @Override
  public void close() {}
}
