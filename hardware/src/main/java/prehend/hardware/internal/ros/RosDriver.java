package prehend.hardware.internal.ros;

import java.util.List;
import java.util.stream.IntStream;
import prehend.core.io.DataNode;
import prehend.core.robot.Sensor;
import prehend.hardware.Device;
import prehend.hardware.Driver;
import prehend.hardware.Pulse;
import prehend.hardware.Rig;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.SensorEntries;

/** Reads a robot file's entry for the controllers and sensors behind a rosbridge. */
public final class RosDriver implements Driver {
  private static final List<String> KEYS =
      List.of(
          "driver",
          "host",
          "port",
          "ros",
          "joint-states",
          "running",
          "names",
          "controllers",
          "sensors");
  private static final List<String> SENSOR_KEYS =
      List.of(
          "name",
          "kind",
          "fields",
          "calibration",
          "topic",
          "delay",
          "scale",
          "frame",
          "xyz",
          "rpy");

  @Override
  public String name() {
    return "ros";
  }

  @Override
  public Device create(DataNode entry, Rig rig) {
    entry.allowOnly(KEYS);
    List<DataNode> controllerEntries = entry.items("controllers");
    if (controllerEntries.isEmpty() && entry.items("sensors").isEmpty()) {
      throw entry.error("this device provides nothing", "List its controllers: or sensors:");
    }
    List<DataNode> sensorEntries = entry.items("sensors");
    List<Sensor> sensors =
        sensorEntries.stream()
            .map(each -> SensorEntries.read(each.allowOnly(SENSOR_KEYS), rig))
            .toList();
    SensorEntries.requireRoom(sensors, entry);
    String host = Entries.host(entry);
    Dialect dialect = Entries.integer(entry, "ros", 2, 1, 2) == 1 ? Dialect.ROS1 : Dialect.ROS2;
    Pulse pulse =
        new Pulse(
            "rosbridge at " + host,
            controllerEntries.isEmpty() ? RosRobot.PING_PULSE : rig.period());
    Bridges bridges =
        Bridges.to(host, Entries.port(entry, "port", Bridge.PORT), dialect, pulse, rig.watchdog());
    String stateTopic = entry.find("joint-states").map(RosDriver::topic).orElse("/joint_states");
    JointStates states = new JointStates(stateTopic, bridges, rig.period());
    ControllerEntries controllers =
        new ControllerEntries(rig, bridges, states, entry.find("names"));
    return new RosRobot(
        rig,
        bridges,
        states,
        controllerEntries.stream().map(controllers::read).toList(),
        IntStream.range(0, sensors.size())
            .mapToObj(i -> feed(sensors.get(i), sensorEntries.get(i), bridges))
            .toList(),
        entry.find("running").map(RosDriver::topic));
  }

  /** The name of a topic, an action or a controller, from the root. */
  static String topic(DataNode name) {
    if (!name.text().matches("/?[A-Za-z_][\\w/]{0,254}")) {
      throw name.error(
          "\"" + name.text() + "\" is no name in ROS",
          "Use letters, digits, _ and /, as in /joint_states");
    }
    return name.text().startsWith("/") ? name.text() : "/" + name.text();
  }

  private static Feed feed(Sensor sensor, DataNode entry, Bridges bridges) {
    Form.Calibration calibration =
        new Form.Calibration(
            Entries.number(entry, "scale", 1, -1e6, 1e6),
            entry.find("frame").map(DataNode::text).orElse(Form.Calibration.NONE.frame()),
            Entries.pose(entry));
    List<Form> forms = Form.of(sensor, calibration);
    Form form = forms.get(0);
    for (String key : List.of("scale", "frame", "xyz", "rpy")) {
      if (entry.find(key).isPresent() && !form.calibrationKeys().contains(key)) {
        throw entry.get(key).error(key + " means nothing for a " + form.type(), "Leave it out");
      }
    }
    double delay = Entries.number(entry, "delay", 0, 0, 10);
    return new Feed(sensor, topic(entry.get("topic")), forms, delay, bridges);
  }
}
