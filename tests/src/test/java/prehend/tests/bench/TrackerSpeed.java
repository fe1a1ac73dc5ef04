package prehend.tests.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.Camera;
import prehend.core.sensor.DepthCamera;
import prehend.perception.tracking.ModelTracker;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** One depth frame of a bottle that a hand partly hides, at the size that {@code bottle} uses. */
public class TrackerSpeed extends Timed {
  private ModelTracker tracker;
  private Observation observation;
  private Reading reading;
  private double[] frame;
  private Pose guess;

  @Setup
  public void look() {
    RobotDescription robot = BuiltInRobots.wamBarrett();
    double[] posture = new double[robot.model().dofCount()];
    System.arraycopy(new double[] {0, 0.6, 0, 1.6, 0, Math.PI - 2.2}, 0, posture, 0, 6);
    Kinematics kinematics = new Kinematics(robot.model());
    kinematics.update(posture);
    Vec3 palm = kinematics.pose(robot.model().linkIndex("palm")).position();
    Vec3 bottle = palm.plus(new Vec3(0.046, 0.2, -0.2));
    Vec3 head = bottle.plus(new Vec3(0, -0.5, 0.3));
    double side = Math.sqrt(scale);
    Camera camera = Camera.aimed(head, bottle, (int) (48 * side), (int) (64 * side), 0.8);
    DepthCamera depth = new DepthCamera("depth", camera, 30);
    Shape body = new Shape.Cylinder(0.04, 0.16);
    Scene.Builder scene =
        Scene.builder(robot)
            .posture(posture)
            .add(SceneObject.fixture("bottle", body, Pose.at(bottle)));
    Simulation simulation = new Simulation(scene.sensor(depth).build(), 1);
    simulation.advance(0.2);
    observation = simulation.observe();
    reading = observation.reading(depth);
    frame = reading.values().clone();
    tracker = new ModelTracker(depth, List.of(Solid.of(body)), robot.model());
    guess = Pose.at(bottle.plus(new Vec3(0.005, -0.005, 0.005)));
  }

  @Benchmark
  public Pose run() {
    observation.setTime(observation.time() + 1 / 30.0);
    reading.update(observation.time(), frame);
    return tracker.update(observation, guess).orElseThrow();
  }
}
