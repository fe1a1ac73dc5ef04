package prehend.sim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import prehend.core.internal.Require;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;

/** A robot and its surroundings at the start of a trial. Immutable: threads may share it. */
public final class Scene {
  private static final double LONGEST_DEFAULT_STEP = 0.01;

  final RobotDescription robot;
  final double[] posture;
  final int stepsPerPeriod;
  final double robotFriction;
  final boolean selfCollision;
  final Randomisation randomisation;
  final SensorErrors encoderErrors;
  final List<SceneObject> objects;
  final Map<String, Drive> drives;
  final Map<Integer, DoubleUnaryOperator> transmissionErrors;
  final Map<String, SensorErrors> errors;
  final Map<String, VirtualSensor.Factory> factories;

  private Scene(Builder builder) {
    RobotDescription given = builder.robot;
    robot =
        new RobotDescription(
            given.name(),
            given.model(),
            given.period(),
            given.groups(),
            List.copyOf(builder.sensors.values()));
    posture = builder.posture.clone();
    stepsPerPeriod = (int) Math.max(1, Math.ceil(given.period() / builder.step - 1e-9));
    robotFriction = builder.robotFriction;
    selfCollision = builder.selfCollision;
    randomisation = builder.randomisation;
    encoderErrors = builder.encoderErrors;
    objects = List.copyOf(builder.objects.values());
    drives = Map.copyOf(builder.drives);
    transmissionErrors = Map.copyOf(builder.transmissionErrors);
    errors = Map.copyOf(builder.errors);
    factories = Map.copyOf(builder.factories);
  }

  /** A scene around a robot, whose root link is fixed at the world's origin. */
  public static Builder builder(RobotDescription robot) {
    return new Builder(robot);
  }

  /** A scene without a robot. */
  public static Builder builder() {
    Link world = new Link("world", Inertia.NONE, List::of);
    RobotModel model = new RobotModel("none", List.of(world), List.of());
    return builder(new RobotDescription("none", model, LONGEST_DEFAULT_STEP, List.of(), List.of()));
  }

  /** The robot, with the sensors that the scene has added. */
  public RobotDescription robot() {
    return robot;
  }

  public List<SceneObject> objects() {
    return objects;
  }

  /** The physics step [s]. */
  public double step() {
    return robot.period() / stepsPerPeriod;
  }

  /** Collects a scene's parts. */
  public static final class Builder {
    private final RobotDescription robot;
    private final Map<String, SceneObject> objects = new LinkedHashMap<>();
    private final Map<String, Sensor> sensors = new LinkedHashMap<>();
    private final Map<String, Drive> drives = new LinkedHashMap<>();
    private final Map<Integer, DoubleUnaryOperator> transmissionErrors = new LinkedHashMap<>();
    private final Map<String, SensorErrors> errors = new LinkedHashMap<>();
    private final Map<String, VirtualSensor.Factory> factories = new LinkedHashMap<>();
    private double[] posture;
    private double step = LONGEST_DEFAULT_STEP;
    private double robotFriction = 1;
    private boolean selfCollision;
    private Randomisation randomisation = Randomisation.NONE;
    private SensorErrors encoderErrors = SensorModels.ENCODER_ERRORS;

    private Builder(RobotDescription robot) {
      Require.finitePositive("the robot's period", robot.period());
      this.robot = robot;
      posture = robot.model().dofs().stream().mapToDouble(dof -> dof.limits().clamp(0)).toArray();
      robot.sensors().forEach(sensor -> sensors.put(sensor.name(), sensor));
    }

    /** The joint vector at the start; by default the one nearest to 0 within the limits. */
    public Builder posture(double... positions) {
      if (positions.length != posture.length) {
        throw new InputException(
            "the start posture has " + positions.length + " values",
            "Give one for each of the robot's " + posture.length + " joints");
      }
      for (int dof = 0; dof < positions.length; dof++) {
        Joint joint = robot.model().dofs().get(dof);
        if (!(Math.abs(joint.limits().clamp(positions[dof]) - positions[dof]) < 1e-6)) {
          throw new InputException(
              "joint \"" + joint.name() + "\" cannot start at " + positions[dof],
              "Keep it within " + joint.limits().lower() + " and " + joint.limits().upper());
        }
      }
      posture = positions.clone();
      return this;
    }

    /** The longest physics step [s]; the period is cut into equal steps. By default 10 ms. */
    public Builder step(double seconds) {
      Require.finitePositive("the physics step", seconds);
      step = seconds;
      return this;
    }

    /** By default a group has {@link Drive#STIFF}. */
    public Builder drive(String group, Drive drive) {
      drives.put(robot.group(group).name(), drive);
      return this;
    }

    /** The friction coefficient of the robot's surface; by default 1. */
    public Builder robotFriction(double coefficient) {
      Require.notNegative("the robot's friction", coefficient);
      robotFriction = coefficient;
      return this;
    }

    /** Whether the links of one arm collide; by default not. Different arms always do. */
    public Builder selfCollision(boolean collides) {
      selfCollision = collides;
      return this;
    }

    /** Adds an object, whose name must be new. */
    public Builder add(SceneObject object) {
      if (objects.putIfAbsent(object.name(), object) != null) {
        throw new InputException("two objects are named \"" + object.name() + "\"", "Rename one");
      }
      return this;
    }

    /**
     * Adds a sensor of a built-in kind or one with a {@link SensorModel}, or replaces its namesake.
     */
    public Builder sensor(Sensor sensor) {
      sensors.put(sensor.name(), sensor);
      factories.remove(sensor.name());
      return this;
    }

    /** The same for a sensor of any kind, whose ideal values the factory provides. */
    public Builder sensor(Sensor sensor, VirtualSensor.Factory factory) {
      sensor(sensor);
      factories.put(sensor.name(), factory);
      return this;
    }

    /** By default a sensor has the typical errors of its kind's model, or without one none. */
    public Builder errors(String sensor, SensorErrors sensorErrors) {
      if (!sensors.containsKey(sensor)) {
        throw Names.unknown("sensor", sensor, sensors.keySet());
      }
      errors.put(sensor, sensorErrors);
      return this;
    }

    /** The errors of each joint's three values: position, velocity and torque. */
    public Builder encoderErrors(SensorErrors jointErrors) {
      encoderErrors = jointErrors;
      return this;
    }

    /**
     * Makes a joint's encoder, which is at its motor, read more by a function of the true position
     * [rad or m].
     */
    public Builder transmissionError(String joint, DoubleUnaryOperator error) {
      transmissionErrors.put(robot.model().dofIndex(joint), error);
      return this;
    }

    /** By default {@link Randomisation#NONE}. */
    public Builder randomisation(Randomisation factors) {
      randomisation = factors;
      return this;
    }

    public Scene build() {
      return new Scene(this);
    }
  }
}
