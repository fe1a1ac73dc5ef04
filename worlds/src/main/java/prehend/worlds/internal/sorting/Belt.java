package prehend.worlds.internal.sorting;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.SceneObject;
import prehend.worlds.internal.Bodies;

/** A belt along x whose top is at height 0. It starts a while after it may, and stops at once. */
final class Belt {
  static final double WIDTH = 0.14;
  static final double THICKNESS = 0.04;

  /** [m/s] */
  private static final double SPEED = 0.12;

  /** Time enough for a gripper to get out of the way [s]. */
  private static final double START_DELAY = 1.5;

  /** Where every belt's end nearest the robot is [m]. */
  private static final double NEAR_END = 0.3;

  private final Body surface;
  private final Vec3 velocity;
  private double lastStopped = Double.NEGATIVE_INFINITY;

  /** It runs toward +x for the direction 1, and toward the robot for -1. */
  Belt(Body surface, int direction) {
    this.surface = surface;
    velocity = Vec3.UNIT_X.times(direction * SPEED);
  }

  static SceneObject fixture(String name, double y, double length) {
    Pose centre = Pose.at(NEAR_END + length / 2, y, -THICKNESS / 2);
    return SceneObject.fixture(name, new Shape.Box(length, WIDTH, THICKNESS), centre);
  }

  /** Whether an item reaches down to the belt or nearly, within its width. */
  boolean carries(Body item, double gap) {
    Vec3 centre = item.pose().position();
    double bottom = centre.z() - Bodies.reach(item, Vec3.UNIT_Z.times(-1));
    return Math.abs(centre.y() - surface.pose().position().y()) < WIDTH / 2
        && Math.abs(bottom) < gap;
  }

  /** Whether an item on the belt covers any of a stretch along x [m]. */
  boolean isOccupied(List<Body> items, double from, double to, double gap) {
    for (Body item : items) {
      double x = item.pose().position().x();
      double reach = Bodies.reach(item, Vec3.UNIT_X);
      if (x + reach >= from && x - reach <= to && carries(item, gap)) {
        return true;
      }
    }
    return false;
  }

  void update(double time, boolean mayRun) {
    lastStopped = mayRun ? lastStopped : time;
    surface.setSurfaceVelocity(time - lastStopped > START_DELAY ? velocity : Vec3.ZERO);
  }
}
