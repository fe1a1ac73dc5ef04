package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.core.internal.Texts;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.Models;

/**
 * A forward controller for each mode that a group takes; the one commanded last drives it. Unlike
 * the stock controllers, these hold the joints when speeds or efforts cease to come.
 */
final class EmulatedGroup {
  /** The simulation's own choice comes first, so that a program behaves as it does there. */
  private static final List<CommandMode> PREFERRED =
      List.of(CommandMode.TORQUE, CommandMode.POSITION, CommandMode.VELOCITY);

  private static final double TIMEOUT = 0.04;
  private static final double TIMEOUT_CYCLES = 3;

  private final RobotDescription robot;
  private final JointGroup group;
  private final Dialect dialect;
  private final List<CommandMode> modes;
  private final long patience;
  private double[] values;
  private CommandMode mode = CommandMode.HOLD;
  private long age;
  private boolean engaged;

  EmulatedGroup(RobotDescription robot, JointGroup group, BridgeServer server) {
    this.robot = robot;
    this.group = group;
    dialect = server.dialect();
    modes = PREFERRED.stream().filter(group::takes).toList();
    patience = Math.round(Math.max(TIMEOUT_CYCLES, TIMEOUT / robot.period()));
    values = new double[group.size()];
    for (CommandMode offered : modes) {
      server.topic(topic(offered), ArrayForm.TYPE).onMessage(message -> take(offered, message));
    }
  }

  /** Its item in a robot file's {@code controllers}. */
  String entry() {
    CommandMode first = modes.get(0);
    StringBuilder text = new StringBuilder(head());
    text.append("\nmode: ").append(word(first)).append("\ntopic: ").append(topic(first));
    if (first == CommandMode.TORQUE) {
      text.append("\nfallback: ").append(controller(CommandMode.HOLD));
    }
    modes.stream()
        .skip(1)
        .forEach(
            other -> text.append("\n# or mode: " + word(other) + " with topic: " + topic(other)));
    return text.toString();
  }

  /** The keys of that item that name the joints. */
  String head() {
    return "group: " + Entries.quoted(group.name()) + Models.jointsLine(robot, group);
  }

  boolean isEngaged() {
    return engaged;
  }

  boolean hasController(String name) {
    return Stream.concat(modes.stream(), Stream.of(CommandMode.HOLD))
        .map(this::controller)
        .anyMatch(name::equals);
  }

  void deactivate(String controller) {
    mode = controller.equals(controller(mode)) ? CommandMode.HOLD : mode;
  }

  void set(CommandMode newMode, double... newValues) {
    mode = newMode;
    values = newValues;
    age = 0;
    engaged = true;
  }

  /** A stop holds the arms, and leaves the hands their grip. */
  void command(Command command, boolean stopped) {
    boolean expired = mode != CommandMode.POSITION && age++ >= patience;
    boolean holds = expired || (stopped && group.isArm());
    for (int i = 0; i < values.length; i++) {
      command.set(group.dof(i), holds ? CommandMode.HOLD : mode, values[i]);
    }
  }

  private void take(CommandMode offered, JsonNode message) {
    JsonNode data = message.path("data");
    double[] sent =
        IntStream.range(0, data.size()).mapToDouble(i -> Json.number(data.path(i))).toArray();
    boolean knownFields = message.size() == (message.has("layout") ? 2 : 1);
    if (knownFields
        && sent.length == group.size()
        && Arrays.stream(sent).allMatch(Double::isFinite)) {
      set(offered, sent);
    }
  }

  private String topic(CommandMode offered) {
    return dialect.commandTopic(controller(offered));
  }

  private String controller(CommandMode offered) {
    boolean usual = group.name().equals("arm") && offered != CommandMode.HOLD;
    return (usual ? "forward" : EmulatedRos.rosName(group.name()))
        + "_"
        + word(offered)
        + "_controller";
  }

  private static String word(CommandMode mode) {
    return mode == CommandMode.TORQUE ? "effort" : Texts.word(mode);
  }
}
