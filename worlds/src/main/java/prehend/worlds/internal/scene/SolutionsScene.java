package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Texts;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.sim.Simulation;
import prehend.worlds.HandGuiding;
import prehend.worlds.Lesson;
import prehend.worlds.Referee;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.internal.Bodies;
import prehend.worlds.internal.sorting.Conditional;
import prehend.worlds.internal.sorting.Demonstrator;
import prehend.worlds.internal.sorting.Setup;
import prehend.worlds.teaching.Waypoint;

/** A scene that is taught as a conditional task, with a solution for each case. */
final class SolutionsScene extends SceneWorld implements HandGuiding {
  private static final int DEMOS_OF_A_CASE = 4;

  SolutionsScene(SceneFile file) {
    super(file, false);
    file.refuse("about", "misplacement", "skills");
  }

  @Override
  public List<Setting<?>> settings() {
    return file.settings(Conditional.MONITOR);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    return Conditional.programs(Conditional.read(file.model(model), name()), settings);
  }

  @Override
  public int usualDemos() {
    return DEMOS_OF_A_CASE * file.cases.all().size();
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    file.requireSteps();
    return Conditional.teach(lesson, demo -> setup(lesson, demo));
  }

  @Override
  public Guidance guidance(RobotDescription robot, BooleanSupplier gripperClosed) {
    return Conditional.guidance(robot, gripperClosed);
  }

  @Override
  public Stage stage(Lesson lesson, int demo) {
    return setup(lesson, demo).stage();
  }

  private Setup setup(Lesson lesson, int demo) {
    Case situation = file.cases.of(lesson, demo);
    Simulation simulation =
        stagehand.simulation(situation, lesson.robot(), lesson.settings(), lesson.seedOf(demo));
    return new Shown(simulation, situation.steps(), situation.referee(simulation));
  }

  /** A teacher who goes through a case's steps, and notes the first that goes wrong. */
  private static final class Shown implements Setup {
    /** A move that ends farther from its goal has met an obstacle or the arm's limits [m]. */
    private static final double SHORT = 0.015;

    private final Simulation simulation;
    private final List<Step> steps;
    private final Referee referee;
    private final List<String> mishaps = new ArrayList<>();

    Shown(Simulation simulation, List<Step> steps, Referee referee) {
      this.simulation = simulation;
      this.steps = steps;
      this.referee = referee;
    }

    @Override
    public Simulation simulation() {
      return simulation;
    }

    @Override
    public Verdict judge() {
      Verdict verdict = referee.judge();
      return verdict.success() || mishaps.isEmpty()
          ? verdict
          : new Verdict(false, mishaps.get(0) + "; " + verdict.reason(), verdict.metrics());
    }

    @Override
    public void demonstrate(Demonstrator teacher) {
      List<Waypoint> way = new ArrayList<>();
      for (Step step : steps) {
        for (Stroke stroke : Choreography.of(step, simulation, teacher.toolPose())) {
          if (stroke instanceof Stroke.Move move) {
            way.add(waypoint(move));
            if (way.get(way.size() - 1).stops()) {
              teacher.press(Vec3.ZERO);
              teacher.move(way.toArray(Waypoint[]::new));
              noteMishap(step, move, teacher.toolPose());
              teacher.press(move.press());
              way.clear();
            }
          } else {
            teacher.pedal(((Stroke.Grip) stroke).closed());
          }
        }
      }
    }

    private void noteMishap(Step step, Stroke.Move move, Pose reached) {
      String during = "in \"" + Texts.word(step.verb()) + ": " + step.target() + "\" ";
      double miss = reached.position().distanceTo(move.worldFromGrasp().position());
      if (miss > SHORT) {
        mishaps.add(
            during
                + "the hand stopped "
                + Math.round(1000 * miss)
                + " mm short, blocked or out of reach");
      }
      step.held()
          .filter(held -> move.pace() == Stroke.Pace.CAREFUL)
          .filter(held -> !Bodies.touchesRobot(simulation.object(held)))
          .ifPresent(held -> mishaps.add(during + held + " was not in the hand"));
    }

    private static Waypoint waypoint(Stroke.Move move) {
      return switch (move.pace()) {
        case PASSING -> Waypoint.via(move.worldFromGrasp(), Demonstrator.FAIR, Demonstrator.STEADY);
        case LIFTING ->
            Waypoint.via(move.worldFromGrasp(), Demonstrator.FAIR, Demonstrator.CAREFUL);
        case FREE -> Waypoint.stop(move.worldFromGrasp(), Demonstrator.FAIR, Demonstrator.STEADY);
        case CAREFUL ->
            Waypoint.stop(move.worldFromGrasp(), Demonstrator.EXACT, Demonstrator.CAREFUL);
      };
    }
  }
}
