package prehend.sim;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prehend.core.Extension;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Wrench;
import prehend.core.io.InputException;
import prehend.core.model.RobotModel;
import prehend.core.robot.Sensor;
import prehend.core.sensor.BioTac;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.PoseTracker;
import prehend.core.sensor.TactileArray;

/** The kinds of sensor that every scene can simulate, and their typical errors. */
final class BuiltInSensors {
  static final SensorErrors ENCODER_ERRORS = SensorErrors.NONE.withNoise(1e-5, 5e-4, 0.02);

  private static final SensorErrors TACTILE_ERRORS =
      SensorErrors.NONE.withNoise(0.001).withDelay(0.01);
  private static final SensorErrors WRIST_ERRORS =
      SensorErrors.NONE
          .withNoise(0.1, 0.1, 0.1, 0.005, 0.005, 0.005)
          .withBias(0.3, 0.3, 0.3, 0.01, 0.01, 0.01)
          .withDelay(0.002);
  private static final SensorErrors TRACKER_ERRORS =
      SensorErrors.NONE
          .withNoise(0.001, 0.001, 0.001, 0.002, 0.002, 0.002, 0.002)
          .withBias(5e-4, 5e-4, 5e-4, 0, 0, 0, 0)
          .withDelay(0.03);

  private BuiltInSensors() {}

  static SensorErrors typicalErrors(Sensor sensor) {
    if (sensor instanceof TactileArray) {
      return TACTILE_ERRORS;
    } else if (sensor instanceof ForceTorqueSensor) {
      return WRIST_ERRORS;
    } else if (sensor instanceof BioTac) {
      return BioTacSkin.ERRORS;
    } else if (sensor instanceof PoseTracker) {
      return TRACKER_ERRORS;
    }
    SensorModel<?> model = modelOf(sensor);
    return model == null ? SensorErrors.NONE : model.typicalErrors();
  }

  static VirtualSensor create(Sensor sensor, Simulation simulation, RandomGenerator random) {
    if (sensor instanceof TactileArray pad) {
      return new TactilePad(pad, simulation.link(pad.link()));
    } else if (sensor instanceof ForceTorqueSensor wrist) {
      return forceTorque(wrist, simulation);
    } else if (sensor instanceof BioTac fingertip) {
      return new BioTacSkin(fingertip, simulation, random);
    } else if (sensor instanceof PoseTracker tracker) {
      return new Tracker(tracker.objects().stream().map(simulation::body).toList());
    }
    SensorModel<?> model = modelOf(sensor);
    if (model == null) {
      throw new InputException(
          "the scene cannot simulate sensor \"" + sensor.name() + "\"",
          "Add a SensorModel for its kind, or give it a VirtualSensor with Scene.Builder.sensor");
    }
    return create(model, sensor, simulation, random);
  }

  private static <S extends Sensor> VirtualSensor create(
      SensorModel<S> model, Sensor sensor, Simulation simulation, RandomGenerator random) {
    return model.create(model.kind().cast(sensor), simulation, random);
  }

  private static @Nullable SensorModel<?> modelOf(Sensor sensor) {
    for (SensorModel<?> model : Extension.all(SensorModel.class)) {
      if (model.kind().isInstance(sensor)) {
        return model;
      }
    }
    return null;
  }

  /** Sums the loads on all links past the sensor, which costs the solver no joint of its own. */
  private static VirtualSensor forceTorque(ForceTorqueSensor sensor, Simulation simulation) {
    RobotModel model = simulation.description().model();
    int mount = model.linkIndex(sensor.link());
    List<Body> carried =
        IntStream.range(0, model.links().size())
            .filter(link -> model.carries(mount, link))
            .mapToObj(simulation.links()::get)
            .toList();
    return values -> {
      Wrench sum = Wrench.ZERO;
      for (Body link : carried) {
        sum = sum.plus(link.loadOnJoints());
      }
      sum.in(carried.get(0).pose().inverse()).copyTo(values, 0);
    };
  }

  private record Tracker(List<Body> bodies) implements VirtualSensor {
    @Override
    public void measure(double[] values) {
      for (int i = 0; i < bodies.size(); i++) {
        bodies.get(i).pose().copyTo(values, 7 * i);
      }
    }

    @Override
    public void condition(double[] values) {
      for (int at = 3; at < values.length; at += 7) {
        Rotation.of(values, at).copyTo(values, at);
      }
    }
  }
}
