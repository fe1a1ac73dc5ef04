package prehend.core.internal.log;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import prehend.core.internal.mcap.McapWriter.Schema;
import prehend.core.io.InputFiles;

/** What a run log holds. Numbers that a replay needs are binary, and the rest is JSON. */
final class Topics {
  static final String FORMAT = "prehend-run";
  static final int VERSION = 1;

  static final String OBSERVATION = "/observation";
  static final String SENSORS = "/sensors/";
  static final String COMMAND = "/command";
  static final String FAULT = "/fault";
  static final String EVENTS = "/events";
  static final String NARRATION = "/narration";
  static final String MONITOR = "/monitor";
  static final String BANDS = "/bands";
  static final String MODEL = "/model";
  static final String SIGNALS = "/signals";
  static final String PLAN = "/plan";
  static final String PERCEIVED = "/perceived";
  static final String RESULT = "/result";
  static final String SCENE = "/scene";
  static final String TRANSFORMS = "/tf";
  static final String CONTACTS = "/contacts";
  static final String POSES = "/poses/";
  static final String IMAGES = "/images/";

  private static final Map<String, String> DEFINITIONS = new ConcurrentHashMap<>();

  private Topics() {}

  /** A ROS 1 message definition, which Foxglove and PlotJuggler decode without ROS. */
  static Schema binary(String name) {
    return new Schema("prehend_msgs/" + name, "ros1msg", resource(name + ".msg"), "ros1");
  }

  static Schema json(String name) {
    return new Schema(name, "jsonschema", resource(name + ".json"), "json");
  }

  static long nanos(double seconds) {
    return Math.max(0, Math.round(seconds * 1e9));
  }

  private static String resource(String file) {
    return DEFINITIONS.computeIfAbsent(file, name -> InputFiles.readResource(Topics.class, name));
  }
}
