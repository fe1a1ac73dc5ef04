package prehend.learning.solutions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import prehend.core.io.InputException;
import prehend.core.recording.Channels;
import prehend.core.robot.Observation;
import prehend.core.skill.Decision;
import prehend.core.skill.Event;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;

/** Algorithm 1: plays the nominal solution, and switches into another at each anomaly. */
final class Scheduler implements Executive {
  private final Effector effector;
  private final Journal journal;
  private final boolean monitored;
  private final List<Course> untried = new ArrayList<>();
  private final Playback playback;
  private final SolutionMonitor monitor;
  private Phase phase = Phase.NEW;

  private enum Phase {
    NEW,
    TARING,
    PLAYING
  }

  private record Entry(Course course, Alternative alternative) {}

  /** Unmonitored, it plays the nominal solution to its end and trusts that this did the task. */
  Scheduler(SolutionPool pool, Effector effector, Journal journal, boolean monitored) {
    requirePlayable(pool);
    this.effector = effector;
    this.journal = journal;
    this.monitored = monitored;
    Solution nominal = pool.nominal();
    pool.solutions().stream()
        .filter(solution -> !solution.name().equals(nominal.name()))
        .forEach(solution -> untried.add(new Course(solution, effector.gripper())));
    playback = new Playback(effector, nominal, journal);
    monitor = pool.monitor(nominal, effector, playback::solutionTime);
    journal.follows(pool.outline());
    journal.count("switches", 0);
    journal.count("anomalies", 0);
  }

  private static void requirePlayable(SolutionPool pool) {
    List<String> missing =
        Channels.POSE.stream().filter(c -> !pool.channels().contains(c)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          "the model lacks " + String.join(", ", missing) + ", so it holds no motion to play",
          "Learn it from recordings with the tool's whole pose");
    }
  }

  @Override
  public Decision next(Observation observation, Outcome previous) {
    if (phase == Phase.NEW) {
      phase = Phase.TARING;
      return Decision.run(effector.wrist().tare());
    }
    if (phase == Phase.TARING && previous.isDone()) {
      phase = Phase.PLAYING;
      return play();
    }
    if (previous.status() != Outcome.Status.INTERRUPTED) {
      return Decision.finish(previous);
    }
    journal.count("anomalies", 1);
    Optional<Entry> entry = nearestEntry();
    if (entry.isEmpty()) {
      return Decision.finish(Outcome.failed(previous.reason() + ", and no solution is left"));
    }
    switchTo(entry.get());
    return play();
  }

  private Decision play() {
    Decision.Run run = Decision.run(playback);
    return monitored ? run.watchedBy(monitor) : run;
  }

  /** Equations 6 to 8, over the points that neither skip a grasp nor drop what is held. */
  private Optional<Entry> nearestEntry() {
    int stage = playback.stageReached();
    return untried.stream()
        .filter(course -> stage <= course.grip.actions().size())
        .map(
            course -> {
              GripSchedule.Span span = course.grip.entries(stage);
              return new Entry(course, monitor.nearest(course.solution, span.from(), span.to()));
            })
        .min(Comparator.comparingDouble(entry -> entry.alternative.distance()));
  }

  private void switchTo(Entry entry) {
    String from = playback.name();
    String to = entry.course.solution.name();
    double time = entry.alternative.time();
    untried.remove(entry.course);
    playback.divert(entry.course, time);
    monitor.follow(entry.course.solution);
    journal.count("switches", 1);
    journal.event(
        Event.Type.SWITCH,
        String.format(Locale.ROOT, "from %s into %s at %.2f s", from, to, time),
        Map.of("from", from, "to", to, "entry", time, "distance", entry.alternative.distance()));
  }
}
