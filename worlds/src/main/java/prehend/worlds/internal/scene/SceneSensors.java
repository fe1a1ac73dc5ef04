package prehend.worlds.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import prehend.core.internal.log.DescriptionText;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.model.RobotModel;
import prehend.core.robot.Sensor;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.PoseTracker;
import prehend.sim.Scene;
import prehend.sim.SensorErrors;
import prehend.worlds.internal.scene.program.Trackers;

/** Adds the sensors of a scene file to those that its robot has. */
final class SceneSensors {
  private static final List<String> ERRORS = List.of("noise", "bias", "delay");
  private static final double USUAL_RATE = 30;

  private SceneSensors() {}

  /** With {@code tracked}, there is a tracker of every object unless the file has its own. */
  static void add(SceneFile file, boolean tracked, Scene.Builder scene) {
    List<String> objects = file.objects();
    if (tracked) {
      scene.sensor(new PoseTracker(Trackers.NAME, objects, USUAL_RATE));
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
    Optional<Sensor> sensor = sensor(name, entry, objects);
    if (sensor.isPresent()) {
      RobotModel model = scene.build().robot().model();
      entry
          .find("fields")
          .orElse(entry)
          .find("link")
          .map(DataNode::text)
          .ifPresent(model::linkIndex);
      scene.sensor(sensor.get());
    }
    if (sensor.isEmpty() || ERRORS.stream().anyMatch(entry.keys()::contains)) {
      scene.errors(
          name,
          SensorErrors.NONE
              .withNoise(deviations(entry, "noise"))
              .withBias(deviations(entry, "bias"))
              .withDelay(entry.find("delay").map(DataNode::number).orElse(0.0)));
    }
  }

  /** Empty for an entry that only changes the errors of a sensor that there is. */
  private static Optional<Sensor> sensor(String name, DataNode entry, List<String> objects) {
    if (entry.keys().contains("kind") || entry.keys().contains("fields")) {
      allow(entry, "kind", "fields");
      return Optional.of(DescriptionText.sensor(name, entry.get("kind"), entry.get("fields")));
    }
    if (!entry.keys().contains("type")) {
      allow(entry, "type", "kind");
      return Optional.empty();
    }
    double rate = entry.find("rate").map(Range::positive).map(Range::most).orElse(USUAL_RATE);
    DataNode type = entry.get("type");
    switch (type.text()) {
      case "poses" -> {
        allow(entry, "type", "rate", "objects");
        return Optional.of(new PoseTracker(name, seen(entry, objects), rate));
      }
      case "force" -> {
        allow(entry, "type", "rate", "link");
        return Optional.of(new ForceTorqueSensor(name, entry.get("link").text(), rate));
      }
      default ->
          throw type.error(
              "unknown type of sensor \"" + type.text() + "\"",
              "Give poses or force, or describe any other sensor by its kind and fields");
    }
  }

  private static void allow(DataNode entry, String... keys) {
    entry.allowOnly(
        Stream.of(List.of("name"), List.of(keys), ERRORS).flatMap(List::stream).toList());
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
