package prehend.control.grasp;

import java.util.List;
import prehend.control.task.Task;
import prehend.control.task.TaskVariables;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;

/**
 * Where a point of the hand should be, and how the hand should be turned there.
 *
 * @param point in the palm's frame; the paper's end effector
 */
record HandTarget(int palm, Vec3 point, Pose worldFromPalm) {
  private static final double POSITION_TOLERANCE = 0.002;
  private static final double DIRECTION_TOLERANCE = 0.02;

  /** A turn of 1 rad counts as much as a shift by this length [m]. */
  private static final double LEVER = 0.2;

  Vec3 position() {
    return worldFromPalm.transform(point);
  }

  HandTarget raised(double height) {
    return new HandTarget(palm, point, worldFromPalm.shifted(new Vec3(0, 0, height)));
  }

  /** Requires the whole pose at the end of a motion. */
  List<Task> arrive(double precision) {
    return List.of(
        place(precision).within(POSITION_TOLERANCE).at(1),
        axis(Vec3.UNIT_Z, precision).within(DIRECTION_TOLERANCE).at(1),
        axis(Vec3.UNIT_X, precision).within(DIRECTION_TOLERANCE).at(1));
  }

  /** Keeps the hand turned as at the target, and on the vertical line through it. */
  List<Task> plumb(double precision) {
    return List.of(
        coordinate(Vec3.UNIT_X, precision),
        coordinate(Vec3.UNIT_Y, precision),
        axis(Vec3.UNIT_Z, precision),
        axis(Vec3.UNIT_X, precision));
  }

  /** Conditions y_EFF. */
  Task place(double precision) {
    return Task.on("the arm's reach", TaskVariables.position(palm, point))
        .target(position())
        .precision(precision);
  }

  Task coordinate(Vec3 worldAxis, double precision) {
    return Task.on("the arm's reach", TaskVariables.offset(palm, point, 0, worldAxis))
        .target(position().dot(worldAxis))
        .precision(precision);
  }

  /** Conditions an axis of the palm; for its z axis that is y_UP1 and y_UP2. */
  Task axis(Vec3 palmAxis, double precision) {
    return Task.on("the arm's reach", TaskVariables.direction(palm, palmAxis))
        .target(worldFromPalm.orientation().rotate(palmAxis))
        .precision(precision * LEVER * LEVER);
  }
}
