package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.Sensor;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.PoseTracker;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.SensorEntries;

/** Publishes a sensor. One that reads on demand is triggered by each new subscription. */
final class EmulatedFeed {
  private final Sensor sensor;
  private final Map<Form, BridgeServer.Topic> topics = new LinkedHashMap<>();
  private final Dialect dialect;
  private long count;
  private long sent;
  private double sentAt;
  private double worldTime;
  private double delay;
  private boolean triggered;

  EmulatedFeed(Sensor sensor, BridgeServer server) {
    this.sensor = sensor;
    dialect = server.dialect();
    for (Form form : Form.of(sensor, Form.Calibration.NONE)) {
      BridgeServer.Topic topic = server.topic(usualTopic(sensor) + form.suffix(), form.type());
      topic.onSubscribe(() -> triggered = sensor.rate() == 0);
      topics.put(form, topic);
    }
  }

  /** Its item in a robot file's {@code sensors}. */
  String entry() {
    String type = topics.keySet().iterator().next().type();
    return SensorEntries.write(sensor)
        + ("\ntopic: " + usualTopic(sensor) + "  # " + dialect.type(type))
        + (delay > 0 ? "\ndelay: " + Entries.plain(delay) : "");
  }

  boolean isTriggered() {
    return triggered;
  }

  void command(Command command) {
    if (triggered) {
      command.trigger(sensor);
    }
    triggered = false;
  }

  /** While the world waits for its first command, the last reading is repeated at the rate. */
  void publish(Observation observation, long nanos) {
    Reading reading = observation.reading(sensor);
    double clock = nanos / 1e9;
    boolean waits = observation.time() == worldTime && reading.count() > 0;
    worldTime = observation.time();
    if (reading.count() != count) {
      delay = Math.rint(1e3 * (observation.time() - reading.time())) / 1e3;
    } else if (!(waits && clock - sentAt > 0.9 / sensor.rate())) {
      return;
    }
    count = reading.count();
    sentAt = clock;
    sent++;
    long stamp = nanos - (long) (delay * 1e9);
    ObjectNode header = dialect.header(sent, stamp, frame());
    topics.forEach((form, topic) -> topic.publish(() -> form.encode(reading.values(), header)));
  }

  private String frame() {
    if (sensor instanceof ForceTorqueSensor wrist) {
      return wrist.link();
    }
    return sensor instanceof PoseTracker ? Form.Calibration.NONE.frame() : sensor.name();
  }

  private static String usualTopic(Sensor sensor) {
    String name = EmulatedRos.rosName(sensor.name());
    if (sensor instanceof ForceTorqueSensor) {
      return "/" + (name.equals("wrist") ? "force_torque_sensor" : name) + "_broadcaster/wrench";
    }
    return "/" + name;
  }
}
