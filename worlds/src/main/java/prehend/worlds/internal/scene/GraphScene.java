package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.io.DataNode;
import prehend.core.settings.Settings;
import prehend.sim.Simulation;
import prehend.worlds.Lesson;
import prehend.worlds.Referee;
import prehend.worlds.internal.touch.Bench;
import prehend.worlds.internal.touch.Demonstrator;
import prehend.worlds.internal.touch.TouchWorld;

/** A scene that is taught as a manipulation graph, on the arm that has BioTacs. */
final class GraphScene extends TouchWorld {
  private static final int DEMOS = 10;

  /** How far motion capture may be wrong, unless the file says [m]. */
  private static final Range USUAL_MISPLACEMENT = new Range(0.01, 0.02);

  private final SceneFile file;
  private final Case only;

  GraphScene(SceneFile file) {
    super(traits(file));
    this.file = file;
    file.refuse("cases", "mount", "start", "skills");
    only = file.cases.first();
    DataNode robot = file.root.get("robot");
    if (robot.isMap() || !robots().contains(robot.text())) {
      throw robot.error(
          "a graph needs BioTacs, which this robot lacks", "Choose " + robots().get(0));
    }
  }

  @Override
  public String summary() {
    return file.summary();
  }

  @Override
  public List<Path> files() {
    return file.files();
  }

  @Override
  public double timeLimit(Settings settings) {
    return file.timeLimit;
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    return super.programs(Optional.of(file.model(model)), settings);
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    file.requireSteps();
    return super.teach(lesson);
  }

  @Override
  protected void furnish(Bench bench) {
    only.draw(bench.random).forEach(bench.scene::add);
    SceneSensors.add(file, false, bench.scene);
  }

  @Override
  protected void demonstrate(Demonstrator teacher) {
    for (Step step : only.steps()) {
      Pose now = teacher.worldFromGrasp();
      for (Stroke stroke : Choreography.of(step, teacher.simulation, now)) {
        if (stroke instanceof Stroke.Move move) {
          teacher.bring(move.worldFromGrasp(), move.pace() == Stroke.Pace.CAREFUL, move.press());
        } else {
          teacher.grip(((Stroke.Grip) stroke).closed());
        }
      }
    }
  }

  @Override
  protected Referee referee(Simulation simulation, Bench bench) {
    return only.referee(simulation);
  }

  private static Traits traits(SceneFile file) {
    Range off = file.root.find("misplacement").map(Range::positive).orElse(USUAL_MISPLACEMENT);
    String object = file.objectNamed(file.root.get("about"));
    return new Traits(file.name(), object, DEMOS, false, 0, off.least(), Math.nextUp(off.most()));
  }
}
