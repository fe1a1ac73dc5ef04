package prehend.learning.solutions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;

/**
 * When a solution closes and opens its gripper. Fingers that only followed the demonstrated opening
 * would touch an object and not squeeze it, so the teacher's commands are read back from it.
 */
final class GripSchedule {
  /** A smaller change of the opening is no action [m]. */
  private static final double LEAST_SWING = 0.005;

  /** Nor is one below this share of the opening's whole range. */
  private static final double LEAST_SHARE = 0.15;

  /** After the fingers stop, their status takes this long to settle [s]. */
  private static final double SETTLING = 0.15;

  /** A load is felt for at least this long before a solution just entered lets it go [s]. */
  private static final double WEIGHING = 1.2;

  /**
   * A closing or an opening, with its times in the solution [s].
   *
   * @param opening what it ended with [m]
   */
  record Action(double start, double end, boolean closes, double opening) {
    boolean grasps() {
      return closes && opening > LEAST_SWING;
    }
  }

  /** A stretch of a solution [s]. */
  record Span(double from, double to) {}

  private final List<Action> actions = new ArrayList<>();
  private final Recording mean;
  private final boolean startsClosed;

  /** For a gripper with a stroke [m] and a speed [m/s]. */
  GripSchedule(Recording mean, double stroke, double speed) {
    this.mean = mean;
    if (!mean.channels().contains(Channels.GRIPPER)) {
      startsClosed = false;
      return;
    }
    double[] opening = mean.column(mean.indexOf(Channels.GRIPPER));
    List<Integer> turns = turningPoints(opening);
    for (int i = 1; i < turns.size(); i++) {
      actions.add(action(opening, turns.get(i - 1), turns.get(i), speed));
    }
    startsClosed = actions.isEmpty() ? opening[0] < stroke - LEAST_SWING : !actions.get(0).closes;
  }

  List<Action> actions() {
    return actions;
  }

  /** How many actions have begun by a time. */
  int stageAt(double time) {
    int stage = 0;
    while (stage < actions.size() && actions.get(stage).start <= time) {
      stage++;
    }
    return stage;
  }

  boolean isClosedAt(double time) {
    return startsClosed == (stageAt(time) % 2 == 0);
  }

  /** Whether the last action that began should be over by a time. */
  boolean isSettledAt(double time) {
    int stage = stageAt(time);
    return stage > 0 && time >= actions.get(stage - 1).end;
  }

  /** How many actions still stand at a time: a grasp that holds nothing has to be done again. */
  int stageReached(double time, boolean holding) {
    int stage = stageAt(time);
    return stage > 0 && actions.get(stage - 1).grasps() && !holding ? stage - 1 : stage;
  }

  /** Where the solution can be entered at a stage, at most the number of its actions. */
  Span entries(int stage) {
    double from = stage == 0 ? 0 : Math.min(actions.get(stage - 1).end, mean.duration());
    if (stage == actions.size()) {
      return new Span(from, Math.max(from, mean.duration() - WEIGHING));
    }
    Action next = actions.get(stage);
    return new Span(from, Math.max(from, next.start - (next.closes ? SETTLING : WEIGHING)));
  }

  /** The regression blurs when a swing starts and ends, but not when it is half done. */
  private Action action(double[] opening, int from, int to, double speed) {
    double swing = opening[to] - opening[from];
    int middle = from;
    while ((opening[middle] - opening[from]) / swing < 0.5) {
      middle++;
    }
    double half = Math.abs(swing) / speed / 2;
    double time = mean.time(middle);
    return new Action(time - half, time + half + SETTLING, swing < 0, opening[to]);
  }

  /** The alternating extremes between which the opening really swings. */
  private static List<Integer> turningPoints(double[] opening) {
    var range = Arrays.stream(opening).summaryStatistics();
    double least = Math.max(LEAST_SWING, LEAST_SHARE * (range.getMax() - range.getMin()));
    List<Integer> turns = new ArrayList<>();
    int extreme = 0;
    double direction = 0;
    for (int i = 1; i < opening.length; i++) {
      double change = opening[i] - opening[extreme];
      if (change * direction > 0) {
        extreme = i;
      } else if (Math.abs(change) > least) {
        turns.add(extreme);
        extreme = i;
        direction = Math.signum(change);
      }
    }
    turns.add(extreme);
    return turns;
  }
}
