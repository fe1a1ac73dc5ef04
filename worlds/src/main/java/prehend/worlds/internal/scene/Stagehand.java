package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.control.arm.GripperArm;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.settings.Settings;
import prehend.sim.Scene;
import prehend.sim.Simulation;
import prehend.worlds.Arms;
import prehend.worlds.DomainRandomisation;
import prehend.worlds.Stage;
import prehend.worlds.internal.FileNames;
import prehend.worlds.internal.Postures;

/** Builds the trials of a scene file whose robot is an arm with a two-finger gripper. */
final class Stagehand {
  /** What {@code sim:NAME} calls an arm that the file itself describes. */
  private static final String OWN = "own";

  private final SceneFile file;
  private final boolean tracked;
  private final String usual;
  private final Pose mount;
  private final Optional<List<Range>> start;
  private final Map<GripperArm, GripperArm> mounted = new ConcurrentHashMap<>();
  private @Nullable GripperArm own;

  /** With {@code tracked}, the program needs to see where objects are. */
  Stagehand(SceneFile file, boolean tracked) {
    this.file = file;
    this.tracked = tracked;
    DataNode robot = file.root.get("robot");
    usual = robot.isMap() || FileNames.isArm(robot.text()) ? OWN : robot.text();
    mount =
        file.root
            .find("mount")
            .map(node -> Shapes.pose(node.allowOnly(List.of("xyz", "rpy"))))
            .orElse(Pose.IDENTITY);
    start = file.root.find("start").map(list -> Range.read(list, 3));
    // A replay takes its robot from the log, so the robot's files may be gone.
    if (!file.isCopy()) {
      SceneSensors.add(file, tracked, Arms.scene(own()));
    }
  }

  List<String> robots() {
    return Stream.concat(Stream.of(usual), Arms.BUILT_IN.stream()).distinct().toList();
  }

  List<Path> files() {
    return Stream.concat(file.files().stream(), own().files().stream()).toList();
  }

  Stage stage(String robot, Settings settings, long seed) {
    Case situation = file.cases.of(settings, seed);
    Simulation simulation = simulation(situation, robot, settings, seed);
    return new Stage(simulation, situation.referee(simulation));
  }

  Simulation simulation(Case situation, String robot, Settings settings, long seed) {
    GripperArm chosen = robot.equals(usual) ? own() : Arms.named(robot);
    GripperArm arm = mounted.computeIfAbsent(chosen, unmounted -> unmounted.mountedAt(mount));
    double[] posture =
        start
            .map(range -> postureAt(arm, Range.draw(range, Seeds.stream(seed, "start"))))
            .orElseGet(arm::home);
    Scene.Builder scene =
        Arms.scene(arm).posture(posture).randomisation(DomainRandomisation.of(settings, seed));
    List<Solid> links = movingSolids(arm.description().model(), posture);
    Layout.draw(situation.props(), links, Seeds.stream(seed, "objects")).forEach(scene::add);
    SceneSensors.add(file, tracked, scene);
    return new Simulation(scene.build(), seed);
  }

  private synchronized GripperArm own() {
    DataNode robot = file.root.get("robot");
    try {
      if (own == null) {
        own =
            usual.equals(OWN)
                ? GripperArm.read(robot, warning -> System.err.println("warning: " + warning))
                : Arms.named(usual);
      }
      return own;
    } catch (InputException e) {
      throw e.at(robot.file(), robot.line());
    }
  }

  private double[] postureAt(GripperArm arm, Vec3 position) {
    try {
      return Postures.pointingDown(arm.description(), Postures.wristTurns(arm), position);
    } catch (InputException e) {
      throw e.at(file.root.file(), file.root.get("start").line());
    }
  }

  /** In the world. The base is left out, since it may be sunk into what bears it. */
  private static List<Solid> movingSolids(RobotModel model, double[] posture) {
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(posture);
    List<Solid> solids = new ArrayList<>();
    for (int link = 0; link < model.links().size(); link++) {
      if (model.bodyOf(link) != 0) {
        Pose worldFromLink = kinematics.pose(link);
        model.links().get(link).solids().forEach(solid -> solids.add(solid.in(worldFromLink)));
      }
    }
    return solids;
  }
}
