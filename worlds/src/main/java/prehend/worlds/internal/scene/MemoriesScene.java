package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.Seeds;
import prehend.core.io.InputException;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.learning.asm.AsmLearner;
import prehend.learning.asm.AsmModel;
import prehend.learning.asm.Experience;
import prehend.learning.asm.Teaching;
import prehend.sim.Simulation;
import prehend.worlds.Lesson;
import prehend.worlds.Referee;
import prehend.worlds.Teachable;
import prehend.worlds.Verdict;
import prehend.worlds.internal.Lessons;
import prehend.worlds.internal.scene.program.GripperBody;
import prehend.worlds.internal.sorting.Conditional;

/** A scene that is taught as skill memories, one for each step. */
final class MemoriesScene extends SceneWorld implements Teachable {
  /** Each case is run this often once it has been demonstrated. */
  private static final int TRIALS = 2 * AsmLearner.FEWEST_TRIALS;

  private final Optional<String> about;

  MemoriesScene(SceneFile file) {
    super(file, file.about().isPresent());
    file.refuse("misplacement", "skills");
    about = file.about();
  }

  @Override
  public List<Setting<?>> settings() {
    return file.settings(Conditional.MONITOR);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    AsmModel memories = AsmModel.read(file.model(model));
    boolean monitored = settings.get(Conditional.MONITOR);
    return (robot, journal, seed) ->
        monitored
            ? memories.executive(body(robot, journal), robot.period(), journal)
            : memories.blindReplay(body(robot, journal), robot.period(), journal);
  }

  @Override
  public int usualDemos() {
    return 1;
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    file.requireSteps();
    List<Case> cases = file.cases.open(lesson.settings());
    Syllabus syllabus = new Syllabus(cases, file.root.file());
    Teaching teaching = new Teaching(new Experience(syllabus.graph(), List.of()), lesson.demos());
    Map<String, Double> durations = new HashMap<>();
    int runs = cases.size() * (lesson.demos() + TRIALS);
    for (int run = 0; run < runs; run++) {
      // The first case goes first, so that the skills that it shares are shown to their ends.
      Case situation = cases.get(run < lesson.demos() ? 0 : run % cases.size());
      long seed = lesson.seedOf(run);
      Simulation scene = stagehand.simulation(situation, lesson.robot(), lesson.settings(), seed);
      Referee referee = situation.referee(scene);
      lesson.show(scene);
      Journal journal = new Journal();
      GripperBody body = body(scene.description(), journal);
      Tutor tutor =
          new Tutor(syllabus, situation, scene, body, durations, Seeds.stream(seed, "teacher"));
      new ControlLoop(scene, journal, file.timeLimit)
          .run(teaching.run(body, scene.description().period(), tutor));
      Verdict verdict = referee.judge();
      if (!verdict.success()) {
        throw new InputException(
            file.root.file(),
            "supervised run " + (run + 1) + " failed: " + verdict.reason(),
            "Let the scene vary less, or name the object that moves most under about");
      }
      lesson.progress().report(run + 1, runs);
    }
    return Lessons.keep(lesson, teaching.experience());
  }

  private GripperBody body(RobotDescription robot, Journal journal) {
    return new GripperBody(robot, journal, about);
  }
}
