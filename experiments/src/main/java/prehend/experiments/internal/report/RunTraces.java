package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import prehend.core.internal.log.Entry;
import prehend.core.model.Joint;
import prehend.core.recording.Signals;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Bands;

/** Gathers the curves of a run from its log. */
final class RunTraces {
  private final TimeGrid grid;
  private final Signals sensors;
  private final Observation observation;
  private final double[] readings;
  private final Map<String, Quantity> joints = new HashMap<>();
  private final Map<String, Curve> measured = new LinkedHashMap<>();
  private final Map<String, Curve> sensed = new LinkedHashMap<>();
  private final Map<String, Curve> compared = new LinkedHashMap<>();
  private final List<List<Curve>> monitors = new ArrayList<>();
  private int checks;

  RunTraces(RobotDescription robot) {
    grid = new TimeGrid(robot.period());
    sensors = Signals.ofSensors(robot);
    observation = new Observation(robot);
    readings = new double[sensors.channels().size()];
    for (JointGroup group : robot.groups()) {
      for (int dof : group.dofs()) {
        Joint joint = robot.model().dofs().get(dof);
        String unit = joint.type() == Joint.Type.PRISMATIC ? "m" : "rad";
        joints.put("joint_" + joint.name(), new Quantity(group.name() + " joints", unit));
      }
    }
  }

  /** Takes an entry from before the stretch that is shown: a slow sensor's reading lasts. */
  void skip(Entry entry) {
    if (entry instanceof Entry.Observed observed) {
      observed.applyTo(observation);
    }
  }

  void read(Entry entry) {
    if (entry instanceof Entry.Observed observed) {
      observed.applyTo(observation);
      sensors.read(observation, readings);
      grid.advanceTo(observed.time());
      add(measured, sensors.channels(), readings);
      checks = 0;
    } else if (entry instanceof Entry.Sensed signals) {
      add(sensed, signals.channels(), signals.values());
    } else if (entry instanceof Entry.Expected expected) {
      add(expected.bands());
    } else if (entry instanceof Entry.Watched watched) {
      if (checks == monitors.size()) {
        monitors.add(List.of(new Curve("value", grid), new Curve("threshold", grid)));
      }
      monitors.get(checks).get(0).add(watched.value());
      monitors.get(checks++).get(1).add(watched.threshold());
    }
  }

  TimeGrid grid() {
    return grid;
  }

  /** The value and the threshold of each monitor, in the order in which they check a cycle. */
  List<List<Curve>> monitors() {
    return monitors;
  }

  /** What monitors compared, and the other signals that the program read. */
  List<Curve> signals() {
    return Stream.concat(
            compared.values().stream(),
            sensed.values().stream().filter(curve -> !compared.containsKey(curve.name())))
        .toList();
  }

  boolean hasBands() {
    return !compared.isEmpty();
  }

  /** What the robot reported. */
  Collection<Curve> sensors() {
    return measured.values();
  }

  Quantity quantityOfSensor(String channel) {
    return joints.getOrDefault(channel, Quantity.of(channel, Map.of()));
  }

  private void add(Bands bands) {
    for (int c = 0; c < bands.channels().size(); c++) {
      Curve curve = curve(compared, bands.channels().get(c));
      curve.add(bands.values()[c]);
      curve.expect(bands.means()[c], bands.deviations()[c]);
    }
  }

  private void add(Map<String, Curve> curves, List<String> channels, double[] values) {
    for (int c = 0; c < channels.size(); c++) {
      curve(curves, channels.get(c)).add(values[c]);
    }
  }

  private Curve curve(Map<String, Curve> curves, String channel) {
    return curves.computeIfAbsent(channel, name -> new Curve(name, grid));
  }
}
