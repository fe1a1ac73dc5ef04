package prehend.sim;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.TactileArray;

/** Scenes that several tests share. */
final class Scenes {
  static final SceneObject TABLE =
      SceneObject.fixture("table", new Shape.Box(2, 2, 0.1), Pose.at(0, 0, -0.05));
  static final RobotDescription LWA = BuiltInRobots.lwaSdh();

  private Scenes() {}

  static Scene.Builder lwa() {
    return Scene.builder(LWA).drive("arm", Drive.LWA).drive("hand", Drive.SDH);
  }

  static Simulation of(SceneObject... objects) {
    Scene.Builder scene = Scene.builder();
    List.of(objects).forEach(scene::add);
    return new Simulation(scene.build(), 1);
  }

  static Command run(Simulation simulation, Command command, double seconds) {
    for (long i = Math.round(seconds / simulation.description().period()); i > 0; i--) {
      simulation.step(command);
    }
    return command;
  }

  /** An outside hand bears an object's weight until a time. */
  static void bear(Simulation simulation, Body object, double until) {
    Runnable hand =
        () -> {
          double force = simulation.time() < until ? object.mass() * Kinematics.GRAVITY : 0;
          object.addForce(new Vec3(0, 0, force), object.centreOfMass());
        };
    hand.run();
    simulation.onStep(hand);
  }

  /** The upright SDH, closed by touch on a can that an outside hand gave it and then let go. */
  static Simulation holdingCan(long seed, double step) {
    double[] posture = new double[14];
    posture[LWA.model().dofIndex("hand_spread")] = Math.PI / 3;
    List<String> fingers = List.of("thumb", "finger1", "finger2");
    for (String finger : fingers) {
      posture[LWA.model().dofIndex(finger + "_1")] = -0.12;
      posture[LWA.model().dofIndex(finger + "_2")] = 0.12;
    }
    Kinematics kinematics = new Kinematics(LWA.model());
    Pose place = kinematics.pose(LWA.model().linkIndex("palm")).times(Pose.at(0, 0, 0.22));
    Scene.Builder scene = lwa().posture(posture).step(step);
    scene.add(SceneObject.free("can", new Shape.Cylinder(0.03, 0.06), 0.2, place));
    Simulation simulation = new Simulation(scene.build(), seed);
    bear(simulation, simulation.object("can"), 2);
    Command command = new Command(14);
    while (simulation.time() < 2) {
      for (String finger : fingers) {
        double force =
            LWA.sensor(finger + "_distal", TactileArray.class).force(simulation.observe());
        double speed = force < 4 ? 0.1 : 0;
        command.set(LWA.model().dofIndex(finger + "_1"), CommandMode.VELOCITY, speed);
      }
      simulation.step(command);
    }
    simulation.advance(0.3);
    return simulation;
  }

  /** A model whose joints form one group that takes every mode. */
  static RobotDescription robot(RobotModel model) {
    List<Integer> dofs = IntStream.range(0, model.dofCount()).boxed().toList();
    JointGroup all = new JointGroup("all", dofs, Set.of(CommandMode.values()), 100);
    return new RobotDescription(model.name(), model, 0.01, List.of(all), List.of());
  }
}
