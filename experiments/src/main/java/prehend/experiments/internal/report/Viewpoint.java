package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.sensor.Camera;

/** What a run's pictures must hold, and the cameras that hold it. */
final class Viewpoint {
  /** The work is the objects that move, and those that reach no further than this [m]. */
  private static final double HANDY = 0.1;

  /** Links further than this from all the work may be left out [m]. */
  private static final double REACH = 0.3;

  /** Around each point that must be seen [m]. */
  private static final double MARGIN = 0.07;

  /** Round from where one would face the robot across its work, and up [rad]. */
  private static final double AZIMUTH = 0.9;

  private static final double ELEVATION = 0.42;
  private static final double FIELD = 0.5;

  private final List<Vec3> points = new ArrayList<>();
  private final Vec3 middle;
  private final Vec3 front;

  /** Each scene is a pose for each prop. */
  Viewpoint(List<Prop> props, List<List<Pose>> scenes) {
    List<Vec3> work = new ArrayList<>();
    List<Vec3> links = new ArrayList<>();
    for (int p = 0; p < props.size(); p++) {
      for (List<Pose> scene : scenes) {
        Pose pose = scene.get(p);
        boolean moved = pose.position().distanceTo(scenes.get(0).get(p).position()) > MARGIN;
        for (Solid solid : props.get(p).solids()) {
          Vec3 centre = pose.transform(solid.ownerFromShape().position());
          if (props.get(p).isLink()) {
            links.add(centre);
          } else if (moved || solid.shape().boundingRadius() < HANDY) {
            double reach = Math.min(HANDY, solid.shape().boundingRadius());
            work.add(centre.plus(Vec3.UNIT_Z.times(reach)));
            work.add(centre.minus(Vec3.UNIT_Z.times(reach)));
          }
        }
      }
    }
    points.addAll(work);
    links.stream()
        .filter(link -> work.stream().anyMatch(at -> at.distanceTo(link) < REACH))
        .forEach(points::add);
    if (points.size() == work.size()) {
      points.addAll(links);
    }
    middle = new Vec3(middle(Vec3.UNIT_X), middle(Vec3.UNIT_Y), middle(Vec3.UNIT_Z));
    Vec3 reach = middle.minus(scenes.get(0).get(0).position()).withZ(0);
    front = reach.norm() < MARGIN ? Vec3.UNIT_X : reach.normalized();
  }

  /** The way from the scene to the onlooker. */
  Vec3 towardsEye() {
    return direction(AZIMUTH, ELEVATION);
  }

  /** A way out of the scene, by its angles from the robot's front and from the level [rad]. */
  Vec3 direction(double azimuth, double elevation) {
    Vec3 level = Rotation.about(Vec3.UNIT_Z, azimuth).rotate(front);
    return level.times(Math.cos(elevation)).withZ(Math.sin(elevation));
  }

  /** The nearest camera in a direction that sees all. */
  Camera camera(Vec3 direction, int width, int height) {
    Vec3 right = Vec3.UNIT_Z.cross(direction).normalized();
    Vec3 up = direction.cross(right);
    Vec3 target =
        right
            .times(middle(right))
            .plus(up.times(middle(up)))
            .plus(direction.times(middle(direction)));
    double slope = Math.tan(FIELD / 2);
    double distance = MARGIN;
    for (Vec3 point : points) {
      Vec3 offset = point.minus(target);
      double across = (Math.abs(offset.dot(right)) + MARGIN) * height / width;
      double aside = Math.max(across, Math.abs(offset.dot(up)) + MARGIN);
      distance = Math.max(distance, offset.dot(direction) + aside / slope);
    }
    return Camera.aimed(target.plus(direction.times(distance)), target, width, height, FIELD);
  }

  private double middle(Vec3 axis) {
    var along = points.stream().mapToDouble(axis::dot).summaryStatistics();
    return points.isEmpty() ? 0 : (along.getMin() + along.getMax()) / 2;
  }
}
