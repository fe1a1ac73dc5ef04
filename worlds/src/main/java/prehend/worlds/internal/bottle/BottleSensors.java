package prehend.worlds.internal.bottle;

import java.util.List;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.RobotModel;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.Camera;
import prehend.core.sensor.DepthCamera;
import prehend.core.sensor.FiducialCameras;
import prehend.core.sensor.JointTorqueSensor;
import prehend.core.sensor.Marker;
import prehend.core.sensor.Microphones;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.sim.Scene;
import prehend.sim.SensorErrors;
import prehend.sim.Simulation;
import prehend.sim.VirtualSensor;

/** The sensors that the simulator does not have by itself: the knuckles and the head. */
final class BottleSensors {
  /** [N m] */
  private static final double KNUCKLE_NOISE = 0.003;

  /** Where the head is, between the shoulders, and what it looks at. */
  private static final Vec3 EYE = new Vec3(0.05, -0.05, 1.1);

  private static final Vec3 GAZE = new Vec3(0.6, 0, 0.73);

  /** Of all the head's sensors [Hz]. */
  private static final double RATE = 30;

  /** Between the two cameras, and between the two microphones [m]. */
  private static final double BASELINE = 0.12;

  /** The ring of markers around each palm [m]. */
  private static final double RING_RADIUS = 0.075;

  private static final double RING_HEIGHT = 0.02;
  private static final int MARKERS = 12;
  private static final int AUDIO_SAMPLES = 256;

  private BottleSensors() {}

  static void addTo(Scene.Builder scene, RobotDescription robot) {
    JointTorqueSensor knuckles = robot.sensor("right_knuckles", JointTorqueSensor.class);
    scene
        .sensor(knuckles, (simulation, random) -> gauges(knuckles, simulation))
        .errors(knuckles.name(), SensorErrors.NONE.withNoise(KNUCKLE_NOISE));
    scene.sensor(new DepthCamera("depth", Camera.aimed(EYE, GAZE, 48, 64, 0.8), RATE));
    Camera left = Camera.aimed(EYE, GAZE.plus(new Vec3(0, 0, 0.1)), 1024, 768, 1);
    List<Marker> markers =
        Stream.of("left_palm", "right_palm")
            .flatMap(palm -> Marker.ring(palm, RING_RADIUS, RING_HEIGHT, MARKERS).stream())
            .toList();
    scene.sensor(new FiducialCameras("fiducials", left, left.besideBy(BASELINE), markers, RATE));
    Vec3 ear = new Vec3(0, BASELINE / 2, 0);
    List<Vec3> ears = List.of(EYE.plus(ear), EYE.minus(ear));
    scene.sensor(new Microphones("microphones", ears, AUDIO_SAMPLES, RATE));
  }

  private static VirtualSensor gauges(JointTorqueSensor sensor, Simulation simulation) {
    RobotModel model = simulation.description().model();
    List<Body> links = sensor.links().stream().map(simulation::link).toList();
    return values -> {
      for (int i = 0; i < values.length; i++) {
        Pose link = links.get(i).pose();
        Vec3 axis =
            link.orientation().rotate(model.jointOf(model.linkIndex(sensor.links().get(i))).axis());
        values[i] = 0;
        for (Contact contact : links.get(i).contacts()) {
          values[i] += contact.point().minus(link.position()).cross(contact.force()).dot(axis);
        }
      }
    };
  }
}
