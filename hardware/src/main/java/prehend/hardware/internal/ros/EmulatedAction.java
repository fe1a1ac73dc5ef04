package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prehend.core.model.Joint;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/** A gripper's action server. In ROS 2 it takes the goals of both gripper controllers. */
final class EmulatedAction {
  /** A share of the joint's range within which it has arrived, or has not moved. */
  private static final double TOLERANCE = 0.01;

  private static final double STALL_TIME = 0.3;
  private static final int SUCCEEDED = 4;
  private static final int CANCELLED = 5;
  private static final int ROS1_SUCCEEDED = 3;
  private static final int ROS1_PREEMPTED = 2;

  private final String name;
  private final EmulatedGroup drive;
  private final Joint joint;
  private final int dof;
  private final Dialect dialect;
  private @Nullable Goal goal;
  private double position;
  private double effort;
  private double time;
  private double restingAt;
  private double restingSince;

  EmulatedAction(
      RobotDescription robot, JointGroup group, EmulatedGroup drive, BridgeServer server) {
    this.drive = drive;
    dof = group.dof(0);
    joint = robot.model().dofs().get(dof);
    dialect = server.dialect();
    name =
        "/"
            + EmulatedRos.rosName(group.name().replace("hand", "gripper"))
            + "_controller/gripper_cmd";
    if (dialect == Dialect.ROS2) {
      server.action(name, this::handle);
    } else {
      BridgeServer.Topic results = server.topic(name + "/result", GripperAction.ROS1_RESULT);
      server
          .topic(name + "/goal", GripperAction.ROS1_GOAL)
          .onMessage(message -> takeRos1(message, results));
      server
          .topic(name + "/cancel", "actionlib_msgs/GoalID")
          .onMessage(message -> cancel(message.path("id").asText()));
    }
  }

  /** Whether a group is one joint with limits that takes positions. */
  static boolean suits(RobotDescription robot, JointGroup group) {
    Joint.Limits limits = robot.model().dofs().get(group.dof(0)).limits();
    return group.size() == 1
        && !group.isArm()
        && group.takes(CommandMode.POSITION)
        && Double.isFinite(limits.upper() - limits.lower());
  }

  /** Its item in a robot file's {@code controllers}. */
  String entry() {
    return drive.head() + "\nmode: gripper\naction: " + name;
  }

  /** Ends the goal once the joint has arrived or stalled. It goes on pressing. */
  void follow(Observation observation) {
    time = observation.time();
    position = observation.positions()[dof];
    effort = observation.torques()[dof];
    if (!isAt(restingAt)) {
      restingAt = position;
      restingSince = time;
    }
    if (goal != null && (isAt(goal.target) || time - restingSince > STALL_TIME)) {
      end(true);
    }
  }

  private void handle(JsonNode op, WebSocketPeer peer) {
    if (op.path("op").asText().equals("cancel_action_goal")) {
      cancel(op.path("id").asText());
      return;
    }
    String type = op.path("action_type").asText().replace("/action/", "/").replace("/", "/action/");
    boolean parallel = type.equals(GripperAction.PARALLEL_TYPE);
    JsonNode wanted = op.path("args").path("command").path("position");
    double target = Json.number(parallel ? wanted.path(0) : wanted);
    ObjectNode reply = BridgeServer.reply("action_result", op, "action");
    if (Double.isNaN(target) || !(parallel || type.equals(GripperAction.TYPE))) {
      peer.send(
          reply
              .put("values", "the goal is no gripper command")
              .put("status", 0)
              .put("result", false));
      return;
    }
    start(
        new Goal(
            op.path("id").asText(),
            target,
            succeeded -> {
              reply.put("status", succeeded ? SUCCEEDED : CANCELLED).put("result", true);
              peer.send(reply.set("values", result(target, succeeded, parallel)));
            }));
  }

  private void takeRos1(JsonNode message, BridgeServer.Topic results) {
    double target = Json.number(message.path("goal").path("command").path("position"));
    String id = message.path("goal_id").path("id").asText();
    if (!Double.isNaN(target)) {
      start(
          new Goal(
              id, target, succeeded -> results.publish(() -> ros1Result(id, target, succeeded))));
    }
  }

  private JsonNode ros1Result(String id, double target, boolean succeeded) {
    ObjectNode message = Json.object().set("header", dialect.header(0, 0, ""));
    ObjectNode status = message.putObject("status");
    status.putObject("goal_id").put("id", id).set("stamp", dialect.time(0));
    status.put("status", succeeded ? ROS1_SUCCEEDED : ROS1_PREEMPTED).put("text", "");
    return message.set("result", result(target, succeeded, false));
  }

  private ObjectNode result(double target, boolean succeeded, boolean parallel) {
    ObjectNode result = Json.object();
    if (parallel) {
      ObjectNode state = result.putObject("state").set("header", dialect.header(0, 0, ""));
      state.putArray("name").add(joint.name());
      state.set("position", Json.array(position));
      state.set("velocity", Json.array());
      state.set("effort", Json.array(effort));
    } else {
      result.put("position", position).put("effort", effort);
    }
    return result
        .put("stalled", succeeded && !isAt(target))
        .put("reached_goal", succeeded && isAt(target));
  }

  private void start(Goal next) {
    end(false);
    goal = next;
    restingSince = time;
    drive.set(CommandMode.POSITION, joint.limits().clamp(next.target));
  }

  private void cancel(String id) {
    if (goal != null && (id.isEmpty() || id.equals(goal.id))) {
      drive.set(CommandMode.POSITION, position);
      end(false);
    }
  }

  private void end(boolean succeeded) {
    if (goal != null) {
      goal.report.accept(succeeded);
      goal = null;
    }
  }

  private boolean isAt(double place) {
    return Math.abs(position - place)
        < TOLERANCE * (joint.limits().upper() - joint.limits().lower());
  }

  private record Goal(String id, double target, Consumer<Boolean> report) {}
}
