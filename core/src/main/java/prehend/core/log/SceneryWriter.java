package prehend.core.log;

import java.io.IOException;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.log.internal.Bytes;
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
  private final JsonText json = new JsonText();
  private final Bytes message = new Bytes();
  private List<Pose> shown = List.of();
  private double due = Double.NEGATIVE_INFINITY;
  private int frameCount;

  SceneryWriter(LogFile file, Scenery scenery, RobotDescription robot) throws IOException {
    this.file = file;
    this.scenery = scenery;
    frames = Foxglove.frames(scenery.props());
    trackers = robot.sensors(PoseTracker.class);
    file.declare(Topics.SCENE, Topics.json("foxglove.SceneUpdate"));
    file.declare(Topics.TRANSFORMS, Topics.json("foxglove.FrameTransforms"));
    file.declare(Topics.CONTACTS, Topics.binary("Contacts"));
    for (PoseTracker tracker : trackers) {
      file.declare(Topics.POSES + tracker.name(), Topics.json("foxglove.PosesInFrame"));
    }
    file.write(Topics.SCENE, 0, Foxglove.scene(scenery.props(), json).drainTo(message));
  }

  void show(Observation observation) {
    double time = observation.time();
    if (time < due - EARLY) {
      return;
    }
    due = time + FRAME_PERIOD;
    boolean repeat = frameCount++ % FRAMES_PER_REPEAT == 0;
    List<Pose> poses = scenery.poses(observation);
    json.raw("{\"transforms\":[");
    for (int i = 0; i < poses.size(); i++) {
      if (repeat || !poses.get(i).equals(shown.get(i))) {
        Foxglove.transform(time, frames.get(i), poses.get(i), json);
      }
    }
    shown = poses;
    file.write(Topics.TRANSFORMS, time, json.raw("]}").drainTo(message));
    file.write(Topics.CONTACTS, time, Messages.contacts(scenery.contacts(), message));
    for (PoseTracker tracker : trackers) {
      file.write(
          Topics.POSES + tracker.name(),
          time,
          Foxglove.poses(tracker, observation, json).drainTo(message));
    }
  }
}
