package prehend.worlds.internal.bottle;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import prehend.core.Seeds;
import prehend.core.io.InputException;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.learning.asm.AsmLearner;
import prehend.learning.asm.Execution;
import prehend.learning.asm.Experience;
import prehend.learning.asm.SkillGraph;
import prehend.learning.asm.Supervisor;
import prehend.learning.asm.Teaching;
import prehend.worlds.Lesson;
import prehend.worlds.internal.Lessons;
import prehend.worlds.internal.bottle.program.TwoHands;

/**
 * The teacher's whole course: supervised runs, each in a scene of its own, and the graph's edits.
 */
final class Course {
  static final Setting<String> FROM =
      Setting.text("from", "", "a folder of earlier teaching, with its graph, to go on from");
  static final Setting<Optional<Integer>> RUNS =
      Setting.integer("runs", 1, 1, 200, "only so many runs, each disturbed as \"perturb\" says")
          .orAuto();

  /** A teacher who has not got their trials after so many more runs gives up. */
  private static final int MOST_EXTRA_RUNS = 10;

  private final Job job;
  private final Lesson lesson;
  private final Teaching teaching;

  Course(Job job, Lesson lesson) {
    this.job = job;
    this.lesson = lesson;
    teaching = new Teaching(beginning(), lesson.demos());
  }

  /** Supervises the runs. */
  void follow(List<Perturbation> curriculum) {
    for (int run = 0; run < curriculum.size(); run++) {
      supervise(curriculum.get(run));
      lesson.progress().report(run + 1, curriculum.size());
    }
  }

  /** Adds runs until every skill has the trials that learning needs. */
  void complete() {
    for (int run = 0; run < 2 * lesson.demos() + MOST_EXTRA_RUNS; run++) {
      Experience sofar = teaching.experience();
      Optional<String> lacking =
          sofar.graph().names().stream()
              .filter(
                  skill -> sofar.of(skill, Execution.Kind.DONE).size() < AsmLearner.FEWEST_TRIALS)
              .findFirst();
      if (lacking.isEmpty()) {
        return;
      }
      supervise(lacking.get().equals(Job.RECOVER) ? Perturbation.PULL_ARM : Perturbation.NONE);
    }
  }

  /** Fills the lesson's folder, and returns the demonstrations' files. */
  List<Path> write() {
    return Lessons.keep(lesson, new Experience(editedGraph(), teaching.experience().executions()));
  }

  private Experience beginning() {
    String folder = lesson.settings().get(FROM);
    if (folder.isEmpty()) {
      return new Experience(job.firstGraph(), List.of());
    }
    Experience earlier = Experience.read(List.of(path(folder)), Settings.DEFAULTS, warning -> {});
    List<String> known = new ArrayList<>(job.firstGraph().names());
    known.addAll(List.of(job.finish, Job.RECOVER));
    for (String skill : earlier.graph().names()) {
      if (!known.contains(skill)) {
        throw new InputException(
            path(folder),
            "this world's teacher does not know the skill \"" + skill + "\"",
            "Go on from a folder that was taught in the same world");
      }
    }
    return earlier;
  }

  private static Path path(String folder) {
    try {
      return Path.of(folder);
    } catch (InvalidPathException e) {
      throw new InputException("\"" + folder + "\" cannot name a folder", "Check --set from");
    }
  }

  /** The arm can be pulled in any skill, so the teacher lets each lead to the recovery. */
  private SkillGraph editedGraph() {
    SkillGraph graph = teaching.experience().graph();
    if (graph.names().contains(Job.RECOVER)) {
      for (String skill : graph.names()) {
        graph =
            skill.equals(Job.RECOVER) ? graph : graph.withSuccessor(skill, graph.node(Job.RECOVER));
      }
    }
    return graph;
  }

  private void supervise(Perturbation perturbation) {
    long seed = lesson.seedOf(teaching.runs());
    BottleStage stage = new BottleStage(job, perturbation, lesson.settings(), seed);
    lesson.show(stage.simulation);
    RobotDescription robot = stage.simulation.description();
    Journal journal = new Journal();
    TwoHands body = new TwoHands(robot, journal, job == Job.CLOSE);
    boolean pulled = perturbation == Perturbation.PULL_ARM;
    Supervisor teacher = new BottleTeacher(job, stage, body, pulled, Seeds.stream(seed, "teacher"));
    new ControlLoop(stage.simulation, journal, CapWorld.TIME_LIMIT)
        .run(teaching.run(body, robot.period(), teacher));
  }
}
