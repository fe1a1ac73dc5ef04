package prehend.learning.planning.internal;

import java.util.List;
import java.util.Optional;
import prehend.core.settings.Setting;

/** The planners' settings. */
public final class Tuning {
  /** Where PRADA's candidate plans come from. */
  public enum Proposals {
    /** A beam search that the reward guides. */
    GUIDED,
    /** The paper's sampling, in proportion to each action's coverage. */
    SAMPLED
  }

  static final Setting<Proposals> PROPOSALS =
      Setting.choice("proposals", Proposals.GUIDED, "where PRADA's candidate plans come from");
  static final Setting<Boolean> ADAPTIVE =
      Setting.flag("adaptive", true, "A-PRADA: drop the actions that a plan is better without");
  static final Setting<Integer> WIDTH =
      Setting.integer(
          "width", 24, 1, 10_000, "the most states that the guided search keeps at a depth");
  static final Setting<Integer> SAMPLES =
      Setting.integer("samples", 500, 1, 1_000_000, "sampled plans, or UCT's episodes, a decision");
  static final Setting<Optional<Integer>> HORIZON =
      Setting.integer("horizon", 1, 1, 1000, "the most steps that a planner looks ahead").orAuto();
  static final Setting<Double> DISCOUNT =
      Setting.number("discount", 0.99, 0.01, 0.9999, "what a reward is worth one step later");
  static final Setting<Double> EXPLORATION =
      Setting.number("exploration", 1, 0, 1000, "UCT's bias towards rarely tried actions");
  static final Setting<Integer> BRANCHES =
      Setting.integer("branches", 3, 1, 100, "the successors that SST draws for an action");

  /** What PRADA reads. */
  public static final List<Setting<?>> PRADA =
      List.of(PROPOSALS, ADAPTIVE, WIDTH, SAMPLES, HORIZON, DISCOUNT);

  /** What UCT reads. */
  public static final List<Setting<?>> UCT = List.of(SAMPLES, HORIZON, DISCOUNT, EXPLORATION);

  /** What SST reads. */
  public static final List<Setting<?>> SST = List.of(BRANCHES, HORIZON, DISCOUNT);

  private Tuning() {}
}
