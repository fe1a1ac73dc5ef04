package prehend.experiments.testing;

import java.util.List;
import java.util.Set;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;
import prehend.experiments.testing.SliderWorld.Trouble;

/** One sliding joint that follows its speed command exactly. */
final class Cart implements Robot {
  /** Reports the mark's place and the trouble that is due. */
  record Gauge(String name, int size, double rate) implements Sensor {}

  private static final double PERIOD = 0.01;
  private static final Gauge GAUGE = new Gauge("gauge", 2, 0);

  private final RobotDescription description;
  private final Observation observation;
  private final double seenMark;
  private final Trouble trouble;

  Cart(String name, double seenMark, Trouble trouble) {
    this.seenMark = seenMark;
    this.trouble = trouble;
    Joint slide =
        new Joint(
            "slide",
            Joint.Type.PRISMATIC,
            "rail",
            "cart",
            Pose.IDENTITY,
            Vec3.UNIT_X,
            Joint.Limits.NONE,
            null);
    List<Link> links =
        List.of(new Link("rail", Inertia.NONE, List::of), new Link("cart", Inertia.NONE, List::of));
    description =
        new RobotDescription(
            name,
            new RobotModel(name, links, List.of(slide)),
            PERIOD,
            List.of(new JointGroup("drive", List.of(0), Set.of(CommandMode.VELOCITY), 1 / PERIOD)),
            name.equals("blind") ? List.of() : List.of(GAUGE));
    observation = new Observation(description);
  }

  @Override
  public RobotDescription description() {
    return description;
  }

  @Override
  public Observation observe() {
    return observation;
  }

  @Override
  public Observation step(Command command) {
    if (trouble == Trouble.FAULT && observation.time() > 0.6) {
      throw new RobotFault("the rail broke");
    }
    observation.velocities()[0] = command.value(0);
    observation.positions()[0] += PERIOD * command.value(0);
    observation.setTime(observation.time() + PERIOD);
    if (command.triggers(GAUGE)) {
      observation
          .reading(GAUGE)
          .update(observation.time(), new double[] {seenMark, trouble.ordinal()});
    }
    return observation;
  }

  @Override
  public void hold() {}

  @Override
  public void close() {}
}
