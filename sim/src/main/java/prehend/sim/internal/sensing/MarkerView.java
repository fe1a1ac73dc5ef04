package prehend.sim.internal.sensing;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;
import prehend.core.sensor.FiducialCameras;
import prehend.core.sensor.Marker;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.sim.VirtualSensor;

/** What a detector for markers would find in two pictures, without making the pictures. */
final class MarkerView implements VirtualSensor {
  /** A round marker looks too thin from further aside. */
  private static final double LEAST_FACING = Math.cos(Math.toRadians(75));

  private final List<Marker> markers;
  private final List<Body> links;
  private final List<Visible> bodies;
  private final List<Camera> cameras;

  MarkerView(FiducialCameras sensor, Simulation simulation, RandomGenerator random) {
    markers = sensor.markers();
    links = markers.stream().map(marker -> simulation.link(marker.link())).toList();
    bodies = Visible.allOf(simulation);
    Miscalibration errors = new Miscalibration(sensor.left(), simulation, random);
    cameras = List.of(errors.truthOf(sensor.left()), errors.truthOf(sensor.right()));
  }

  @Override
  public void measure(double[] values) {
    bodies.forEach(Visible::follow);
    int at = 0;
    for (int i = 0; i < markers.size(); i++) {
      Pose worldFromLink = links.get(i).pose();
      Vec3 position = worldFromLink.transform(markers.get(i).position());
      Vec3 normal = worldFromLink.orientation().rotate(markers.get(i).normal());
      for (Camera camera : cameras) {
        Vec3 pixel = camera.project(position);
        Vec3 toEye = camera.eye().minus(position);
        boolean seen =
            camera.shows(pixel)
                && normal.dot(toEye) > LEAST_FACING * normal.norm() * toEye.norm()
                && isClear(position, toEye, links.get(i));
        values[at++] = seen ? pixel.x() : Double.NaN;
        values[at++] = seen ? pixel.y() : Double.NaN;
      }
    }
  }

  private boolean isClear(Vec3 position, Vec3 toEye, Body own) {
    for (Visible other : bodies) {
      if (other.body() != own && other.target().hit(position, toEye) < 1) {
        return false;
      }
    }
    return true;
  }
}
