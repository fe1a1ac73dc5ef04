package prehend.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.Require;
import prehend.core.io.Names;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;

/**
 * A scene in motion. Programs get it as a {@link Robot}; everything else here is the true state,
 * which only referees, teachers, sensors and viewers may see. It belongs to one thread.
 */
public final class Simulation implements Robot {
  private final Scene scene;
  private final Physics physics;
  private final Devices devices;
  private final List<Body> links;
  private final List<Body> objects;
  private final List<Runnable> hooks = new ArrayList<>();
  private @Nullable RobotFault breakdown;

  /** The seed drives the sensors' errors. */
  public Simulation(Scene scene, long seed) {
    this.scene = scene;
    physics = new Physics(scene);
    links = List.copyOf(physics.robot.links);
    objects = List.copyOf(physics.objects);
    devices = new Devices(scene, physics);
    devices.start(this, seed);
  }

  @Override
  public RobotDescription description() {
    return scene.robot;
  }

  @Override
  public Observation observe() {
    return devices.observation;
  }

  @Override
  public Observation step(Command command) {
    if (breakdown != null) {
      throw breakdown;
    }
    devices.take(command);
    try {
      for (int i = 0; i < scene.stepsPerPeriod; i++) {
        physics.step();
        for (int hook = 0; hook < hooks.size(); hook++) {
          hooks.get(hook).run();
        }
        devices.sense();
      }
    } catch (RobotFault fault) {
      breakdown = fault;
      throw fault;
    }
    return devices.observation;
  }

  /** Simulated time stands still between steps, so there is nothing to do. */
  @Override
  public void hold() {}

  /** The true state stays readable. */
  @Override
  public void close() {}

  /** Lets time pass while the robot holds, as a referee does to let the scene come to rest. */
  public void advance(double seconds) {
    Require.notNegative("the time to advance by", seconds);
    Command hold = new Command(scene.posture.length);
    for (long left = Math.round(seconds / scene.robot.period()); left > 0; left--) {
      step(hold);
    }
  }

  /** Calls a hook after every physics step, before the sensors measure. */
  public void onStep(Runnable hook) {
    hooks.add(hook);
  }

  /** As it was at the start. */
  public Scene scene() {
    return scene;
  }

  /** The scene's factors, for a sensor that draws errors of its own. */
  public Randomisation randomisation() {
    return scene.randomisation;
  }

  /** Seconds since the start. */
  public double time() {
    return physics.time();
  }

  /** In the order of the model's links. */
  public List<Body> links() {
    return links;
  }

  /** Free objects and fixtures, in the order of the scene. */
  public List<Body> objects() {
    return objects;
  }

  /** The link of a name; an unknown one is an input error. */
  public Body link(String name) {
    return find("link", name, links);
  }

  /** A free object or a fixture. */
  public Body object(String name) {
    return find("object", name, objects);
  }

  /** The contacts that bore a force in the last step; sleeping objects keep theirs. */
  public List<Contact> contacts() {
    return physics.contacts();
  }

  /** A new joint vector [rad or m]. */
  public double[] jointPositions() {
    return Arrays.stream(physics.robot.servos).mapToDouble(servo -> servo.axis.position).toArray();
  }

  /** A new joint vector [rad/s or m/s]. */
  public double[] jointVelocities() {
    return Arrays.stream(physics.robot.servos).mapToDouble(servo -> servo.axis.velocity).toArray();
  }

  /** A new joint vector of what the drives exerted in the last step, less their friction. */
  public double[] jointTorques() {
    return Arrays.stream(physics.robot.servos).mapToDouble(Servo::effort).toArray();
  }

  /** An object, or else a link. */
  Body body(String name) {
    return find("object or link", name, Stream.concat(objects.stream(), links.stream()).toList());
  }

  private static Body find(String kind, String name, List<Body> bodies) {
    for (Body body : bodies) {
      if (body.name().equals(name)) {
        return body;
      }
    }
    throw Names.unknown(kind, name, bodies.stream().map(Body::name).toList());
  }
}
