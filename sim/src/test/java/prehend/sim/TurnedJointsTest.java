package prehend.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;

/** Joints and couplings whose frames lie anyhow, to the world or to another body. */
class TurnedJointsTest {
  private final Random random = new Random(1);

  @Test
  void linksAreWhereTheKinematicsPutThem() {
    List<Joint.Type> types = List.of(Joint.Type.values());
    for (Joint.Type first : types) {
      for (Joint.Type second : types) {
        RobotModel model = chain(first, second, Joint.Type.REVOLUTE);
        Simulation simulation = new Simulation(Scene.builder(Scenes.robot(model)).build(), 1);
        Command command = new Command(model.dofCount());
        for (int dof = 0; dof < model.dofCount(); dof++) {
          command.set(dof, CommandMode.POSITION, 0.2);
        }
        Scenes.run(simulation, command, 0.5);

        Kinematics kinematics = new Kinematics(model);
        kinematics.update(new double[] {0.2, 0.2, 0.2});
        for (int link = 0; link < model.links().size(); link++) {
          assertNear(
              simulation.links().get(link).pose(), kinematics.pose(link), first + ", " + second);
        }
      }
    }
  }

  @Test
  void aCouplingToAFixtureMovesAnObjectAlongItsAxisAlone() {
    for (boolean slides : List.of(true, false)) {
      Pose start = new Pose(Vec3.UNIT_Z, turn());
      Simulation simulation =
          Scenes.of(Scenes.TABLE, SceneObject.free("part", new Shape.Box(0.1, 0.2, 0.3), 1, start));
      Body table = simulation.object("table");
      Body part = simulation.object("part");
      Vec3 axis = direction();
      Coupling coupling =
          slides
              ? Coupling.slider(table, part, axis)
              : Coupling.hinge(table, part, start.position(), axis);
      coupling.moveAt(0.4);
      simulation.onStep(() -> coupling.moveAt(0.4));
      simulation.advance(0.5);

      Pose turned =
          new Pose(start.position(), Rotation.about(axis, 0.2).times(start.orientation()));
      assertThat(coupling.position()).isCloseTo(0.2, within(1e-3));
      assertNear(
          part.pose(), slides ? start.shifted(axis.times(0.2)) : turned, "slides: " + slides);
    }
  }

  private static void assertNear(Pose found, Pose expected, String what) {
    assertThat(found.position().distanceTo(expected.position())).as(what).isLessThan(1e-3);
    assertThat(found.orientation().angleTo(expected.orientation())).as(what).isLessThan(1e-3);
  }

  private RobotModel chain(Joint.Type... types) {
    Inertia inertia = new Inertia(1, Pose.at(0.01, 0.02, 0.05), 0.01, 0, 0, 0.02, 0, 0.02);
    Joint.Limits limits = new Joint.Limits(-1, 1, 2, 200);
    List<Link> links = new ArrayList<>(List.of(new Link("0", Inertia.NONE, List::of)));
    List<Joint> joints = new ArrayList<>();
    for (Joint.Type type : types) {
      String name = String.valueOf(links.size());
      Pose origin = new Pose(direction().times(0.2), turn());
      joints.add(
          new Joint(
              name, type, String.valueOf(joints.size()), name, origin, direction(), limits, null));
      links.add(new Link(name, inertia, List::of));
    }
    return new RobotModel("chain", links, joints);
  }

  private Vec3 direction() {
    return Vec3.of(random.doubles(3, -1, 1).toArray(), 0).normalized();
  }

  private Rotation turn() {
    return Rotation.about(direction(), random.nextDouble(0.5, 2.5));
  }
}
