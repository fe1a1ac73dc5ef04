package prehend.learning.asm;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.core.io.InputException;
import prehend.core.recording.Channels;
import prehend.core.robot.Observation;
import prehend.core.skill.Anomaly;
import prehend.core.skill.Bands;
import prehend.core.skill.Monitor;

/** Compares what the robot senses with a skill's memory, thirty times a second. */
final class AsmMonitor implements Monitor {
  /**
   * So many failures in a row end the skill, if a successor fits. It is as long as a teacher takes
   * to stop the robot, so the successors begin as they did when they were taught.
   */
  static final int CONFIRMATIONS = 5;

  /** So many end it even if none does. */
  private static final int PATIENCE = 10;

  private final Decider decider;
  private final Embodiment body;
  private final List<String> names;
  private final int[] places;
  private final double[] features;
  private final Bands bands;
  private final Pace pace = new Pace();
  private String skill = "";
  private Optional<Decider.Estimate> successor = Optional.empty();
  private Decider.@Nullable Estimate latest;
  private int failures;
  private double value;
  private double threshold;

  /** Refuses a robot that lacks one of the model's features. */
  AsmMonitor(AsmModel model, Embodiment body) {
    this.body = body;
    decider = new Decider(model);
    names = model.features();
    places = names.stream().mapToInt(body.features()::indexOf).toArray();
    bands = Bands.of(names);
    features = bands.values();
    for (int i = 0; i < places.length; i++) {
      if (places[i] < 0) {
        throw new InputException(
            "the model needs the feature \"" + names.get(i) + "\", which this robot lacks",
            "Give a model that was taught on this robot");
      }
    }
  }

  /** Watches this skill from the next {@link #start} on. */
  void follow(String nextSkill) {
    skill = nextSkill;
  }

  /** Whether the last decisions saw a failure that is yet to be confirmed. */
  boolean inDoubt() {
    return failures > 0;
  }

  /** After an anomaly, the state that fits best, if any fits. */
  Optional<Decider.Estimate> successor() {
    return successor;
  }

  @Override
  public void start(Observation observation) {
    pace.start(observation.time());
    failures = 0;
  }

  @Override
  public @Nullable Anomaly check(Observation observation) {
    if (body.sense(observation).isPresent() || !pace.ticks(observation.time())) {
      return null;
    }
    for (int i = 0; i < places.length; i++) {
      features[i] = body.values()[places[i]];
    }
    Decider.Estimate current = decider.estimate(skill, features);
    latest = current;
    value = current.cost() - decider.usual(current);
    threshold = current.threshold() - decider.usual(current);
    failures = current.isFailure() ? failures + 1 : 0;
    if (failures < CONFIRMATIONS) {
      return null;
    }
    successor = decider.successor(skill, features);
    if (successor.isEmpty() && failures < PATIENCE) {
      return null;
    }
    String strangest = names.get(current.memory().states().strangest(features, current.state()));
    return new Anomaly(Channels.modality(strangest), value, threshold);
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double threshold() {
    return threshold;
  }

  /** The features at the last decision, against the state that they were taken for. */
  @Override
  public Bands bands() {
    if (latest != null) {
      StateClassifier states = latest.memory().states();
      for (int f = 0; f < features.length; f++) {
        bands.means()[f] = states.means[f][latest.state()];
        bands.deviations()[f] = 1.0 / states.sharpness[f][latest.state()];
      }
    }
    return bands;
  }
}
