package prehend.control.gripper.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;

/**
 * How far apart two opposed fingers are, and where their tips are, for each position of the one
 * joint that moves them. It is measured on their collision shapes, so it holds for any linkage.
 */
public final class Jaws {
  /** The link between the pads: z points out of the hand, and the fingers close along y. */
  public static final String TOOL = "tool";

  /** So much of a finger's end counts as its pad [m]. */
  private static final double PAD_LENGTH = 0.015;

  /** Jaws that open by less [m] are none. */
  private static final double LEAST_STROKE = 0.005;

  private static final int STEPS = 16;
  private static final int SLOPES = 18;

  private final Fingers fingers;
  private final List<Stop> stops;

  /**
   * One position of the joint.
   *
   * @param tips midway between the fingers' ends, in the palm's frame
   */
  private record Stop(double position, double gap, Vec3 tips) {}

  private Jaws(Fingers fingers, List<Stop> stops) {
    this.fingers = fingers;
    this.stops = stops;
  }

  /** The jaws that a dof moves, if it moves any. */
  public static Optional<Jaws> of(RobotModel model, int dof) {
    return Fingers.of(model, dof)
        .map(fingers -> new Jaws(fingers, closedToOpen(fingers)))
        .filter(jaws -> jaws.stops.size() > 1 && jaws.widest() - jaws.narrowest() > LEAST_STROKE);
  }

  public int dof() {
    return fingers.dof();
  }

  /** The link that carries the fingers. */
  public int palm() {
    return fingers.palm();
  }

  /** The distance between the pads when they are fully open [m]. */
  public double widest() {
    return stops.get(stops.size() - 1).gap;
  }

  /** The same when they are closed; 0 if they meet. */
  public double narrowest() {
    return Math.max(0, stops.get(0).gap);
  }

  /** The distance between the pads [m] at a position of the joint. */
  public double gapAt(double position) {
    return interpolate(Stop::position, position, Stop::gap);
  }

  /** The position of the joint for a distance between the pads [m], or for the nearest there is. */
  public double positionFor(double gap) {
    Joint.Limits limits = fingers.model().dofs().get(dof()).limits();
    return limits.clamp(interpolate(Stop::gap, possible(gap), Stop::position));
  }

  /** The pads' travel towards each other [m] for a unit of the joint's, on average. */
  public double gearing() {
    return (widest() - narrowest()) / Math.abs(positionFor(widest()) - positionFor(0));
  }

  /** The frame midway between the fingers' ends at a gap [m], with the axes of {@link #TOOL}. */
  public Pose palmFromTips(double gap) {
    Vec3 tips =
        new Vec3(
            interpolate(Stop::gap, possible(gap), stop -> stop.tips.x()),
            interpolate(Stop::gap, possible(gap), stop -> stop.tips.y()),
            interpolate(Stop::gap, possible(gap), stop -> stop.tips.z()));
    return new Pose(tips, fingers.palmFromAxes());
  }

  /** How far the open fingers reach beyond the palm [m]. */
  public double depth() {
    Vec3 z = fingers.palmFromAxes().rotate(Vec3.UNIT_Z);
    return palmFromTips(widest()).position().dot(z) - extent(fingers.solids(fingers.body(), 0), z);
  }

  /** How far solids reach along a direction. */
  static double extent(List<Solid> solids, Vec3 direction) {
    return solids.stream()
        .mapToDouble(solid -> solid.extent(direction))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private double possible(double gap) {
    return Math.max(narrowest(), Math.min(widest(), gap));
  }

  /** Linear between the stops, and beyond the outer ones. */
  private double interpolate(ToDoubleFunction<Stop> key, double at, ToDoubleFunction<Stop> value) {
    for (int i = 1; ; i++) {
      double from = key.applyAsDouble(stops.get(i - 1));
      double share = (at - from) / (key.applyAsDouble(stops.get(i)) - from);
      if (share <= 1 || i == stops.size() - 1) {
        double first = value.applyAsDouble(stops.get(i - 1));
        return first + share * (value.applyAsDouble(stops.get(i)) - first);
      }
    }
  }

  /** The part of the joint's range over which the gap grows, from where the pads meet. */
  private static List<Stop> closedToOpen(Fingers fingers) {
    Joint.Limits limits = fingers.model().dofs().get(fingers.dof()).limits();
    List<Stop> all = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      all.add(measure(fingers, limits.lower() + (limits.upper() - limits.lower()) * i / STEPS));
    }
    Comparator<Stop> byGap = Comparator.comparingDouble(Stop::gap);
    if (all.indexOf(Collections.min(all, byGap)) > all.indexOf(Collections.max(all, byGap))) {
      Collections.reverse(all);
    }
    int open = all.indexOf(Collections.max(all, byGap));
    int closed = open;
    while (closed > 0 && all.get(closed).gap > 0 && all.get(closed - 1).gap < all.get(closed).gap) {
      closed--;
    }
    return List.copyOf(all.subList(closed, open + 1));
  }

  private static Stop measure(Fingers fingers, double position) {
    Pose axesFromPalm = new Pose(Vec3.ZERO, fingers.palmFromAxes().inverse());
    List<Solid> left =
        fingers.solids(fingers.left(), position).stream().map(s -> s.in(axesFromPalm)).toList();
    List<Solid> right =
        fingers.solids(fingers.right(), position).stream().map(s -> s.in(axesFromPalm)).toList();
    double leftFace = -padExtent(left, Vec3.UNIT_Y.times(-1));
    double rightFace = padExtent(right, Vec3.UNIT_Y);
    double x = 0;
    for (List<Solid> side : List.of(left, right)) {
      x += (padExtent(side, Vec3.UNIT_X) - padExtent(side, Vec3.UNIT_X.times(-1))) / 4;
    }
    double z = Math.max(extent(left, Vec3.UNIT_Z), extent(right, Vec3.UNIT_Z));
    Vec3 tips = new Vec3(x, (leftFace + rightFace) / 2, z);
    return new Stop(position, leftFace - rightFace, fingers.palmFromAxes().rotate(tips));
  }

  /**
   * How far a finger's pad reaches along a direction across z. The part of a convex solid above a
   * height reaches no farther than any of its tilted supporting planes does at that height.
   */
  private static double padExtent(List<Solid> finger, Vec3 direction) {
    double height = extent(finger, Vec3.UNIT_Z) - PAD_LENGTH;
    return finger.stream()
        .filter(solid -> solid.extent(Vec3.UNIT_Z) > height)
        .mapToDouble(
            solid ->
                IntStream.range(0, SLOPES)
                    .mapToDouble(i -> planeAt(solid, direction, i * Math.PI / 2 / SLOPES, height))
                    .min()
                    .orElseThrow())
        .max()
        .orElseThrow();
  }

  private static double planeAt(Solid solid, Vec3 direction, double tilt, double height) {
    Vec3 normal = direction.times(Math.cos(tilt)).withZ(Math.sin(tilt));
    return (solid.extent(normal) - height * Math.sin(tilt)) / Math.cos(tilt);
  }
}
