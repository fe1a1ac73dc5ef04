package example.library;

import java.util.List;
import java.util.Optional;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.Camera;
import prehend.core.sensor.DepthCamera;
import prehend.core.sensor.FiducialCameras;
import prehend.core.sensor.Marker;
import prehend.core.sensor.Microphones;
import prehend.perception.audio.AudioFeatures;
import prehend.perception.tracking.FiducialTracker;
import prehend.perception.tracking.ModelTracker;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** Finds a bottle with a depth camera and the palm by its markers, and listens. */
public final class Tracking {
  public static void main(String[] args) {
    RobotDescription robot = BuiltInRobots.lwrRobotiq();
    Kinematics kinematics = new Kinematics(robot.model());
    int palmLink = robot.model().linkIndex("palm");
    double[] posture = {0, -0.3, 0, 1.6, 0, -1.24, 0, 0};
    kinematics.update(posture);
    Vec3 head = new Vec3(0.5, -0.6, 0.6);
    Pose truth = Pose.at(0.5, -0.1, 0.2);
    List<Solid> shape = List.of(Solid.of(new Shape.Cylinder(0.04, 0.16)));

    DepthCamera depth =
        new DepthCamera("depth", Camera.aimed(head, truth.position(), 64, 64, 0.7), 30);
    Camera left = Camera.aimed(head, kinematics.pose(palmLink).position(), 1024, 768, 0.9);
    List<Marker> markers = Marker.ring("palm", 0.06, 0.02, 12);
    FiducialCameras eyes = new FiducialCameras("eyes", left, left.besideBy(0.12), markers, 30);
    Microphones ears = new Microphones("ears", List.of(head), 256, 30);
    Scene.Builder scene =
        Scene.builder(robot).posture(posture).add(SceneObject.fixture("bottle", shape, truth));
    scene.sensor(depth).sensor(eyes).sensor(ears);
    Simulation simulation = new Simulation(scene.build(), 0);

    ModelTracker modelTracker = new ModelTracker(depth, shape, robot.model());
    FiducialTracker fiducialTracker = new FiducialTracker(eyes, "palm");
    AudioFeatures audioFeatures = new AudioFeatures(ears, 8);
    Pose guess = truth.shifted(new Vec3(0.01, 0, 0));
    Command hold = new Command(posture.length);
    for (int cycle = 1; cycle <= 50; cycle++) {
      Observation observation = simulation.step(hold);
      kinematics.update(observation.positions());
      Optional<Pose> bottle = modelTracker.update(observation, guess);
      Pose palm = fiducialTracker.update(observation, kinematics.pose(palmLink));
      double[] mfcc = audioFeatures.update(observation);
      if (cycle == 50) {
        Print.line("the bottle is at x = %.2f", bottle.orElseThrow().position().x());
        Print.line("the palm is %.2f m high; loudness %.0f", palm.position().z(), mfcc[0]);
      }
    }
  }
}
