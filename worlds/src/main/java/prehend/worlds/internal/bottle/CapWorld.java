package prehend.worlds.internal.bottle;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import prehend.core.io.InputException;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.asm.AsmModel;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;
import prehend.worlds.Teachable;
import prehend.worlds.internal.Shipped;
import prehend.worlds.internal.bottle.program.BottlePrograms;

/** What opening and closing the bottle share. */
abstract class CapWorld implements Teachable {
  static final Setting<Boolean> MONITOR =
      Setting.flag("monitor", true, "false: the skills run to their ends in the taught order");

  /** [s] */
  static final double TIME_LIMIT = 45;

  private final Job job;

  CapWorld(Job job) {
    this.job = job;
  }

  abstract Perturbation perturbation(Settings settings);

  /** What happens in each of the runs that the teacher supervises. */
  abstract List<Perturbation> curriculum();

  @Override
  public List<String> robots() {
    return List.of("wam-pair");
  }

  @Override
  public double timeLimit(Settings settings) {
    return TIME_LIMIT;
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    BottleStage stage = new BottleStage(job, perturbation(settings), settings, seed);
    return new Stage(stage.simulation, stage);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    String shipped = name() + ".json";
    AsmModel memories =
        model
            .map(AsmModel::read)
            .orElseGet(() -> Shipped.read(CapWorld.class, shipped, AsmModel::parse));
    if (!memories.graph().names().contains(job.twist)) {
      throw new InputException(
          model.orElse(Path.of(shipped)),
          "the model has no skill \"" + job.twist + "\"",
          "Give one that was learned from \"prehend teach " + name() + "\"");
    }
    return BottlePrograms.of(memories, job == Job.CLOSE, settings.get(MONITOR));
  }

  @Override
  public int usualDemos() {
    return 1;
  }

  @Override
  public List<Setting<?>> teachingSettings() {
    return List.of(Course.FROM, Course.RUNS);
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    Optional<Integer> runs = lesson.settings().get(Course.RUNS);
    Perturbation asked = perturbation(lesson.settings());
    if (runs.isEmpty() && asked != Perturbation.NONE) {
      throw new InputException(
          "the whole course has its own perturbations", "Add --set runs=N to teach this one alone");
    }
    Course course = new Course(job, lesson);
    if (runs.isPresent()) {
      course.follow(Collections.nCopies(runs.get(), asked));
    } else {
      course.follow(curriculum());
      course.complete();
    }
    return course.write();
  }
}
