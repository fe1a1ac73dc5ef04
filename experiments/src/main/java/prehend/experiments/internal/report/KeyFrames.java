package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.internal.log.Entry;

/** Chooses the few moments of a run that are worth a picture. */
final class KeyFrames {
  private static final int FRAMES = 8;
  private static final int MOST_PLAIN_MOMENTS = 128;

  /** Moments that are closer than this look alike [s]. */
  private static final double LEAST_GAP = 0.1;

  /** A moment's worth is its weight times its distance from the nearest that is chosen. */
  private static final double TURN_WEIGHT = 100;

  private static final double SKILL_WEIGHT = 1.5;

  private final Pose[] poses;
  private final List<Moment> events = new ArrayList<>();
  private final List<Moment> plain = new ArrayList<>();
  private boolean placed;
  private String skill = "";
  private long frames;
  private long stride = 1;

  /** The props' poses at a time [s]. */
  record Moment(double time, String caption, boolean alarming, double weight, List<Pose> poses) {}

  KeyFrames(int props) {
    poses = new Pose[props];
    Arrays.fill(poses, Pose.IDENTITY);
  }

  /** Takes an entry from before the stretch that is shown. */
  void skip(Entry entry) {
    if (entry instanceof Entry.Moved moved) {
      moved.poses().forEach((prop, pose) -> poses[prop] = pose);
      placed = true;
    }
  }

  void read(Entry entry) {
    skip(entry);
    if (entry instanceof Entry.Moved moved && frames++ % stride == 0) {
      plain.add(
          new Moment(moved.time(), plain.isEmpty() ? "start" : skill, false, 1, List.of(poses)));
      if (plain.size() == MOST_PLAIN_MOMENTS) {
        stride *= 2;
        for (int i = 1; i < plain.size(); i++) {
          plain.remove(i);
        }
      }
    }
  }

  void read(Story.Line line) {
    if (line.is("skill")) {
      skill = line.text();
    }
    if (placed && (line.isTurn() || line.is("skill"))) {
      double weight = line.isTurn() ? TURN_WEIGHT : SKILL_WEIGHT;
      events.add(new Moment(line.time(), line.text(), line.isAlarm(), weight, List.of(poses)));
    }
  }

  /** The start, the end, what went wrong, and moments spread between them, in order of time. */
  List<Moment> choose(double end) {
    if (plain.isEmpty()) {
      return List.of();
    }
    Moment last =
        events.stream()
            .filter(event -> event.alarming && end - event.time < LEAST_GAP)
            .findFirst()
            .orElse(new Moment(end, "end", false, 1, List.of(poses)));
    List<Moment> chosen = new ArrayList<>(List.of(plain.get(0), last));
    List<Moment> candidates = new ArrayList<>(events);
    candidates.addAll(plain);
    while (chosen.size() < FRAMES) {
      candidates.removeIf(moment -> gap(moment, chosen) < LEAST_GAP);
      if (candidates.isEmpty()) {
        break;
      }
      chosen.add(
          Collections.max(
              candidates,
              Comparator.comparingDouble(moment -> moment.weight * gap(moment, chosen))));
    }
    chosen.sort(Comparator.comparingDouble(Moment::time));
    return chosen;
  }

  private static double gap(Moment moment, List<Moment> chosen) {
    return chosen.stream().mapToDouble(other -> Math.abs(other.time - moment.time)).min().orElse(0);
  }
}
