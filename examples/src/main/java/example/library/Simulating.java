package example.library;

import java.util.List;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.core.sensor.PoseTracker;
import prehend.sim.Body;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.SensorErrors;
import prehend.sim.Simulation;

/** A scene with a tracker and a sensor that is made on the spot, stepped by hand. */
public final class Simulating {
  private record Height(String name, int size, double rate) implements Sensor {}

  public static void main(String[] args) {
    long seed = 0;
    Sensor height = new Height("height", 1, 50);
    Scene.Builder builder =
        Scene.builder(BuiltInRobots.lwaSdh())
            .drive("arm", Drive.LWA)
            .drive("hand", Drive.SDH)
            .add(SceneObject.fixture("table", new Shape.Box(0.6, 1, 0.1), Pose.at(0.6, 0, -0.05)))
            .add(
                SceneObject.free("can", new Shape.Cylinder(0.03, 0.06), 0.2, Pose.at(0.5, 0, 0.03)))
            .sensor(new PoseTracker("tracker", List.of("can"), 30));
    builder
        .sensor(
            height,
            (simulation, random) -> {
              Body can = simulation.object("can");
              return values -> values[0] = can.pose().position().z();
            })
        .errors(height.name(), SensorErrors.NONE.withNoise(0.001).withDelay(0.02));

    Simulation simulation = new Simulation(builder.build(), seed);
    Command command = new Command(simulation.description().model().dofCount());
    simulation.advance(0.1);
    Observation observation = simulation.step(command);
    Pose truth = simulation.object("can").pose();
    double sensed = observation.reading(height).values()[0];
    Print.line("the can is %.3f m high, and is sensed at %.2f", truth.position().z(), sensed);
  }
}
