package prehend.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.internal.Require;
import prehend.core.internal.Texts;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;

/** The robot as a program meets it: groups that take commands, and sensors that report. */
final class Devices {
  final Observation observation;
  private final Scene scene;
  private final Physics physics;
  private final Servo[] servos;
  private final List<Metronome> groupClocks = new ArrayList<>();
  private final boolean[] driven;

  /** The sensors' channels in their order, then the encoders'. */
  private final List<Channel> channels = new ArrayList<>();

  Devices(Scene scene, Physics physics) {
    this.scene = scene;
    this.physics = physics;
    servos = physics.robot.servos;
    observation = new Observation(scene.robot);
    driven = new boolean[servos.length];
    for (JointGroup group : scene.robot.groups()) {
      Require.finitePositive("the rate of group \"" + group.name() + "\"", group.rate());
      groupClocks.add(new Metronome(group.rate()));
      group.dofs().forEach(dof -> driven[dof] = true);
    }
    System.arraycopy(scene.posture, 0, observation.positions(), 0, servos.length);
  }

  void start(Simulation simulation, long seed) {
    scene.robot.sensors().forEach(sensor -> addSensor(sensor, simulation, seed));
    scene.robot.groups().forEach(group -> addEncoders(group, seed));
    channels.forEach(Channel::start);
  }

  void take(Command command) {
    check(command);
    for (int g = 0; g < groupClocks.size(); g++) {
      JointGroup group = scene.robot.groups().get(g);
      if (groupClocks.get(g).ticks(physics.time())) {
        double duration = Math.max(scene.robot.period(), 1 / group.rate());
        for (int dof : group.dofs()) {
          double error = command.mode(dof) == CommandMode.POSITION ? transmissionError(dof) : 0;
          servos[dof].command(command.mode(dof), command.value(dof) - error, duration);
        }
      }
    }
    for (int i = 0; i < scene.robot.sensors().size(); i++) {
      if (command.triggers(scene.robot.sensors().get(i))) {
        channels.get(i).trigger();
      }
    }
  }

  void sense() {
    double time = physics.time();
    observation.setTime(time);
    for (Channel channel : channels) {
      channel.update(time);
    }
  }

  /**
   * By how much the motor's position, which is what is measured and served, exceeds the joint's.
   */
  private double transmissionError(int dof) {
    DoubleUnaryOperator error = scene.transmissionErrors.get(dof);
    return error == null
        ? 0
        : scene.randomisation.calibration() * error.applyAsDouble(servos[dof].axis.position);
  }

  private void check(Command command) {
    if (command.dofCount() != servos.length) {
      throw physics.fault(
          "a command has " + command.dofCount() + " joints and the robot " + servos.length);
    }
    for (int dof = 0; dof < servos.length; dof++) {
      if (command.mode(dof) != CommandMode.HOLD && !driven[dof]) {
        throw refusal(dof, "is in no group and can only hold");
      } else if (!Double.isFinite(command.value(dof))) {
        throw refusal(dof, "was commanded " + command.value(dof));
      }
    }
    for (JointGroup group : scene.robot.groups()) {
      for (int dof : group.dofs()) {
        if (!group.takes(command.mode(dof))) {
          String mode = Texts.word(command.mode(dof));
          throw refusal(dof, "of group \"" + group.name() + "\" takes no " + mode + " commands");
        }
      }
    }
  }

  private RobotFault refusal(int dof, String why) {
    return physics.fault("joint \"" + scene.robot.model().dofs().get(dof).name() + "\" " + why);
  }

  private void addSensor(Sensor sensor, Simulation simulation, long seed) {
    String name = sensor.name();
    VirtualSensor.Factory factory = scene.factories.get(name);
    RandomGenerator random = Seeds.stream(seed, "sensor " + name);
    VirtualSensor ideal =
        factory == null
            ? SensorModels.create(sensor, simulation, random)
            : factory.create(simulation, random);
    SensorErrors errors = scene.errors.getOrDefault(name, SensorModels.typicalErrors(sensor));
    Reading reading = observation.reading(sensor);
    channels.add(
        new Channel(
            new Channel.Source(ideal, sensor.size(), sensor.rate(), errors),
            scene,
            Seeds.stream(seed, "errors of " + name),
            (values, time) -> reading.update(time, values)));
  }

  private void addEncoders(JointGroup group, long seed) {
    VirtualSensor ideal =
        values -> {
          for (int i = 0; i < group.size(); i++) {
            Servo servo = servos[group.dof(i)];
            values[3 * i] = servo.axis.position + transmissionError(group.dof(i));
            values[3 * i + 1] = servo.axis.velocity;
            values[3 * i + 2] = servo.effort();
          }
        };
    channels.add(
        new Channel(
            new Channel.Source(ideal, 3 * group.size(), group.rate(), scene.encoderErrors),
            scene,
            Seeds.stream(seed, "encoders of " + group.name()),
            (values, time) -> {
              for (int i = 0; i < group.size(); i++) {
                observation.positions()[group.dof(i)] = values[3 * i];
                observation.velocities()[group.dof(i)] = values[3 * i + 1];
                observation.torques()[group.dof(i)] = values[3 * i + 2];
              }
            }));
  }
}
