package prehend.tests.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.control.arm.GripperArm;
import prehend.control.collision.Proximities;
import prehend.control.moveit.MotionProblem;
import prehend.control.moveit.MoveItRobot;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.Entry;
import prehend.core.internal.log.RunLog;
import prehend.core.io.DataNode;
import prehend.core.mesh.Meshes;
import prehend.core.model.Kinematics;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.CalibrationFiles;
import prehend.core.settings.Settings;
import prehend.core.skill.Decision;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.core.skill.SkillList;
import prehend.core.urdf.Urdf;
import prehend.experiments.internal.batch.Manifest;
import prehend.experiments.internal.batch.Request;
import prehend.experiments.internal.batch.ResultFolder;
import prehend.experiments.internal.logs.RunHeader;
import prehend.experiments.internal.statistics.Summary;
import prehend.hardware.RobotFile;
import prehend.learning.asm.AsmModel;
import prehend.learning.asm.SkillGraph;
import prehend.learning.graph.ManipulationGraph;
import prehend.learning.logic.Transition;
import prehend.learning.logic.TransitionFile;
import prehend.learning.planning.ppddl.Planner;
import prehend.learning.planning.ppddl.PpddlProblem;
import prehend.learning.rules.RuleSet;
import prehend.learning.solutions.SolutionPool;
import prehend.perception.stereo.ImageFiles;
import prehend.perception.stereo.ViewFiles;
import prehend.tests.Outside;
import prehend.worlds.World;
import prehend.worlds.Worlds;
import prehend.worlds.internal.touch.ContactEvents;

/**
 * A file of each format that Prehend reads, with a reader that also puts the result to some use.
 * The files are as the first release wrote or took them. Add to them, and change none.
 *
 * @param mebibytes the limit that docs/formats.md states
 */
record Sample(String name, int mebibytes, Function<Path, Object> reader) {
  static final Path FOLDER =
      Outside.checkout().resolve("tests/src/test/resources/prehend/tests/formats");
  static final Consumer<String> QUIET = warning -> {};
  static final Request AS_WRITTEN =
      new Request(Optional.empty(), Optional.empty(), Map.of(), Optional.empty(), Optional.empty());

  private static final RobotDescription UR = BuiltInRobots.ur5eRobotiq();

  static List<Sample> all() {
    List<Sample> all = new ArrayList<>();
    add(all, 16, Sample::model, "arm.urdf");
    add(all, 16, Sample::motion, "arm.srdf");
    add(all, 32, Sample::motion, "moveit-scene.yaml", "moveit-request.yaml");
    add(all, 64, Sample::mesh, "part.obj", "part.stl", "binary.stl", "part.dae");
    add(all, 256, Sample::recordings, "recording.csv", "spreadsheet.csv");
    add(all, 4, file -> CalibrationFiles.read(List.of(file), 8, 6), "opencv.yaml");
    add(all, 4, Sample::rosCalibration, "ros-right.yaml");
    add(all, 64, ViewFiles::learn, "views.json");
    add(all, 64, ImageFiles::read, "views/0-0.png", "picture.jpg", "picture.bmp", "picture.tif");
    add(all, 16, Sample::episode, "lamps.pddl");
    add(all, 4, Sample::rules, "blocks.rules");
    add(all, 16, TransitionFile::read, "blocks.transitions");
    add(all, 64, Sample::solutions, "solutions.json");
    add(all, 64, AsmModel::read, "asm.json");
    add(all, 1, file -> SkillGraph.read(file, List.of("grasp", "lift")), "skills.yaml");
    add(all, 64, Sample::graph, "graph.json");
    add(all, 64, file -> ContactEvents.of(file.resolveSibling("demo-02.csv")), "contacts.json");
    add(all, 1, Sample::robot, "robot-ur.yaml", "robot-ros.yaml");
    add(all, 1, Sample::robot, "robot-schunk.yaml", "robot-urdf.yaml");
    add(all, 1, Sample::scene, "scene.yaml");
    add(all, 1, Sample::arm, "arm.yaml");
    add(all, 1, Sample::skillList, "skill-list.yaml");
    add(all, 1, file -> AS_WRITTEN.experiment(file.toString()), "study.yaml");
    add(all, 32, Sample::results, "experiment/experiment.json");
    add(all, 4, Sample::results, "experiment/trials.jsonl");
    return all;
  }

  static Stream<Sample> texts() {
    return all().stream()
        .filter(sample -> !sample.name.matches("binary.*|.*\\.(png|jpg|bmp|tif|jsonl)"));
  }

