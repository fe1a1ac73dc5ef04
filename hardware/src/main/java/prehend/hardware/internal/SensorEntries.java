package prehend.hardware.internal;

import java.nio.file.Path;
import java.util.List;
import prehend.core.internal.log.DescriptionText;
import prehend.core.io.DataNode;
import prehend.core.robot.Sensor;
import prehend.core.sensor.CalibrationFiles;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoCamera;
import prehend.hardware.Rig;

/** Sensors as a robot file declares them: by name, kind and fields. */
public final class SensorEntries {
  private static final int MOST_PIXELS = 4096;

  private SensorEntries() {}

  /** An entry with neither a kind nor a calibration names a sensor of the built-in robot. */
  public static Sensor read(DataNode entry, Rig rig) {
    String name = entry.get("name").text();
    if (entry.find("calibration").isPresent()) {
      return new StereoCamera(name, calibration(entry.get("calibration")));
    } else if (entry.find("kind").isEmpty() && entry.find("fields").isEmpty()) {
      return rig.known(name, Sensor.class)
          .orElseThrow(
              () ->
                  entry.error(
                      "the model has no sensor \"" + name + "\"",
                      "Describe it with kind: and fields:"));
    }
    DataNode fields = entry.get("fields");
    Sensor sensor = DescriptionText.sensor(name, entry.get("kind"), fields);
    fields.find("link").ifPresent(rig::link);
    fields.items("links").forEach(rig::link);
    return sensor;
  }

  /** Refuses sensors whose readings are too large together, before any buffer is made. */
  public static void requireRoom(List<Sensor> sensors, DataNode entry) {
    if (sensors.stream().mapToLong(Sensor::size).sum() > DescriptionText.MOST_VALUES) {
      throw entry.error(
          "the sensors have more values than the limit of " + DescriptionText.MOST_VALUES,
          "Use fewer or smaller pictures");
    }
  }

  /** A stereo pair's own calibration files, and the pose of its left camera in the world. */
  private static StereoCalibration calibration(DataNode entry) {
    entry.allowOnly(List.of("files", "width", "height", "xyz", "rpy"));
    List.of("files", "width", "height", "xyz").forEach(entry::get);
    List<Path> files = entry.items("files").stream().map(DataNode::path).toList();
    return CalibrationFiles.read(
            files,
            Entries.integer(entry, "width", 0, 1, MOST_PIXELS),
            Entries.integer(entry, "height", 0, 1, MOST_PIXELS))
        .at(Entries.pose(entry));
  }

  /** The lines of YAML that {@link #read} reads. */
  public static String write(Sensor sensor) {
    return "name: "
        + Entries.quoted(sensor.name())
        + "\nkind: "
        + DescriptionText.kind(sensor)
        + "\nfields: "
        + DescriptionText.fields(sensor)
            .replaceAll("\"([A-Za-z]\\w*)\":", "$1: ")
            .replaceAll(",(?=\\w+: |[{\"])", ", ");
  }
}
