package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.core.skill.Journal;

/**
 * Sections III-D and III-E of Su et al. (2018). The robot replays its skills with the object in and
 * out of place, clusters what it felt into modes, and then practises recovering.
 */
public final class GraphLearner {
  private static final Setting<Integer> REPLAYS =
      Setting.integer("replays", 10, 1, 100, "replays with the object in place");
  private static final Setting<Integer> MISPLACED =
      Setting.integer("misplaced", 50, 0, 200, "replays with the object out of place");
  private static final Setting<Integer> PRACTICE =
      Setting.integer("practice", 12, 0, 1000, "trials in which recoveries are tried");
  private static final Setting<Double> WIDTH =
      Setting.number("mode-width", 0.3, 0.01, 10, "the kernel's width for tactile responses");
  private static final Setting<Double> CONTACT =
      Setting.number(
          "contact", 55, 1, 4095, "the change of the electrodes that means contact [counts]");

  /** What a user may set. */
  public static final List<Setting<?>> SETTINGS =
      List.of(REPLAYS, MISPLACED, PRACTICE, WIDTH, CONTACT);

  /** Turning by this from one point to the next spreads points evenly over a disc [rad]. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** A state is a failure if it leaves less than this share of the usual chance of success. */
  private static final double PROMISING = 0.75;

  /** A last skill's state is a goal only if at least this share of its replays succeeded. */
  private static final double CERTAIN = 0.9;

  /** And only if this share of the successes ended in it: a rare mode proves little. */
  private static final double USUAL = 0.2;

  /** How often practice tries a recovery at random. */
  private static final double CURIOSITY = 0.3;

  private record Felt(Vec3 misplacement, List<Replay.Feeling> feelings, boolean succeeded) {}

  private GraphLearner() {}

  /** All trials are the experimenter's, and all randomness is the seed's. */
  public static ManipulationGraph learn(
      SkillGraph skills,
      Experimenter experimenter,
      Settings settings,
      long seed,
      Progress progress) {
    double farthest = experimenter.farthestMisplacement();
    List<Vec3> misplacements =
        new ArrayList<>(Collections.nCopies(settings.get(REPLAYS), Vec3.ZERO));
    misplacements.addAll(disc(settings.get(MISPLACED), farthest));
    List<Vec3> practised = disc(settings.get(PRACTICE), farthest);
    int trials = misplacements.size() + practised.size();
    List<Felt> replays = new ArrayList<>();
    for (Vec3 misplacement : misplacements) {
      long own = Seeds.derive(seed, "replay " + replays.size());
      replays.add(replay(skills, experimenter, misplacement, own));
      progress.report(replays.size(), trials);
    }
    ManipulationGraph graph = build(skills, replays, settings, seed);
    for (int i = 0; i < practised.size(); i++) {
      graph = practise(graph, experimenter, practised.get(i), Seeds.derive(seed, "practice " + i));
      progress.report(replays.size() + i + 1, trials);
    }
    return graph;
  }

  private static List<Vec3> disc(int count, double radius) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            i ->
                Rotation.about(Vec3.UNIT_Z, i * GOLDEN_ANGLE)
                    .rotate(Vec3.UNIT_X.times(radius * Math.sqrt(i / (double) count))))
        .toList();
  }

  private static Felt replay(
      SkillGraph skills, Experimenter experimenter, Vec3 misplacement, long seed) {
    List<Integer> walk = skills.sample(Seeds.stream(seed, "walk"));
    List<Replay.Feeling> feelings = new ArrayList<>();
    boolean succeeded =
        experimenter.run(
            robot ->
                Replay.exploring(new Performer(robot, skills, new Journal()), walk, feelings::add),
            misplacement,
            seed);
    return new Felt(misplacement, feelings, succeeded);
  }

  private static ManipulationGraph build(
      SkillGraph skills, List<Felt> replays, Settings settings, long seed) {
    if (replays.stream().noneMatch(Felt::succeeded)) {
      throw new InputException(
          "none of " + replays.size() + " replays of the " + skills.size() + " skills did the task",
          "Demonstrate all of it, and pause at each change of contact");
    }
    List<double[]> signatures =
        replays.stream()
            .flatMap(felt -> felt.feelings.stream())
            .map(Replay.Feeling::signature)
            .toList();
    Modes modes = Modes.discover(signatures, settings.get(CONTACT), settings.get(WIDTH), seed);
    Experience experience = new Experience();
    List<Rehearsal> rehearsals = new ArrayList<>();
    for (Felt felt : replays) {
      List<ContactState> states = new ArrayList<>();
      ContactState from = ContactState.START;
      for (Replay.Feeling feeling : felt.feelings) {
        ContactState to =
            new ContactState(feeling.skill(), modes.recognise(feeling.signature(), any -> false));
        experience.add(new Experience.Transition(from, Move.perform(to.skill()), to));
        states.add(to);
        from = to;
      }
      rehearsals.add(new Rehearsal(felt.misplacement, states, felt.succeeded));
    }
    List<ContactState> successes = successes(skills, rehearsals);
    if (successes.stream().noneMatch(state -> skills.isLast(state.skill()))) {
      throw new InputException(
          "touch does not tell the task's success from its failures",
          "End the demonstrations in a contact that only success has, or try --set mode-width=0.2");
    }
    return new ManipulationGraph(skills, modes, successes, experience, rehearsals);
  }

  static List<ContactState> successes(SkillGraph skills, List<Rehearsal> rehearsals) {
    return rehearsals.stream()
        .flatMap(run -> run.states().stream())
        .distinct()
        .filter(
            state -> {
              List<Rehearsal> relevant =
                  rehearsals.stream().filter(run -> run.did(state.skill())).toList();
              Predicate<Rehearsal> passed = run -> run.states().contains(state);
              double rate = share(relevant, Rehearsal::succeeded, passed);
              if (skills.isLast(state.skill())) {
                return rate >= CERTAIN && share(relevant, passed, Rehearsal::succeeded) >= USUAL;
              }
              return rate > 0
                  && rate >= PROMISING * share(relevant, Rehearsal::succeeded, any -> true);
            })
        .toList();
  }

  private static double share(
      List<Rehearsal> rehearsals, Predicate<Rehearsal> counted, Predicate<Rehearsal> among) {
    return rehearsals.stream()
        .filter(among)
        .mapToDouble(run -> counted.test(run) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** A novel mode ends the trial, and is kept as a failure: one verdict makes no goal. */
  private static ManipulationGraph practise(
      ManipulationGraph graph, Experimenter experimenter, Vec3 misplacement, long seed) {
    RandomGenerator random = Seeds.stream(seed, "curiosity");
    Traversal.Recovery curious =
        (planner, state) -> {
          if (random.nextDouble() >= CURIOSITY) {
            return planner.best(state);
          }
          List<Move> moves = planner.moves(state);
          return Optional.of(moves.get(random.nextInt(moves.size())));
        };
    List<Encounter> encounters = new ArrayList<>();
    experimenter.run(
        robot -> new Traversal(graph, robot, new Journal(), curious).telling(encounters::add),
        misplacement,
        seed);
    ManipulationGraph wiser = graph;
    for (Encounter encounter : encounters) {
      wiser = wiser.after(encounter, false);
    }
    return wiser;
  }
}
