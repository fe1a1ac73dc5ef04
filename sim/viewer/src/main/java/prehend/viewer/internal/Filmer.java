package prehend.viewer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Texts;
import prehend.core.internal.log.Entry;
import prehend.core.internal.log.RunLog;
import prehend.core.internal.log.Scenery;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.PoseTracker;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;

/** Turns what a live run or a log says into a film. It belongs to the run's thread. */
final class Filmer implements Journal.Listener {
  /** Between the frames of a live run [s]. */
  static final double FRAME_PERIOD = 0.02;

  private static final double EARLY = 1e-6;

  final Film film;
  private final List<ForceTorqueSensor> wrists;
  private final List<PoseTracker> trackers;
  private final Map<String, Vec3> firstForces = new TreeMap<>();
  private final Map<String, Frame.Belief> believed = new TreeMap<>();
  private List<Vec3> path = List.of();
  private Frame.Watch watch = Frame.Watch.NONE;
  private double due = Double.NEGATIVE_INFINITY;

  Filmer(RobotDescription robot, List<Prop> props) {
    film = new Film(robot, props);
    wrists = robot.sensors(ForceTorqueSensor.class);
    trackers = robot.sensors(PoseTracker.class);
  }

  /** The film of a log that was opened with its scenery. */
  static Film of(RunLog log) {
    Filmer filmer = new Filmer(log.robot(), log.props());
    Observation observation = new Observation(log.robot());
    Pose[] poses = new Pose[log.props().size()];
    Arrays.fill(poses, Pose.IDENTITY);
    double[] contacts = {};
    for (Entry entry = log.next(); entry != null; entry = log.next()) {
      if (entry instanceof Entry.Observed observed) {
        observed.applyTo(observation);
      } else if (entry instanceof Entry.Moved moved) {
        moved.poses().forEach((prop, pose) -> poses[prop] = pose);
      } else if (entry instanceof Entry.Touched touched) {
        contacts = touched.contacts();
        filmer.shoot(observation.time(), List.of(poses), contacts, observation);
      } else {
        filmer.hear(entry);
      }
    }
    if (!filmer.film.isEmpty()) {
      // What a monitor saw after the last poses were logged is often why the run ended.
      filmer.shoot(observation.time(), List.of(poses), contacts, observation);
    }
    return filmer.film;
  }

  boolean isDue(double time) {
    return time >= due - EARLY;
  }

  void shoot(double time, Scenery scenery, Observation observation) {
    shoot(time, scenery.poses(observation), scenery.contacts(), observation);
  }

  @Override
  public void event(Event event) {
    if (event.type() == Event.Type.SKILL) {
      path = List.of();
    }
    told(event.time(), Texts.word(event.type()), event.text());
  }

  @Override
  public void told(double time, String verb, String text) {
    film.add(new Film.Note(time, verb, text));
  }

  @Override
  public void planned(double time, List<Vec3> planned) {
    path = List.copyOf(planned);
  }

  @Override
  public void perceived(double time, String object, Pose worldFromObject) {
    believed.put(object, new Frame.Belief(time, worldFromObject));
  }

  @Override
  public void watched(double time, double value, double threshold) {
    watch = watch.worse(new Frame.Watch(value, threshold));
  }

  private void hear(Entry entry) {
    if (entry instanceof Entry.Happened happened) {
      event(happened.event());
    } else if (entry instanceof Entry.Told told) {
      told(told.time(), told.verb(), told.text());
    } else if (entry instanceof Entry.Planned planned) {
      planned(planned.time(), planned.path());
    } else if (entry instanceof Entry.Perceived seen) {
      perceived(seen.time(), seen.object(), seen.worldFromObject());
    } else if (entry instanceof Entry.Watched watched) {
      watched(watched.time(), watched.value(), watched.threshold());
    }
  }

  private void shoot(double time, List<Pose> poses, double[] contacts, Observation observation) {
    film.add(
        new Frame(
            time,
            poses,
            contacts,
            film.pads.stream().map(pad -> load(pad, observation)).toList(),
            wrists.stream().map(wrist -> force(wrist, poses, observation)).toList(),
            path,
            perceived(observation),
            watch));
    watch = Frame.Watch.NONE;
    due = time + FRAME_PERIOD;
  }

  private double[] load(Pad pad, Observation observation) {
    return observation.reading(pad.sensor()).values().clone();
  }

  /** The first reading stands for the hand's weight, which in the world's axes stays the same. */
  private Vec3 force(ForceTorqueSensor wrist, List<Pose> poses, Observation observation) {
    int link = film.indexOf(wrist.link(), true);
    if (link < 0 || observation.reading(wrist).count() == 0) {
      return Vec3.ZERO;
    }
    Vec3 force = poses.get(link).orientation().rotate(wrist.wrench(observation).force());
    return force.minus(firstForces.computeIfAbsent(wrist.name(), name -> force));
  }

  /** A tracker speaks for the objects of which the program has said nothing. */
  private Map<String, Frame.Belief> perceived(Observation observation) {
    Map<String, Frame.Belief> poses = new TreeMap<>(believed);
    for (PoseTracker tracker : trackers) {
      for (String object : tracker.objects()) {
        tracker
            .pose(observation, object)
            .ifPresent(
                pose -> poses.putIfAbsent(object, new Frame.Belief(observation.time(), pose)));
      }
    }
    return poses;
  }
}
