package prehend.worlds.internal.touch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.learning.graph.Experimenter;
import prehend.learning.graph.ManipulationGraph;
import prehend.sim.Simulation;
import prehend.worlds.DomainRandomisation;
import prehend.worlds.Lesson;
import prehend.worlds.Referee;
import prehend.worlds.Rehearsable;
import prehend.worlds.Stage;
import prehend.worlds.Teachable;
import prehend.worlds.internal.Lessons;
import prehend.worlds.internal.PeakForce;
import prehend.worlds.internal.Shipped;

/** What the three tasks share: the robot, the teaching, the experimenter and the program. */
public abstract class TouchWorld implements Teachable, Rehearsable {
  /** With the rubber of a tool's handle as the other side, a coefficient of about 0.15. */
  static final double OILED = 0.02;

  private static final Setting<Boolean> MISPLACE =
      Setting.flag("misplace", false, "the object is not where motion capture reports it");
  private static final Setting<Boolean> RECOVER =
      Setting.flag("recover", true, "from a failure mode, plan a way to the goal; or else halt");
  private static final Setting<Boolean> VERIFY =
      Setting.flag("verify", true, "check each skill by touch; or else replay blindly");

  private static final double TIME_LIMIT = 300;

  /** Rehearsals go this much further than a trial's misplacement. */
  private static final double REHEARSAL_MARGIN = 1.15;

  /**
   * What tells one task from another.
   *
   * @param depth of the object's origin beneath the tool's at the start [m]
   * @param nearest and {@code farthest} bound a misplacement [m]
   */
  public record Traits(
      String name,
      String object,
      int demos,
      boolean holdsTool,
      double depth,
      double nearest,
      double farthest) {}

  private record Staged(Simulation simulation, Referee referee) {}

  private final Traits traits;

  protected TouchWorld(Traits traits) {
    this.traits = traits;
  }

  /** Adds the table, the object and the tool. */
  protected abstract void furnish(Bench bench);

  protected abstract void demonstrate(Demonstrator teacher);

  /** Sets the scene's mechanisms going, and watches it. */
  protected abstract Referee referee(Simulation simulation, Bench bench);

  /** An angle from the object's x axis [rad]. */
  double misplacedDirection(RandomGenerator random) {
    return random.nextDouble(2 * Math.PI);
  }

  @Override
  public String object() {
    return traits.object;
  }

  @Override
  public String name() {
    return traits.name;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MISPLACE, RECOVER, VERIFY);
  }

  @Override
  public List<String> robots() {
    return List.of(PinchingWam.NAME);
  }

  @Override
  public double timeLimit(Settings settings) {
    return TIME_LIMIT;
  }

  @Override
  public int usualDemos() {
    return traits.demos;
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    Staged staged = staged(settings, misplacement(settings, seed), seed);
    return new Stage(staged.simulation, staged.referee);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    ManipulationGraph graph = model.map(ManipulationGraph::read).orElseGet(this::shipped);
    if (!graph.skills().object().equals(object())) {
      throw new InputException(
          model.orElseThrow(),
          "this graph is about the " + graph.skills().object() + ", not the " + object(),
          "Give one that was learned from \"teach " + name() + "\"");
    }
    if (!settings.get(VERIFY)) {
      return (robot, journal, seed) -> graph.blindReplay(robot, journal);
    }
    return settings.get(RECOVER)
        ? (robot, journal, seed) -> graph.executive(robot, journal)
        : (robot, journal, seed) -> graph.executiveWithoutRecovery(robot, journal);
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    List<Path> files = new ArrayList<>();
    Map<String, List<Double>> events = new LinkedHashMap<>();
    for (int demo = 0; demo < lesson.demos(); demo++) {
      long seed = lesson.seedOf(demo);
      Staged staged = staged(lesson.settings(), misplacement(lesson.settings(), seed), seed);
      lesson.show(staged.simulation);
      Demonstrator teacher =
          new Demonstrator(
              staged.simulation, object(), traits.holdsTool, Seeds.stream(seed, "teacher"));
      demonstrate(teacher);
      files.add(Lessons.keep(lesson, demo, staged.referee.judge(), teacher.recording()));
      events.put(String.valueOf(lesson.file(demo).getFileName()), teacher.contactEvents());
    }
    ContactEvents.write(lesson.folder(), events);
    return files;
  }

  @Override
  public Experimenter experimenter() {
    return new Experimenter() {
      @Override
      public double farthestMisplacement() {
        return REHEARSAL_MARGIN * traits.farthest;
      }

      @Override
      public boolean run(
          Function<RobotDescription, Executive> program, Vec3 misplacement, long seed) {
        Staged staged = staged(Settings.DEFAULTS, misplacement, seed);
        new ControlLoop(staged.simulation, new Journal(), TIME_LIMIT)
            .run(program.apply(staged.simulation.description()));
        return staged.referee.judge().success();
      }
    };
  }

  private Vec3 misplacement(Settings settings, long seed) {
    if (!settings.get(MISPLACE)) {
      return Vec3.ZERO;
    }
    RandomGenerator random = Seeds.stream(seed, "misplacement");
    double distance = random.nextDouble(traits.nearest, traits.farthest);
    return Rotation.about(Vec3.UNIT_Z, misplacedDirection(random))
        .rotate(Vec3.UNIT_X.times(distance));
  }

  private Staged staged(Settings settings, Vec3 misplacement, long seed) {
    Bench bench = new Bench(traits.depth, traits.holdsTool, seed);
    furnish(bench);
    bench.scene.randomisation(DomainRandomisation.of(settings, seed));
    Simulation simulation = bench.start(object(), misplacement, seed);
    Referee task = referee(simulation, bench);
    if (traits.holdsTool) {
      Bench.handOverTool(simulation);
    }
    PeakForce peakForce = new PeakForce(simulation);
    return new Staged(simulation, () -> task.judge().with("peakForce", peakForce.value()));
  }

  private ManipulationGraph shipped() {
    return Shipped.read(TouchWorld.class, name() + ".json", ManipulationGraph::parse);
  }
}
