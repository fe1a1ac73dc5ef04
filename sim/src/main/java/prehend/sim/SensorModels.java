package prehend.sim;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.core.Extension;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Wrench;
import prehend.core.io.InputException;
import prehend.core.model.RobotModel;
import prehend.core.robot.Sensor;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.PoseTracker;
import prehend.sim.internal.sensing.BuiltInModel;

/** Finds the model of each kind of sensor. Those that read the engine's own state are here too. */
final class SensorModels {
  static final SensorErrors ENCODER_ERRORS = SensorErrors.NONE.withNoise(1e-5, 5e-4, 0.02);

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

  private static final List<SensorModel<?>> BUILT_IN =
      Stream.concat(
              BuiltInModel.SENSES.stream(),
              Stream.<SensorModel<?>>of(
                  new BuiltInModel<>(
                      ForceTorqueSensor.class,
                      WRIST_ERRORS,
                      (wrist, simulation, random) -> forceTorque(wrist, simulation)),
                  new BuiltInModel<>(
                      PoseTracker.class,
                      TRACKER_ERRORS,
                      (tracker, simulation, random) ->
                          new Tracker(tracker.objects().stream().map(simulation::body).toList()))))
          .toList();

  /** Found when first needed, since searching the class path for every trial would be slow. */
  private static volatile @Nullable List<SensorModel<?>> extensions;

  private SensorModels() {}

  static SensorErrors typicalErrors(Sensor sensor) {
    return of(sensor).map(SensorModel::typicalErrors).orElse(SensorErrors.NONE);
  }

  static VirtualSensor create(Sensor sensor, Simulation simulation, RandomGenerator random) {
    SensorModel<?> model =
        of(sensor)
            .orElseThrow(
                () ->
                    new InputException(
                        "the scene cannot simulate sensor \"" + sensor.name() + "\"",
                        "Add a SensorModel for its kind, or give it a VirtualSensor with Scene.Builder.sensor"));
    return create(model, sensor, simulation, random);
  }

  private static <S extends Sensor> VirtualSensor create(
      SensorModel<S> model, Sensor sensor, Simulation simulation, RandomGenerator random) {
    return model.create(model.kind().cast(sensor), simulation, random);
  }

  private static Optional<SensorModel<?>> of(Sensor sensor) {
    return among(BUILT_IN, sensor).or(() -> among(extensions(), sensor));
  }

  private static Optional<SensorModel<?>> among(List<SensorModel<?>> models, Sensor sensor) {
    return models.stream().filter(model -> model.kind().isInstance(sensor)).findFirst();
  }

  private static List<SensorModel<?>> extensions() {
    List<SensorModel<?>> found = extensions;
    if (found == null) {
      found =
          Extension.all(SensorModel.class).stream().<SensorModel<?>>map(model -> model).toList();
      extensions = found;
    }
    return found;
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
