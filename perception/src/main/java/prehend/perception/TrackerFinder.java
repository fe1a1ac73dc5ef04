package prehend.perception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.sensor.PoseTracker;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * Finds objects with a pose tracker: the robot holds still, and the readings are averaged. The
 * noisier they are, the longer it looks.
 */
public final class TrackerFinder implements ObjectFinder {
  private static final double LEAST_SECONDS = 0.3;
  private static final double MOST_SECONDS = 3;

  /** The standard error of a mean position at which it has looked long enough [m]. */
  private static final double WANTED_ERROR = 0.001;

  private final PoseTracker tracker;
  private List<Sighting> sightings = List.of();

  public TrackerFinder(PoseTracker tracker) {
    this.tracker = tracker;
  }

  @Override
  public List<Skill> look() {
    return List.of(new Look());
  }

  @Override
  public List<Sighting> sightings() {
    return sightings;
  }

  private final class Look implements Skill {
    private final Pose[] means = new Pose[tracker.objects().size()];
    private final int[] timesSeen = new int[means.length];
    private final double[] squaredDeviations = new double[means.length];
    private double start;
    private long lastCount;
    private int readings;

    @Override
    public String name() {
      return "look";
    }

    @Override
    public void start(Observation observation) {
      start = observation.time();
      lastCount = observation.reading(tracker).count();
      readings = 0;
      Arrays.fill(means, Pose.IDENTITY);
      Arrays.fill(timesSeen, 0);
      Arrays.fill(squaredDeviations, 0);
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      command.holdAll();
      Reading reading = observation.reading(tracker);
      // A delayed reading may still show the scene from before this look.
      if (reading.count() != lastCount && reading.time() >= start) {
        lastCount = reading.count();
        average(observation);
      }
      double elapsed = observation.time() - start;
      if (readings == 0) {
        return elapsed < MOST_SECONDS
            ? Outcome.RUNNING
            : Outcome.failed("the tracker \"" + tracker.name() + "\" sends no readings");
      }
      if (elapsed < LEAST_SECONDS || (elapsed < MOST_SECONDS && isNoisy())) {
        return Outcome.RUNNING;
      }
      sightings = mostlySeen();
      return Outcome.done("found " + sightings.size() + " objects");
    }

    private void average(Observation observation) {
      readings++;
      for (int i = 0; i < means.length; i++) {
        Optional<Pose> pose = tracker.pose(observation, tracker.objects().get(i));
        if (pose.isPresent()) {
          timesSeen[i]++;
          // Welford's update.
          double deviation = pose.get().position().distanceTo(means[i].position());
          squaredDeviations[i] += deviation * deviation * (timesSeen[i] - 1) / timesSeen[i];
          means[i] = means[i].interpolate(pose.get(), 1.0 / timesSeen[i]);
        }
      }
    }

    /** Judged by the steadiest object, since the others may really be moving. */
    private boolean isNoisy() {
      double leastVariance = Double.POSITIVE_INFINITY;
      for (int i = 0; i < means.length; i++) {
        int count = timesSeen[i];
        if (count > 1) {
          leastVariance = Math.min(leastVariance, squaredDeviations[i] / (count - 1) / count);
        }
      }
      return leastVariance > WANTED_ERROR * WANTED_ERROR;
    }

    private List<Sighting> mostlySeen() {
      List<Sighting> found = new ArrayList<>();
      for (int i = 0; i < means.length; i++) {
        if (2 * timesSeen[i] >= readings) {
          found.add(new Sighting(tracker.objects().get(i), means[i]));
        }
      }
      return List.copyOf(found);
    }
  }
}
