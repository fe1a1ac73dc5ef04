package prehend.perception.tracking;

import java.util.stream.IntStream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.io.Names;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.sensor.Camera;
import prehend.core.sensor.FiducialCameras;
import prehend.core.sensor.Marker;
import prehend.perception.internal.PoseCorrection;

/**
 * Corrects a link's kinematic pose by the markers on it (Kappler et al. 2015, section V-A). Each
 * marker that both cameras show is triangulated; a Kalman filter, whose control input is the
 * kinematics, fits the pose to them. While no marker shows, the last correction stays.
 */
public final class FiducialTracker {
  private static final double FIRST_SHIFT = 0.02;
  private static final double FIRST_TURN = 0.05;

  /** How fast the kinematics' error wanders [m/√s, rad/√s]. */
  private static final double SHIFT_DRIFT = 0.001;

  private static final double TURN_DRIFT = 0.003;
  private static final double PIXEL_NOISE = 0.5;

  /** Two detections whose rays pass each other further apart are not of one marker [pixels]. */
  private static final double LARGEST_MISS = 4;

  private static final int ITERATIONS = 2;

  private final FiducialCameras cameras;
  private final int[] markers;
  private final Guesses guesses = new Guesses();
  private final PoseCorrection correction = new PoseCorrection(FIRST_SHIFT, FIRST_TURN);
  private long lastCount;
  private double lastTime;
  private int seen;

  public FiducialTracker(FiducialCameras cameras, String link) {
    this.cameras = cameras;
    markers =
        IntStream.range(0, cameras.markers().size())
            .filter(i -> cameras.markers().get(i).link().equals(link))
            .toArray();
    if (markers.length == 0) {
      throw Names.unknown(
          "link with markers",
          link,
          cameras.markers().stream().map(Marker::link).distinct().toList());
    }
  }

  /** The link's pose in the world now, given the one that the joints imply. Call it every cycle. */
  public Pose update(Observation observation, Pose kinematic) {
    guesses.add(observation, kinematic);
    Reading reading = observation.reading(cameras);
    if (reading.count() != lastCount) {
      double root = Math.sqrt(Math.max(0, reading.time() - lastTime));
      lastCount = reading.count();
      lastTime = reading.time();
      correction.drift(SHIFT_DRIFT * root, TURN_DRIFT * root);
      Pose then = guesses.at(reading.time()).pose();
      for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        Pose linkFromWorld = then.times(correction.pose()).inverse();
        seen = 0;
        for (int marker : markers) {
          observe(marker, reading.values(), linkFromWorld);
        }
        correction.refine();
      }
      correction.accept();
    }
    return kinematic.times(correction.pose());
  }

  /** How many of the link's markers both of the latest pictures showed. */
  public int markersSeen() {
    return seen;
  }

  private void observe(int marker, double[] pixels, Pose linkFromWorld) {
    int at = FiducialCameras.VALUES_PER_MARKER * marker;
    Camera left = cameras.left();
    Vec3 ray = left.ray(pixels[at], pixels[at + 1]);
    Vec3 otherRay = cameras.right().ray(pixels[at + 2], pixels[at + 3]);
    Vec3 point = left.triangulate(ray, cameras.right(), otherRay);
    Vec3 again = left.project(point);
    double miss = Math.hypot(again.x() - pixels[at], again.y() - pixels[at + 1]);
    if (!(miss < LARGEST_MISS / 2 && again.z() > 0)) {
      return;
    }
    seen++;
    // Two cameras place a point far better across their line of sight than along it.
    double across = PIXEL_NOISE * again.z() / left.fx();
    double along = Math.sqrt(2) * across / ray.normalized().cross(otherRay.normalized()).norm();
    Vec3 sight = linkFromWorld.orientation().rotate(ray.plus(otherRay)).normalized();
    Vec3 up = linkFromWorld.orientation().rotate(ray.cross(otherRay)).normalized();
    Vec3 position = cameras.markers().get(marker).position();
    Vec3 offset = linkFromWorld.transform(point).minus(position);
    Vec3 aside = sight.cross(up);
    correction.observe(position, sight, offset.dot(sight), along);
    correction.observe(position, up, offset.dot(up), across);
    correction.observe(position, aside, offset.dot(aside), across);
  }
}
