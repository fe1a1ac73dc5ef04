package example.lift;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import prehend.core.Seeds;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.io.DataNode;
import prehend.core.io.InputFiles;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.core.skill.SkillList;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.DomainRandomisation;
import prehend.worlds.GoalReferee;
import prehend.worlds.Stage;
import prehend.worlds.World;

/** A can stands on a table of unknown height, and the robot must lift it. */
public final class LiftWorld implements World {
  private static final Setting<Double> HIGHEST =
      Setting.number("highest", 0.12, 0.01, 0.14, "the greatest height of the table [m]");

  @Override
  public String name() {
    return "lift";
  }

  @Override
  public String summary() {
    return "Lift a can from a table of unknown height";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(HIGHEST);
  }

  @Override
  public List<String> robots() {
    return List.of("lwr");
  }

  @Override
  public double timeLimit(Settings settings) {
    return 30;
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    double top = Seeds.stream(seed, "table").nextDouble(settings.get(HIGHEST));
    Pose table = Pose.at(0.5, 0, top - 0.01);
    Pose can = Pose.at(0.5, 0, top + 0.04);
    Scene scene =
        Scene.builder(BuiltInRobots.lwrRobotiq())
            .posture(0, -0.3, 0, 1.6, 0, -1.2, 0, 0)
            .drive("hand", Drive.gripper(60))
            .add(SceneObject.fixture("table", new Shape.Box(0.3, 0.3, 0.02), table))
            .add(SceneObject.free("can", new Shape.Cylinder(0.025, 0.08), 0.2, can))
            .sensor(new Rangefinder("range", "tool", 100))
            .randomisation(DomainRandomisation.of(settings, seed))
            .build();
    Simulation simulation = new Simulation(scene, seed);
    return new Stage(simulation, new GoalReferee(simulation, "lifted(can), not on(can, table)"));
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    String shipped = InputFiles.readResource(LiftWorld.class, "lift.yaml");
    DataNode skills =
        model
            .map(file -> DataNode.read(file, 1))
            .orElseGet(() -> DataNode.parse(Path.of("lift.yaml"), shipped));
    return (robot, journal, seed) -> new SkillList(skills, robot);
  }
}
