package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Mailbox;

/**
 * A sensor's topic. A sensor without a rate is subscribed to only from a trigger to the next
 * reading, so that pictures which nobody wants stay off the network.
 */
final class Feed {
  private static final double FIRST_READING = 2;
  private static final double LONGEST_TRIGGER = 10;

  private final Sensor sensor;
  private final String topic;
  private final List<Form> forms;
  private final Bridge bridge;
  private final Pulse pulse;
  private final Mailbox mailbox;
  private final double patience;
  private volatile boolean triggered;
  private volatile boolean awaited;
  private volatile long triggeredAt;
  private boolean subscribed;

  /** Readings are {@code delay} old when they arrive [s]. */
  Feed(Sensor sensor, String topic, List<Form> forms, double delay, Bridges bridges) {
    this.sensor = sensor;
    this.topic = topic;
    this.forms = forms;
    bridge = bridges.forSensor(sensor);
    double period = isOnDemand() ? 0 : 1 / sensor.rate();
    pulse = bridges.pulseOf("topic " + topic, period);
    patience = period + bridges.watchdog();
    mailbox = new Mailbox(sensor, delay);
  }

  Sensor sensor() {
    return sensor;
  }

  void connect() {
    bridge.open();
    forms.forEach(form -> bridge.onMessage(topic + form.suffix(), message -> take(form, message)));
    if (!isOnDemand()) {
      subscribe();
    }
  }

  void awaitFirst() {
    if (!isOnDemand()) {
      pulse.awaitFirst(
          FIRST_READING,
          "Check that it is published, as " + bridge.dialect().type(forms.get(0).type()));
    }
  }

  void read(Observation observation) {
    if (!isOnDemand()) {
      pulse.requireFresh(patience);
    } else if (awaited && System.nanoTime() - triggeredAt > LONGEST_TRIGGER * 1e9) {
      throw pulse.fail("it has sent no reading since it was asked. Check that it is published");
    }
    pulse.check();
    mailbox.deliver(observation);
  }

  void write(Command command) {
    triggered |= isOnDemand() && command.triggers(sensor);
  }

  /** Follows the triggers, on the sending thread. */
  void flush() {
    if (subscribed && !awaited) {
      forms.forEach(
          form -> bridge.send(Json.op("unsubscribe").put("topic", topic + form.suffix())));
      subscribed = false;
    }
    if (triggered && !subscribed) {
      triggered = false;
      triggeredAt = System.nanoTime();
      awaited = true;
      subscribed = true;
      subscribe();
    }
  }

  private boolean isOnDemand() {
    return sensor.rate() == 0;
  }

  private void subscribe() {
    forms.forEach(form -> bridge.subscribe(topic + form.suffix(), form.type()));
  }

  private void take(Form form, JsonNode message) {
    try {
      if (awaited || !isOnDemand()) {
        form.decode(message, this::post);
      }
    } catch (RobotFault misfit) {
      pulse.fail("it " + misfit.getMessage());
    }
  }

  private void post(double[] values) {
    mailbox.post(values);
    awaited = false;
    pulse.beat();
  }
}
