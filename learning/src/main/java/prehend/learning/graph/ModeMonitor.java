package prehend.learning.graph;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.Observation;
import prehend.core.skill.Anomaly;
import prehend.core.skill.Bands;
import prehend.core.skill.Monitor;

/**
 * Shows how each exploration compares with success. It never ends a skill: {@link Traversal} acts
 * on the mode. The value and the threshold hold from one whole signature to the next.
 */
final class ModeMonitor implements Monitor {
  static final String CHANNEL = "response";
  static final String UNIT = "1 = resisted";

  /** A band is drawn three deviations wide, so all parts within it means within the radius. */
  private static final double DEVIATIONS_IN_RADIUS = 3 * Math.sqrt(Exploration.PARTS);

  private final ManipulationGraph graph;
  private final Exploration exploration;
  private final Bands bands = Bands.of(List.of(CHANNEL));
  private Modes.Margin margin = Modes.Margin.NONE;
  private Optional<ContactState> usual = Optional.empty();
  private int skill;
  private int felt;

  ModeMonitor(ManipulationGraph graph, Exploration exploration) {
    this.graph = graph;
    this.exploration = exploration;
  }

  /** Itself, for the exploration after a skill. */
  List<Monitor> after(int newSkill) {
    skill = newSkill;
    Map<ContactState, Double> successes =
        graph
            .experience()
            .outcomes(seen -> seen.to().skill() == skill && graph.isOnTrack(seen.to()));
    usual =
        successes.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Collections.max(successes.entrySet(), Map.Entry.comparingByValue()).getKey());
    return List.of(this);
  }

  @Override
  public void start(Observation observation) {
    felt = exploration.partsFelt();
    bands.values()[0] = Double.NaN;
    bands.means()[0] = Double.NaN;
  }

  @Override
  public @Nullable Anomaly check(Observation observation) {
    if (exploration.partsFelt() > felt) {
      felt = exploration.partsFelt();
      compare(exploration.signature(), felt - 1);
    }
    return null;
  }

  /** The distance from the nearest success mode. */
  @Override
  public double value() {
    return margin.distance();
  }

  @Override
  public double threshold() {
    return margin.limit();
  }

  /** The response to the latest move, against that of the skill's usual success mode. */
  @Override
  public Bands bands() {
    return bands;
  }

  private void compare(double[] signature, int part) {
    Modes modes = graph.modes;
    bands.values()[0] = modes.responses(signature)[part];
    usual.ifPresent(
        state -> {
          bands.means()[0] = modes.mean(state.mode())[part];
          bands.deviations()[0] =
              modes.radius(state.mode(), graph.isGoal(state)) / DEVIATIONS_IN_RADIUS;
        });
    if (felt == Exploration.PARTS) {
      margin = graph.margin(skill, signature);
    }
  }
}
