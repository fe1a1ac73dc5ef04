package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import prehend.core.robot.Observation;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Threads;

/**
 * The joint states, found by name in each message, since their order varies and several nodes may
 * share the topic. Those of the first group set the pace of the control loop.
 */
final class JointStates {
  static final String TYPE = "sensor_msgs/JointState";

  private static final double FIRST_STATE = 2;
  private static final int TIMED_STATES = 8;

  /** States may be this much slower than the robot file's rate. */
  private static final double SLOWEST = 1.25;

  private final String topic;
  private final Bridges bridges;
  private final double period;
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, Source> byName = new HashMap<>();
  private long due;
  private long shortestGap = Long.MAX_VALUE;
  private volatile int counted;

  JointStates(String topic, Bridges bridges, double period) {
    this.topic = topic;
    this.bridges = bridges;
    this.period = period;
  }

  /** Expects a joint's state at a rate [Hz]; the first joint leads. */
  void expect(RosJoint joint, double rate) {
    Source source = new Source(joint, bridges.pulseOf("joint " + joint.name(), 1 / rate));
    sources.add(source);
    byName.put(joint.name(), source);
  }

  boolean isEmpty() {
    return sources.isEmpty();
  }

  void connect() {
    if (!isEmpty()) {
      bridges.stream().onMessage(topic, this::take);
      bridges.stream().subscribe(topic, TYPE);
    }
  }

  void awaitFirst() {
    for (Source source : sources) {
      source.pulse.awaitFirst(
          FIRST_STATE,
          "Check that " + topic + " is published and names it, or map it under names:");
    }
    Threads.await(FIRST_STATE, () -> isEmpty() || counted >= TIMED_STATES);
    if (counted > 1 && shortestGap > SLOWEST * period * 1e9) {
      throw bridges
          .pulse()
          .fail(
              String.format(
                  Locale.ROOT,
                  "%s comes at %.0f Hz, and the robot file's rate is %.0f. Raise the one or lower the other",
                  topic,
                  1e9 / shortestGap,
                  1 / period));
    }
  }

  synchronized void read(Observation observation) {
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      source.pulse.requireFresh(bridges.watchdog());
      observation.positions()[source.joint.dof()] = source.position;
      observation.velocities()[source.joint.dof()] = source.velocity;
      observation.torques()[source.joint.dof()] = source.effort;
    }
  }

  synchronized void take(JsonNode message) {
    long stamp = Dialect.stamp(message) == 0 ? System.nanoTime() : Dialect.stamp(message);
    Source leader = sources.get(0);
    long before = leader.stamp;
    JsonNode names = message.path("name");
    for (int i = 0; i < names.size(); i++) {
      Source source = byName.get(names.path(i).asText());
      if (source != null) {
        source.take(message, i, stamp);
      }
    }
    if (leader.stamp != before) {
      shortestGap = before == 0 ? shortestGap : Math.min(shortestGap, stamp - before);
      counted = Math.min(TIMED_STATES, counted + 1);
      if (isDue(stamp, before == 0)) {
        bridges.pulse().beat();
      }
    }
  }

  /** True once a period by the robot's clock, however much faster its states come. */
  boolean isDue(long stamp, boolean first) {
    long nanos = (long) (period * 1e9);
    if (!first && stamp - due < -nanos / 4) {
      return false;
    }
    due = first ? stamp + nanos : Math.max(due + nanos, stamp + nanos / 2);
    return true;
  }

  private static final class Source {
    final RosJoint joint;
    final Pulse pulse;
    long stamp;
    double position;
    double velocity;
    double effort;

    Source(RosJoint joint, Pulse pulse) {
      this.joint = joint;
      this.pulse = pulse;
    }

    /** A state without a position, or whose time stands still, is no news. */
    void take(JsonNode message, int index, long newStamp) {
      double newPosition = joint.fromRos(Json.number(message.path("position").path(index)));
      if (Double.isNaN(newPosition) || (stamp != 0 && newStamp - stamp <= 0)) {
        return;
      }
      double speed = Json.number(message.path("velocity").path(index)) / joint.gain();
      double difference = stamp == 0 ? 0 : (newPosition - position) * 1e9 / (newStamp - stamp);
      double torque = Json.number(message.path("effort").path(index)) * joint.gain();
      velocity = Double.isNaN(speed) ? difference : speed;
      effort = Double.isNaN(torque) ? 0 : torque;
      position = newPosition;
      stamp = newStamp;
      pulse.beat();
    }
  }
}
