package prehend.core.internal.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.internal.mcap.Bytes;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.PoseTracker;

/** Logs what a viewer draws, at a film's rate. */
final class SceneryWriter {
  private static final double FRAME_PERIOD = 0.04;

  /** A prop that stands still is repeated this often, for viewers that jump into a log. */
  private static final int FRAMES_PER_REPEAT = 25;

  private static final double EARLY = 1e-9;

  private final LogFile file;
  private final Scenery scenery;
  private final List<String> frames;
  private final List<PoseTracker> trackers;
  private final Bytes message = new Bytes();
  private List<Pose> shown = List.of();
  private double due = Double.NEGATIVE_INFINITY;
  private int frameCount;

  SceneryWriter(LogFile file, Scenery scenery, RobotDescription robot) throws IOException {
    this.file = file;
    this.scenery = scenery;
    List<Scenery.Prop> props = scenery.props();
    frames = Foxglove.frames(props);
    trackers = robot.sensors(PoseTracker.class);
    file.declare(Topics.SCENE, Topics.json("foxglove.SceneUpdate"));
    file.declare(Topics.TRANSFORMS, Topics.json("foxglove.FrameTransforms"));
    file.declare(Topics.CONTACTS, Topics.binary("Contacts"));
    for (PoseTracker tracker : trackers) {
      file.declare(Topics.POSES + tracker.name(), Topics.json("foxglove.PosesInFrame"));
    }
    file.writeJsonLater(Topics.SCENE, 0, json -> Foxglove.scene(props, json));
  }

  void show(Observation observation) {
    double time = observation.time();
    if (time < due - EARLY) {
      return;
    }
    due = time + FRAME_PERIOD;
    boolean repeat = frameCount++ % FRAMES_PER_REPEAT == 0;
    List<Pose> poses = scenery.poses(observation);
    List<Pose> before = repeat ? List.of() : shown;
    shown = poses;
    file.writeJsonLater(Topics.TRANSFORMS, time, json -> changes(time, before, poses, json));
    file.write(Topics.CONTACTS, time, Messages.contacts(scenery.contacts(), message));
    for (PoseTracker tracker : trackers) {
      double seenAt = observation.reading(tracker).time();
      List<Pose> seen = new ArrayList<>();
      tracker.objects().forEach(object -> tracker.pose(observation, object).ifPresent(seen::add));
      file.writeJsonLater(
          Topics.POSES + tracker.name(), time, json -> Foxglove.poses(seenAt, seen, json));
    }
  }

  private JsonText changes(double time, List<Pose> before, List<Pose> poses, JsonText json) {
    json.raw("{\"transforms\":[");
    for (int i = 0; i < poses.size(); i++) {
      if (before.isEmpty() || !poses.get(i).equals(before.get(i))) {
        Foxglove.transform(time, frames.get(i), poses.get(i), json);
      }
    }
    return json.raw("]}");
  }
}
