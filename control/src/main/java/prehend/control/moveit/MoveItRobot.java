package prehend.control.moveit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.NamePair;
import prehend.control.collision.SelfPairs;
import prehend.core.geometry.Pose;
import prehend.core.io.DataNode;
import prehend.core.model.RobotModel;
import prehend.core.urdf.Urdf;

/** A robot as MoveIt knows it, for which scene and request files can be read. One per thread. */
public final class MoveItRobot {
  private static final int LIMIT_MEBIBYTES = 32;
  private static final List<String> SCENE_KEYS =
      List.of(
          "name",
          "robot_state",
          "robot_model_name",
          "fixed_frame_transforms",
          "allowed_collision_matrix",
          "link_padding",
          "link_scale",
          "object_colors",
          "world",
          "is_diff");

  private final RobotModel model;
  private final Srdf srdf;
  private final Postures postures;
  private final Consumer<String> warnings;
  private @Nullable List<NamePair> alwaysTouching;

  private MoveItRobot(RobotModel model, Srdf srdf, Consumer<String> warnings) {
    this.model = model;
    this.srdf = srdf;
    this.warnings = warnings;
    postures = new Postures(model, srdf);
  }

  /** Reads a robot. The warnings about it, and about its problems, each name a file and line. */
  public static MoveItRobot read(Path urdf, Path srdf, Consumer<String> warnings) {
    RobotModel model = Urdf.read(urdf, warnings);
    return new MoveItRobot(model, Srdf.read(srdf, model, warnings), warnings);
  }

  /** Reads a robot that has no SRDF, and so no groups. */
  public static MoveItRobot read(Path urdf, Consumer<String> warnings) {
    RobotModel model = Urdf.read(urdf, warnings);
    return new MoveItRobot(model, new Srdf(model), warnings);
  }

  public RobotModel model() {
    return model;
  }

  /** The problem that a PlanningScene and a MotionPlanRequest pose, each in YAML or JSON. */
  public MotionProblem problem(Path sceneFile, Path requestFile) {
    DataNode scene = DataNode.read(sceneFile, LIMIT_MEBIBYTES);
    DataNode request = DataNode.read(requestFile, LIMIT_MEBIBYTES);
    if (scene.find("goal_constraints").isPresent()) {
      throw scene.error("this is a motion request, not a scene", "Give the scene first");
    }
    scene.allowOnly(SCENE_KEYS);
    if (request.items("goal_constraints").isEmpty()) {
      throw request.error(
          "the request has no goal_constraints", "Give a motion request with a joint goal");
    }
    Postures.refusePathConstraints(request);
    List<DataNode> states = new ArrayList<>();
    scene.find("robot_state").ifPresent(states::add);
    request.find("start_state").ifPresent(states::add);
    if (states.isEmpty()) {
      throw request.error("the request has no start_state", "Add it, or the scene's robot_state");
    }
    double[] start = postures.of(states);
    SortedSet<Integer> dofs =
        request.find("group_name").map(name -> srdf.dofs(name, warnings)).orElseGet(TreeSet::new);
    List<double[]> goals = new ArrayList<>();
    request.items("goal_constraints").forEach(goal -> goals.add(postures.goal(goal, start, dofs)));
    return new MotionProblem(collisionScene(scene, states), List.copyOf(dofs), start, goals);
  }

  /** Objects are placed by the state that they came with, and the robot by the last one. */
  private CollisionScene collisionScene(DataNode scene, List<DataNode> states) {
    Pose worldFromRoot = Postures.worldFromRoot(states);
    List<DataNode> fixed = scene.items("fixed_frame_transforms");
    SceneReader reader = new SceneReader(model, srdf, warnings);
    for (int i = 0; i < states.size(); i++) {
      double[] q = postures.of(states.subList(0, i + 1));
      Frames frames = new Frames(model, srdf, q, worldFromRoot, fixed);
      if (i == 0) {
        scene.find("world").ifPresent(world -> reader.addWorld(world, frames));
      }
      reader.addAttached(states.get(i), frames);
    }
    return reader.build(scene, this::alwaysTouching);
  }

  private List<NamePair> alwaysTouching() {
    if (alwaysTouching == null) {
      alwaysTouching = SelfPairs.of(model).alwaysTouching();
    }
    return alwaysTouching;
  }
}
