package prehend.hardware.safety;

import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Transform;
import prehend.core.internal.Texts;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.sensor.ForceTorqueSensor;

/**
 * Stands in front of a robot and keeps it within limits. After its first fault the robot holds and
 * takes no further command. Only arms are slowed and smoothed: a hand may be sent straight to its
 * goal.
 */
public final class SafeRobot implements Robot {
  private final Robot robot;
  private final SafetyLimits limits;
  private final RobotModel model;
  private final @Nullable JointGroup[] groupOf;
  private final JointGuard[] guards;
  private final ForceTorqueSensor[] wrists;
  private final int[] ends;
  private final Kinematics kinematics;
  private final Command safe;
  private final double[] weight = new double[6];
  private @Nullable RobotFault fault;

  public SafeRobot(Robot robot, SafetyLimits limits) {
    this.robot = robot;
    this.limits = limits;
    RobotDescription description = robot.description();
    model = description.model();
    groupOf = new JointGroup[model.dofCount()];
    description.groups().forEach(group -> group.dofs().forEach(dof -> groupOf[dof] = group));
    guards =
        description.groups().stream()
            .filter(JointGroup::isArm)
            .flatMap(group -> group.dofs().stream())
            .map(dof -> new JointGuard(dof, model.dofs().get(dof), description.period(), limits))
            .toArray(JointGuard[]::new);
    wrists = description.sensors(ForceTorqueSensor.class).toArray(ForceTorqueSensor[]::new);
    ends = IntStream.range(1, model.links().size()).filter(this::isMovingEnd).toArray();
    kinematics = new Kinematics(model);
    safe = new Command(model.dofCount());
  }

  @Override
  public RobotDescription description() {
    return robot.description();
  }

  @Override
  public Observation observe() {
    return robot.observe();
  }

  @Override
  public Observation step(Command command) {
    if (fault != null) {
      throw fault;
    }
    try {
      limit(command);
      Observation observation = robot.step(safe);
      check(observation);
      return observation;
    } catch (RobotFault cause) {
      fault = cause;
      robot.hold();
      throw cause;
    }
  }

  @Override
  public void hold() {
    robot.hold();
  }

  @Override
  public void close() {
    robot.close();
  }

  private void limit(Command command) {
    safe.copyFrom(command);
    for (int dof = 0; dof < groupOf.length; dof++) {
      CommandMode mode = command.mode(dof);
      JointGroup group = groupOf[dof];
      Joint joint = model.dofs().get(dof);
      if (mode != CommandMode.HOLD && (group == null || !group.takes(mode))) {
        throw new RobotFault(
            "safety: joint " + joint.name() + " takes no " + Texts.word(mode) + " command");
      }
      if (!Double.isFinite(command.value(dof))) {
        throw new RobotFault("safety: joint " + joint.name() + " was sent " + command.value(dof));
      }
      if (mode == CommandMode.POSITION) {
        safe.set(dof, mode, joint.limits().clamp(command.value(dof)));
      }
    }
    for (JointGuard guard : guards) {
      guard.limit(robot.observe(), safe);
    }
  }

  private void check(Observation observation) {
    for (JointGuard guard : guards) {
      guard.check(observation);
    }
    if (Double.isFinite(limits.force()) || limits.workspace().isPresent()) {
      kinematics.update(observation.positions());
      checkForces(observation);
      checkWorkspace();
    }
  }

  private void checkForces(Observation observation) {
    for (ForceTorqueSensor wrist : wrists) {
      kinematics.carriedWeight(model.linkIndex(wrist.link()), weight);
      double[] raw = observation.reading(wrist).values();
      double force =
          Math.hypot(raw[0] - weight[0], Math.hypot(raw[1] - weight[1], raw[2] - weight[2]));
      if (force > limits.force()) {
        throw new RobotFault(
            String.format(
                Locale.ROOT,
                "safety: sensor %s feels %.0f N, above the limit of %.0f",
                wrist.name(),
                force,
                limits.force()));
      }
    }
  }

  private void checkWorkspace() {
    for (int i = 0; i < ends.length && limits.workspace().isPresent(); i++) {
      Transform end = kinematics.worldFromLink(ends[i]);
      if (!limits.workspace().get().contains(end.x(), end.y(), end.z())) {
        throw new RobotFault(
            String.format(
                Locale.ROOT,
                "safety: link %s is outside the workspace, at %.3f %.3f %.3f m",
                model.links().get(ends[i]).name(),
                end.x(),
                end.y(),
                end.z()));
      }
    }
  }

  /** Whether a link carries no other, and some joint moves it. */
  private boolean isMovingEnd(int link) {
    boolean leaf = link + 1 == model.links().size() || model.parent(link + 1) != link;
    return leaf
        && IntStream.iterate(link, up -> up > 0, model::parent)
            .anyMatch(up -> model.driveOf(up).dof() >= 0);
  }
}
