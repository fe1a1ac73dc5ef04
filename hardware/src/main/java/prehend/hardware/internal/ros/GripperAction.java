package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotFault;
import prehend.hardware.Pulse;

/**
 * A gripper's action. Each new target is a goal; none is ever cancelled, which would end a grip.
 */
final class GripperAction implements Controller {
  static final String TYPE = "control_msgs/action/GripperCommand";
  static final String PARALLEL_TYPE = "control_msgs/action/ParallelGripperCommand";
  static final String ROS1_GOAL = "control_msgs/GripperCommandActionGoal";
  static final String ROS1_RESULT = "control_msgs/GripperCommandActionResult";

  private static final int ROS1_REJECTED = 5;

  /** A goal for an absent server is never answered [s]. */
  private static final double LONGEST_GOAL = 10;

  private final JointGroup group;
  private final RosJoint joint;
  private final Options options;
  private final Bridge bridge;
  private final Pulse pulse;
  private volatile double target = Double.NaN;
  private volatile String awaited = "";
  private double sentTarget = Double.NaN;
  private long sentAt;

  GripperAction(JointGroup group, RosJoint joint, Bridges bridges, Options options) {
    this.group = group;
    this.joint = joint;
    this.options = options;
    bridge = bridges.requests();
    pulse = bridges.pulse();
  }

  @Override
  public JointGroup group() {
    return group;
  }

  @Override
  public void connect() {
    bridge.open();
    if (bridge.dialect() == Dialect.ROS1) {
      bridge.onMessage(options.action + "/result", this::endedInRos1);
      bridge.subscribe(options.action + "/result", ROS1_RESULT);
      bridge.advertise(options.action + "/goal", ROS1_GOAL);
    } else {
      // A goal that stalls on an object may end as aborted, so any status will do.
      bridge.on(
          "action_result",
          op ->
              ended(op.path("id").asText(), op.path("result").asBoolean(true), op.path("values")));
    }
  }

  @Override
  public void enable(Observation now) {
    target = Double.NaN;
  }

  @Override
  public void write(Command command, Observation now) {
    if (command.mode(joint.dof()) == CommandMode.POSITION) {
      target = command.value(joint.dof());
    }
  }

  @Override
  public void stop() {
    target = Double.NaN;
    awaited = "";
  }

  @Override
  public void flush() {
    double wanted = target;
    if (!Double.isNaN(wanted) && wanted != sentTarget) {
      sentTarget = wanted;
      sentAt = System.nanoTime();
      String id = "prehend-" + joint.dof() + "-" + sentAt;
      awaited = id;
      bridge.send(goal(id, joint.toRos(wanted)));
    } else if (!awaited.isEmpty() && System.nanoTime() - sentAt > LONGEST_GOAL * 1e9) {
      throw pulse.fail("the action " + options.action + " does not end. Check its name and type");
    }
  }

  private ObjectNode goal(String id, double position) {
    ObjectNode goal = Json.object();
    ObjectNode command = goal.putObject("command");
    if (options.parallel) {
      command.putArray("name").add(joint.name());
      command.set("position", Json.array(position));
      command.set("effort", options.effort > 0 ? Json.array(options.effort) : Json.array());
    } else {
      command.put("position", position).put("max_effort", options.effort);
    }
    if (bridge.dialect() == Dialect.ROS1) {
      ObjectNode message = Json.object().set("goal", goal);
      message.putObject("goal_id").put("id", id);
      return Json.publish(options.action + "/goal", message);
    }
    return Json.op("send_action_goal")
        .put("id", id)
        .put("action", options.action)
        .put("action_type", options.parallel ? PARALLEL_TYPE : TYPE)
        .put("feedback", false)
        .set("args", goal);
  }

  private void endedInRos1(JsonNode message) {
    JsonNode status = message.path("status");
    ended(
        status.path("goal_id").path("id").asText(),
        status.path("status").asInt() != ROS1_REJECTED,
        status.path("text"));
  }

  private void ended(String id, boolean accepted, JsonNode explanation) {
    if (!id.isEmpty() && id.equals(awaited)) {
      awaited = "";
      if (!accepted) {
        throw new RobotFault("the action " + options.action + " refused a goal: " + explanation);
      }
    }
  }

  /**
   * What a robot file says of the action.
   *
   * @param parallel whether it takes the goal of Jazzy's parallel gripper controller
   * @param effort the most to grip with; 0 leaves it to the controller
   */
  record Options(String action, boolean parallel, double effort) {}
}
