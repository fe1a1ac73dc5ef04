package prehend.control.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;

/** Robots with branches and every kind of joint and shape, and clutter to put around them. */
final class RandomRobots {
  private static final Joint.Limits LIMITS = new Joint.Limits(-1, 1, 1, 1);

  private RandomRobots() {}

  static RobotModel tree(RandomGenerator random) {
    int[] parents = {0, 1, 2, 3, 4, 5, 2};
    List<Link> links = new ArrayList<>(List.of(link("link0", List.of())));
    List<Joint> joints = new ArrayList<>();
    for (int i = 1; i <= parents.length; i++) {
      int count = random.nextInt(3);
      links.add(link("link" + i, Stream.generate(() -> solid(0.1, random)).limit(count).toList()));
      Joint.Type moving = i == 3 ? Joint.Type.PRISMATIC : Joint.Type.REVOLUTE;
      joints.add(
          new Joint(
              "joint" + i,
              i == 5 ? Joint.Type.FIXED : moving,
              "link" + parents[i - 1],
              "link" + i,
              Shapes.pose(0.4, random),
              Shapes.direction(random),
              LIMITS,
              i == 6 ? new Joint.Mimic("joint4", -1.5, 0.2) : null));
    }
    return new RobotModel("tree", links, joints);
  }

  /** Balls at one place: base, arm, a wrist without a shape, hand, and a tool fixed to the hand. */
  static RobotModel nestedBalls() {
    List<String> names = List.of("base", "arm", "wrist", "hand", "tool");
    List<Solid> ball = List.of(Solid.of(new Shape.Sphere(0.1)));
    List<Joint> joints = new ArrayList<>();
    for (int i = 1; i < names.size(); i++) {
      Joint.Type type = i == 4 ? Joint.Type.FIXED : Joint.Type.REVOLUTE;
      joints.add(
          new Joint(
              "j" + i,
              type,
              names.get(i - 1),
              names.get(i),
              Pose.IDENTITY,
              Vec3.UNIT_Z,
              LIMITS,
              null));
    }
    return new RobotModel(
        "balls",
        names.stream().map(name -> link(name, name.equals("wrist") ? List.of() : ball)).toList(),
        joints);
  }

  static List<Solid> obstacles(int count, RandomGenerator random) {
    return Stream.generate(() -> solid(0.8, random)).limit(count).toList();
  }

  static CollisionScene.Builder scene(RobotModel model, List<Solid> obstacles) {
    CollisionScene.Builder builder = CollisionScene.builder(model);
    for (int i = 0; i < obstacles.size(); i++) {
      builder.obstacle("obstacle" + i, obstacles.get(i));
    }
    return builder;
  }

  static double[] posture(RobotModel model, RandomGenerator random) {
    return random.doubles(model.dofCount(), -0.5, 0.5).toArray();
  }

  private static Solid solid(double spread, RandomGenerator random) {
    return new Solid(
        Shapes.random(random.nextInt(Shapes.KINDS), random), Shapes.pose(spread, random));
  }

  private static Link link(String name, List<Solid> solids) {
    return new Link(name, Inertia.NONE, () -> solids);
  }
}
