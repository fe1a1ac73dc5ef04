package prehend.learning.asm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.control.dmp.HandPrimitive;
import prehend.core.io.InputException;
import prehend.core.recording.Recording;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;

/** Builds skill memories from what has been taught. */
public final class AsmLearner {
  /** How often a skill must have run to its end (V-A). */
  public static final int FEWEST_TRIALS = 5;

  private static final Setting<Optional<Integer>> FEATURES =
      Setting.integer("features", 1, 1, 10_000, "use only the first so many features").orAuto();
  private static final Setting<Integer> FAILURE_SAMPLES =
      Setting.integer("m", 5, 1, 1000, "samples at the end of a stopped run that are failures");
  private static final Setting<Double> GLOBAL =
      Setting.number(
          "global",
          20,
          0,
          1e6,
          "the global threshold, in multiples of the worst success; 0 for none");

  /** What a user may set. */
  public static final List<Setting<?>> SETTINGS = List.of(FEATURES, FAILURE_SAMPLES, GLOBAL);

  private static final double BASES_PER_SECOND = 15;
  private static final int MOST_BASES = 200;

  /** A movement is resampled this much finer than its states before it is fitted. */
  private static final int OVERSAMPLING = 2;

  /** A model, and a summary for each of its skills. */
  public record Result(AsmModel model, List<Summary> skills) {}

  /**
   * What a skill was learned from, and how well its states can be told apart.
   *
   * @param phaseError the mean distance of the estimated progress from the true one, as a share of
   *     the skill, over trials that were left out (figure 7)
   */
  public record Summary(
      String name, int demos, int trials, int stopped, int states, double phaseError) {}

  private final Experience experience;
  private final Settings settings;
  private final List<String> features;

  private AsmLearner(Experience experience, Settings settings) {
    this.experience = experience;
    this.settings = settings;
    experience.graph().names().forEach(this::requireTrials);
    Recording.requireSameChannels(
        experience.executions().stream().map(Execution::recording).toList());
    Execution first = experience.executions().get(0);
    List<String> all = first.features();
    int wanted = settings.get(FEATURES).orElse(Math.max(1, all.size()));
    if (wanted > all.size()) {
      throw new InputException(
          first.recording().name() + " has " + all.size() + " features, not " + wanted,
          "Ask for fewer, or record more columns");
    }
    features = all.subList(0, wanted);
  }

  /** Too few trials of a skill are an input error. */
  public static Result learn(Experience experience, Settings settings) {
    return new AsmLearner(experience, settings).learn();
  }

  /** The mean of the demonstrations, or of the first five trials once they exist (V-A). */
  static HandPrimitive movement(Experience experience, String skill) {
    List<Execution> trials = experience.of(skill, Execution.Kind.DONE);
    List<Execution> sources =
        trials.size() >= FEWEST_TRIALS
            ? trials.subList(0, FEWEST_TRIALS)
            : experience.of(skill, Execution.Kind.DEMO);
    sources.forEach(source -> requireLength(source.recording()));
    double mean =
        sources.stream().mapToDouble(e -> e.recording().duration()).average().orElseThrow();
    int intervals = Asm.stateCount(mean) - 1;
    return HandPrimitive.fit(
        sources.stream().map(source -> source.movement(OVERSAMPLING * intervals + 1)).toList(),
        intervals / Asm.RATE,
        (int) Math.min(MOST_BASES, 2 + BASES_PER_SECOND * mean));
  }

  private Result learn() {
    List<String> names = experience.graph().names();
    List<HandPrimitive> movements = names.stream().map(name -> movement(experience, name)).toList();
    List<List<double[][]>> trials =
        IntStream.range(0, names.size())
            .mapToObj(i -> aligned(names.get(i), Asm.stateCount(movements.get(i).duration())))
            .toList();
    StateStatistics statistics =
        new StateStatistics(trials.stream().flatMap(List::stream).toList());
    List<Asm> memories = new ArrayList<>();
    List<Summary> summaries = new ArrayList<>();
    double worst = 0;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      StateClassifier states = statistics.fit(trials.get(i));
      List<List<StateClassifier.Match>> leftOut = statistics.leaveOneOut(trials.get(i));
      Thresholds thresholds =
          Thresholds.learn(
              states.stateCount(),
              leftOut.stream().flatMap(List::stream).toList(),
              failures(name, states));
      memories.add(new Asm(name, movements.get(i), states, thresholds));
      summaries.add(summary(name, leftOut));
      for (List<StateClassifier.Match> trial : leftOut) {
        worst = Math.max(worst, thresholds.lastingExcess(trial, AsmMonitor.CONFIRMATIONS));
      }
    }
    AsmModel model =
        new AsmModel(experience.graph(), features, taughtOrder(), global(worst), memories);
    return new Result(model, summaries);
  }

  private List<double[][]> aligned(String skill, int states) {
    return experience.of(skill, Execution.Kind.DONE).stream()
        .map(trial -> trial.sampled(features, states))
        .toList();
  }

  private List<StateClassifier.Match> failures(String skill, StateClassifier states) {
    float[] scratch = new float[states.stateCount()];
    return experience.of(skill, Execution.Kind.STOPPED).stream()
        .flatMap(stopped -> Arrays.stream(stopped.last(features, settings.get(FAILURE_SAMPLES))))
        .map(sample -> states.classify(sample, scratch))
        .toList();
  }

  /** The worst success counts as no better than every feature being one deviation off. */
  private double global(double worst) {
    double factor = settings.get(GLOBAL);
    return factor > 0 ? factor * Math.max(worst, features.size() / 2.0) : Double.POSITIVE_INFINITY;
  }

  private Summary summary(String skill, List<List<StateClassifier.Match>> leftOut) {
    int states = leftOut.get(0).size();
    double error = 0;
    for (List<StateClassifier.Match> trial : leftOut) {
      for (int state = 0; state < states; state++) {
        error += Math.abs(trial.get(state).state() - state) / (states - 1.0);
      }
    }
    return new Summary(
        skill,
        experience.of(skill, Execution.Kind.DEMO).size(),
        leftOut.size(),
        experience.of(skill, Execution.Kind.STOPPED).size(),
        states,
        error / (states * leftOut.size()));
  }

  private List<String> taughtOrder() {
    SkillGraph graph = experience.graph();
    List<Execution> known =
        experience.executions().stream().filter(e -> graph.names().contains(e.skill())).toList();
    Execution last =
        known.stream()
            .filter(
                e -> e.kind() != Execution.Kind.STOPPED && graph.node(e.skill()).next().isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "no skill of the graph completes the task",
                        "Leave out \"next\" for the skill that does"));
    return known.stream().filter(e -> e.run() == last.run()).map(Execution::skill).toList();
  }

  private void requireTrials(String skill) {
    List<Execution> trials = experience.of(skill, Execution.Kind.DONE);
    if (trials.size() < FEWEST_TRIALS) {
      throw new InputException(
          "skill \"" + skill + "\" has too few successful trials: " + trials.size(),
          "Run it to its end at least " + FEWEST_TRIALS + " times, or take it out of the graph");
    }
    trials.forEach(trial -> requireLength(trial.recording()));
  }

  private static void requireLength(Recording recording) {
    if (recording.duration() < AsmFile.SHORTEST || recording.duration() > AsmFile.LONGEST) {
      throw new InputException(
          recording.name() + " lasts " + (float) recording.duration() + " s",
          "Record skills of " + AsmFile.SHORTEST + " to " + AsmFile.LONGEST + " s");
    }
  }
}
