package prehend.perception.stereo;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.RayTarget;
import prehend.core.internal.optics.Window;
import prehend.core.sensor.Camera;

/** One picture of a pair, and where the robot is in it. */
record Eye(Picture picture, DepthImage robot) {
  /** The least cosine between a spot's normal and the way to the camera. */
  private static final double LEAST_FACING = 0.35;

  /** A spot this near to the robot's outline counts as hidden [pixels]. */
  private static final int ROBOT_MARGIN = 1;

  /** Of every so many of an object's spots, those that would show if it were at a pose. */
  List<Spot> visible(ObjectModel model, Pose pose, int stride, List<RayTarget> others) {
    Camera camera = picture.camera();
    Window around = around(pose.position(), model.shape().boundingRadius());
    List<RayTarget> near =
        others.stream().filter(other -> !other.window(camera).within(around).isEmpty()).toList();
    Vec3 eyeOnObject = pose.inverse().transform(camera.eye());
    List<Spot> visible = new ArrayList<>();
    for (int i = 0; !around.isEmpty() && i < model.spots.size(); i += stride) {
      Spot spot = model.spots.get(i);
      Vec3 toEye = eyeOnObject.minus(spot.point());
      if (toEye.dot(spot.normal()) > LEAST_FACING * toEye.norm()
          && shows(pose.transform(spot.point()), near)) {
        visible.add(spot);
      }
    }
    return visible;
  }

  private Window around(Vec3 centre, double radius) {
    Camera camera = picture.camera();
    Vec3 middle = camera.project(centre);
    if (middle.z() <= radius) {
      return Window.EMPTY;
    }
    int margin = (int) Math.ceil(radius * Math.max(camera.fx(), camera.fy()) / middle.z());
    int column = (int) middle.x();
    int row = (int) middle.y();
    return new Window(column, row, column + 1, row + 1).grown(margin).within(Window.of(camera));
  }

  private boolean shows(Vec3 point, List<RayTarget> others) {
    Camera camera = picture.camera();
    Vec3 pixel = camera.project(point);
    int left = (int) Math.round(pixel.x()) - ROBOT_MARGIN;
    int top = (int) Math.round(pixel.y()) - ROBOT_MARGIN;
    int span = 2 * ROBOT_MARGIN;
    if (left < 0 || top < 0 || left + span >= camera.width() || top + span >= camera.height()) {
      return false;
    }
    int upper = top * camera.width() + left;
    int lower = upper + span * camera.width();
    if (robot.depth(upper) < pixel.z()
        || robot.depth(upper + span) < pixel.z()
        || robot.depth(lower) < pixel.z()
        || robot.depth(lower + span) < pixel.z()) {
      return false;
    }
    Vec3 ray = point.minus(camera.eye());
    for (int i = 0; i < others.size(); i++) {
      if (others.get(i).hit(camera.eye(), ray) < 1) {
        return false;
      }
    }
    return true;
  }
}
