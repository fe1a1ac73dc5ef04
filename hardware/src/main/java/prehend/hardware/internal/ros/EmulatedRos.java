package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import prehend.core.robot.Command;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Faults;
import prehend.hardware.internal.emulator.Network;

/** A rosbridge in front of some of a robot's groups and sensors. */
public final class EmulatedRos implements EmulatedDevice {
  private static final String RUNNING = "/robot_running";

  private final RobotDescription robot;
  private final Faults faults;
  private final Dialect dialect;
  private final int port;
  private final List<EmulatedGroup> groups = new ArrayList<>();
  private final List<EmulatedAction> actions = new ArrayList<>();
  private final List<Supplier<String>> controllerEntries = new ArrayList<>();
  private final List<EmulatedFeed> feeds;
  private final List<Integer> dofs = new ArrayList<>();
  private final Random shuffling = new Random(0);
  private final long epoch = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
  private final BridgeServer.Topic states;
  private final BridgeServer.Topic running;
  private boolean saidStopped;
  private long cycles;

  /** Serves the groups and sensors of this description. A robot file can declare only records. */
  public EmulatedRos(RobotDescription robot, Network network, boolean ros1) {
    this.robot = robot;
    faults = network.faults();
    dialect = ros1 ? Dialect.ROS1 : Dialect.ROS2;
    BridgeServer server = new BridgeServer(dialect, this);
    states = server.topic("/joint_states", JointStates.TYPE);
    running = server.topic(RUNNING, BoolForm.TYPE);
    running.onSubscribe(this::sayWhetherRunning);
    server.service(Handover.SERVICE, this::switchControllers);
    Comparator<JointGroup> armsFirst = Comparator.comparing(group -> !group.isArm());
    robot.groups().stream().sorted(armsFirst).forEach(group -> add(group, server));
    feeds =
        robot.sensors().stream()
            .filter(Record.class::isInstance)
            .map(sensor -> new EmulatedFeed(sensor, server))
            .toList();
    port = network.listen(Bridge.PORT, server);
  }

  /** A bridge for the sensors that a vendor's own devices leave out, if there are any. */
  public static Optional<EmulatedDevice> forOthers(
      RobotDescription robot, Predicate<Sensor> served, Network network, boolean ros1) {
    List<Sensor> others = robot.sensors().stream().filter(served.negate()).toList();
    RobotDescription rest =
        new RobotDescription(robot.name(), robot.model(), robot.period(), List.of(), others);
    return others.isEmpty() ? Optional.empty() : Optional.of(new EmulatedRos(rest, network, ros1));
  }

  @Override
  public synchronized String entry() {
    String text = "driver: ros\nhost: " + Network.HOST + "\nport: " + port;
    text += dialect == Dialect.ROS1 ? "\nros: 1" : "\nros: 2";
    if (!groups.isEmpty()) {
      text += "\njoint-states: " + states.name + "\nrunning: " + RUNNING;
      text += list("controllers", controllerEntries.stream().map(Supplier::get));
    }
    return feeds.isEmpty() ? text : text + list("sensors", feeds.stream().map(EmulatedFeed::entry));
  }

  @Override
  public synchronized boolean isEngaged() {
    return groups.stream().anyMatch(EmulatedGroup::isEngaged)
        || feeds.stream().anyMatch(EmulatedFeed::isTriggered);
  }

  @Override
  public synchronized void command(Command command) {
    groups.forEach(group -> group.command(command, isStopped()));
    feeds.forEach(feed -> feed.command(command));
  }

  @Override
  public synchronized void publish(Observation observation, boolean stepped) {
    if (!stepped) {
      return;
    }
    long nanos = epoch + Math.round(++cycles * robot.period() * 1e9);
    if (isStopped() != saidStopped) {
      sayWhetherRunning();
    }
    actions.forEach(action -> action.follow(observation));
    // The joint states come last, since they start the client's cycle.
    feeds.forEach(feed -> feed.publish(observation, nanos));
    Collections.shuffle(dofs, shuffling);
    states.publish(() -> jointState(observation, nanos));
  }

  /** A name with only the characters that ROS allows. */
  static String rosName(String name) {
    return name.replaceAll("\\W", "_").replaceFirst("^(?=\\d)", "_");
  }

  private void add(JointGroup group, BridgeServer server) {
    EmulatedGroup drive = new EmulatedGroup(robot, group, server);
    groups.add(drive);
    dofs.addAll(group.dofs());
    if (EmulatedAction.suits(robot, group)) {
      EmulatedAction action = new EmulatedAction(robot, group, drive, server);
      actions.add(action);
      controllerEntries.add(action::entry);
    } else {
      controllerEntries.add(drive::entry);
    }
  }

  private boolean isStopped() {
    return faults.isLocal() || faults.isStopDue();
  }

  private void sayWhetherRunning() {
    saidStopped = isStopped();
    running.publish(() -> Json.object().put("data", !saidStopped));
  }

  private JsonNode switchControllers(JsonNode args) {
    boolean ros1 = dialect == Dialect.ROS1;
    JsonNode stopping = args.path(ros1 ? "stop_controllers" : "deactivate_controllers");
    JsonNode starting = args.path(ros1 ? "start_controllers" : "activate_controllers");
    boolean known =
        Stream.concat(stopping.valueStream(), starting.valueStream())
            .allMatch(
                name -> groups.stream().anyMatch(group -> group.hasController(name.asText())));
    if (known) {
      stopping.forEach(name -> groups.forEach(group -> group.deactivate(name.asText())));
    }
    return Json.object().put("ok", known);
  }

  private JsonNode jointState(Observation observation, long nanos) {
    ObjectNode message = Json.object().set("header", dialect.header(cycles, nanos, ""));
    ArrayNode names = message.putArray("name");
    dofs.forEach(dof -> names.add(robot.model().dofs().get(dof).name()));
    message.set("position", shuffled(observation.positions()));
    message.set("velocity", shuffled(observation.velocities()));
    return message.set("effort", shuffled(observation.torques()));
  }

  private ArrayNode shuffled(double[] jointVector) {
    return Json.array(dofs.stream().mapToDouble(dof -> jointVector[dof]).toArray());
  }

  private static String list(String key, Stream<String> items) {
    return items
        .map(item -> "\n  - " + item.replace("\n", "\n    "))
        .collect(Collectors.joining("", "\n" + key + ":", ""));
  }
}
