package prehend.core.skill;

import org.jspecify.annotations.Nullable;
import prehend.core.robot.Observation;

/** Watches any skill and says when the observations stop looking like success. */
public interface Monitor {
  /** Forgets the last run; called as the watched skill starts. */
  void start(Observation observation);

  /** Called once a cycle. Null while all is well; an anomaly ends the skill at once. */
  @Nullable Anomaly check(Observation observation);

  /** The deviation at the last check. */
  double value();

  /** The deviation that was allowed at the last check. */
  double threshold();

  /** What the last check saw and expected, so that a report can draw it; null if it cannot say. */
  default @Nullable Bands bands() {
    return null;
  }
}