  /** Copies all samples, since some name others, and gives the copy of one. */
  static Path copy(String name, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(FOLDER.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return folder.resolve(name);
  }

  /** Those that build a robot, a simulation or a folder take longer, and so are fuzzed less. */
  boolean isSlow() {
    return name.matches("scene.*|arm.(yaml|srdf)|robot-.*|study.*|experiment/.*|views.json");
  }

  Contents read(Path file) {
    return Contents.of(reader.apply(file));
  }

  @Override
  public String toString() {
    return name;
  }

  static List<Entry> entries(Path file) {
    try (RunLog log = RunLog.openWithScenery(file)) {
      RunHeader.of(log, file);
      return Stream.generate(log::next).takeWhile(entry -> entry != null).toList();
    }
  }

  static MotionProblem problem(Path folder) {
    return MoveItRobot.read(folder.resolve("arm.urdf"), folder.resolve("arm.srdf"), QUIET)
        .problem(folder.resolve("moveit-scene.yaml"), folder.resolve("moveit-request.yaml"));
  }

  static List<Recording> recordings(Path file) {
    return RecordingFiles.read(file, Settings.DEFAULTS, QUIET);
  }

  static Summary results(Path file) {
    Path merged = file.getParent().resolveSibling("merged");
    try {
      Files.deleteIfExists(merged.resolve(Manifest.FILE));
      Files.deleteIfExists(merged.resolve("trials.jsonl"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try (ResultFolder folder = ResultFolder.merge(List.of(file.getParent()), merged)) {
      return Summary.of(folder);
    }
  }

  private static void add(
      List<Sample> all, int mebibytes, Function<Path, Object> reader, String... names) {
    Stream.of(names).forEach(name -> all.add(new Sample(name, mebibytes, reader)));
  }

  private static Object model(Path file) {
    return posed(Urdf.read(file, QUIET));
  }

  private static Object posed(RobotModel model) {
    Kinematics kinematics = new Kinematics(model);
    return List.of(
        model.joints(),
        model.links().stream().map(Link::inertia).toList(),
        model.links().stream().map(Link::solids).toList(),
        IntStream.range(0, model.links().size()).mapToObj(kinematics::pose).toList());
  }

  private static Object motion(Path file) {
    MotionProblem problem = problem(file.getParent());
    return List.of(
        problem.dofs(),
        problem.start(),
        problem.goals(),
        new Proximities(problem.scene())
            .find(new Kinematics(problem.scene().model()), Double.MAX_VALUE),
        problem.objection(problem.start()));
  }

  private static Object mesh(Path file) {
    return Meshes.read(file, new Vec3(1, 1, 1));
  }

  private static Object rosCalibration(Path file) {
    return CalibrationFiles.read(List.of(file.resolveSibling("ros-left.yaml"), file), 8, 6);
  }

  private static Object episode(Path file) {
    Settings brief = Settings.of(Planner.PRADA.settings(), Map.of("steps", "2"));
    var episode = PpddlProblem.read(file, file).run(Planner.PRADA, brief, 0);
    return List.of(episode.actions(), episode.reward());
  }

  private static Object rules(Path file) {
    RuleSet rules = RuleSet.read(file);
    List<Transition> seen = TransitionFile.read(file.resolveSibling("blocks.transitions"));
    return List.of(
        rules.toString(),
        seen.stream().map(step -> rules.predict(step.before(), step.action())).toList());
  }

  private static Object solutions(Path file) {
    SolutionPool pool = SolutionPool.read(file);
    return List.of(pool, pool.outline(), pool.check(pool.nominal().mean()));
  }

  private static Object graph(Path file) {
    ManipulationGraph graph = ManipulationGraph.read(file);
    return List.of(graph, graph.toDot());
  }

  /** Reading a robot file connects to nothing. */
  private static Object robot(Path file) {
    RobotFile read = RobotFile.read(file, QUIET);
    new Observation(read.robot());
    return List.of(
        posed(read.robot().model()),
        read.robot().period(),
        read.robot().groups().stream().map(group -> List.of(group.dofs(), group.rate())).toList(),
        read.robot().sensors(),
        read.limits(),
        read.watchdog());
  }

  private static Object arm(Path file) {
    GripperArm arm = GripperArm.read(file, QUIET);
    return List.of(posed(arm.description().model()), arm.home());
  }

  private static Object skillList(Path file) {
    Observation start = new Observation(UR);
    Command command = new Command(UR.model().dofCount());
    Decision first = new SkillList(DataNode.read(file, 1), UR).next(start, Outcome.done(""));
    List<Object> commanded = new ArrayList<>();
    for (Skill skill : ((Decision.Run) first).skills()) {
      skill.start(start);
      skill.step(start, command);
      IntStream.range(0, command.dofCount()).forEach(dof -> commanded.add(command.value(dof)));
    }
    return commanded;
  }

  private static Object scene(Path file) {
    World world = Worlds.named(file.toString());
    Robot robot = world.stage(world.robots().get(0), Settings.DEFAULTS, 0).robot();
    Observation seen = robot.step(new Command(robot.description().model().dofCount()));
    return List.of(world.summary(), seen.positions(), seen.velocities());
  }
}
