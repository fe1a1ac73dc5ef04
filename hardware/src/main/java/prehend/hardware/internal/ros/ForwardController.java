package prehend.hardware.internal.ros;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.hardware.Rig;

/** A controller that passes an array of positions, speeds or efforts straight to its joints. */
final class ForwardController implements Controller {
  private final JointGroup group;
  private final CommandMode mode;
  private final String topic;
  private final Bridges bridges;
  private final Options options;
  private final EffortHold hold;
  private final double[] values;
  private boolean engaged;
  private boolean fresh;

  ForwardController(Rig rig, JointGroup group, String topic, Bridges bridges, Options options) {
    this.group = group;
    this.topic = topic;
    this.bridges = bridges;
    this.options = options;
    mode = group.modes().iterator().next();
    hold = new EffortHold(rig.model(), group, rig.period());
    values = new double[group.size()];
  }

  @Override
  public JointGroup group() {
    return group;
  }

  @Override
  public void connect() {
    bridges.stream().advertise(topic, ArrayForm.TYPE);
    options.handover.ifPresent(Handover::connect);
  }

  /** A hand is told nothing until it is to move, since its present target may be a grip. */
  @Override
  public synchronized void enable(Observation now) {
    engaged = group.isArm() || mode != CommandMode.POSITION;
    Arrays.setAll(values, i -> mode == CommandMode.POSITION ? now.positions()[group.dof(i)] : 0);
    options.handover.ifPresent(Handover::take);
  }

  @Override
  public synchronized void write(Command command, Observation now) {
    if (mode == CommandMode.TORQUE) {
      hold.complete(command, now, values);
      leaveOutGravity();
    }
    for (int i = 0; i < values.length && mode != CommandMode.TORQUE; i++) {
      int dof = group.dof(i);
      if (mode == CommandMode.POSITION && group.isArm()) {
        requireFollowing(values[i] - now.positions()[dof]);
      }
      boolean held = command.mode(dof) == CommandMode.HOLD;
      values[i] = !held ? command.value(dof) : mode == CommandMode.POSITION ? values[i] : 0;
      engaged |= !held;
    }
    fresh = engaged;
  }

  /** The controller repeats its last command for ever, so that one must be harmless. */
  @Override
  public synchronized void stop() {
    if (mode == CommandMode.VELOCITY) {
      Arrays.fill(values, 0);
      fresh = engaged;
    } else if (group.isArm() && hold.hasStarted()) {
      Arrays.setAll(values, hold::gravity);
      leaveOutGravity();
      fresh = true;
    }
    options.handover.ifPresent(Handover::giveBack);
  }

  @Override
  public void flush() {
    double[] data = takeFresh();
    if (data.length > 0) {
      bridges.stream().send(Json.publish(topic, Json.object().set("data", Json.array(data))));
    }
    options.handover.ifPresent(Handover::flush);
  }

  private synchronized double[] takeFresh() {
    double[] data = fresh ? values.clone() : new double[0];
    fresh = false;
    return data;
  }

  private void leaveOutGravity() {
    for (int i = 0; i < values.length && options.addsGravity; i++) {
      values[i] -= hold.gravity(i);
    }
  }

  /** The bridge reports no errors, so only its effect shows that a command has arrived. */
  private void requireFollowing(double error) {
    if (Math.abs(error) > options.followingError) {
      throw bridges
          .pulse()
          .fail(
              String.format(
                  Locale.ROOT,
                  "%s is %.2f rad from its target. Check that the controller of %s is active, and the order of its joints",
                  group.name(),
                  Math.abs(error),
                  topic));
    }
  }

  /**
   * What a robot file says of the controller.
   *
   * @param followingError by which an arm may miss its target position [rad]
   * @param addsGravity whether the robot adds the torques that bear its weight to an effort
   */
  record Options(double followingError, boolean addsGravity, Optional<Handover> handover) {}
}
