package prehend.worlds.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.PoseTracker;
import prehend.sim.Scene;
import prehend.sim.SensorErrors;

/** Adds the sensors of a scene file to those that its robot has. */
final class SceneSensors {
  /** The pose tracker that programs look for. */
  static final String TRACKER = "tracker";

  private static final List<String> TYPES = List.of("poses", "force");
  private static final List<String> ERRORS = List.of("noise", "bias", "delay");
  private static final double USUAL_RATE = 30;

  private SceneSensors() {}

  /** With {@code tracked}, there is a tracker of every object unless the file has its own. */
  static void add(SceneFile file, boolean tracked, Scene.Builder scene) {
    List<String> objects = file.cases.get(0).props().stream().map(Prop::name).toList();
    if (tracked) {
      scene.sensor(new PoseTracker(TRACKER, objects, USUAL_RATE));
    }
    for (DataNode entry : file.root.items("sensors")) {
      try {
        add(entry, objects, scene);
      } catch (InputException e) {
        throw e.at(entry.file(), entry.line());
      }
    }
  }

  private static void add(DataNode entry, List<String> objects, Scene.Builder scene) {
    String name = entry.get("name").text();
    Optional<String> type = entry.find("type").map(DataNode::text);
    if (type.isPresent() && !TYPES.contains(type.get())) {
      throw Names.unknown("type of sensor", type.get(), TYPES);
    }
    List<String> keys = new ArrayList<>(List.of("name", "type"));
    keys.addAll(ERRORS);
    type.ifPresent(kind -> keys.addAll(List.of("rate", kind.equals("poses") ? "objects" : "link")));
    entry.allowOnly(keys);
    double rate = entry.find("rate").map(Range::positive).map(Range::most).orElse(USUAL_RATE);
    if (type.equals(Optional.of("poses"))) {
      scene.sensor(new PoseTracker(name, seen(entry, objects), rate));
    } else if (type.isPresent()) {
      String link = entry.get("link").text();
      scene.build().robot().model().linkIndex(link);
      scene.sensor(new ForceTorqueSensor(name, link, rate));
    }
    if (type.isEmpty() || ERRORS.stream().anyMatch(entry.keys()::contains)) {
      scene.errors(
          name,
          SensorErrors.NONE
              .withNoise(deviations(entry, "noise"))
              .withBias(deviations(entry, "bias"))
              .withDelay(entry.find("delay").map(Range::read).map(Range::most).orElse(0.0)));
    }
  }

  private static List<String> seen(DataNode entry, List<String> objects) {
    List<String> seen = entry.items("objects").stream().map(DataNode::text).distinct().toList();
    for (String name : seen) {
      if (!objects.contains(name)) {
        throw Names.unknown("object", name, objects);
      }
    }
    return seen.isEmpty() ? objects : seen;
  }

  private static double[] deviations(DataNode entry, String key) {
    return entry
        .find(key)
        .map(node -> node.isList() ? node.numbers() : new double[] {node.number()})
        .filter(values -> values.length > 0)
        .orElse(new double[1]);
  }
}
