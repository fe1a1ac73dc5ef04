package prehend.perception.stereo;

import java.util.Arrays;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;
import prehend.perception.internal.PoseCorrection;

/** Some of an object's spots, held against the pixels of one picture at which they fall. */
final class Comparison {
  /** Of a spot's brightness; generous, since neighbours share their errors. */
  private static final double NOISE = 0.2;

  private final Camera camera;
  private final Layer layer;
  private final List<Spot> spots;

  /** Both less the mean of their side, which takes the lighting out. */
  private final double[] expected;

  private final double[] seen;

  /** How the picture's brightness changes as a spot moves in the object's frame [1/m]. */
  private final double[][] slopes;

  private final double[] inPicture = new double[2];
  private final double[] sums = new double[Spot.SIDES];
  private final int[] counts = new int[Spot.SIDES];

  Comparison(Picture picture, boolean sharp, List<Spot> spots) {
    this.camera = picture.camera();
    this.layer = sharp ? picture.sharp() : picture.blurred();
    this.spots = spots;
    expected = new double[spots.size()];
    seen = new double[spots.size()];
    slopes = new double[spots.size()][3];
    Arrays.setAll(expected, i -> sharp ? spots.get(i).sharp() : spots.get(i).blurred());
    spots.forEach(spot -> counts[spot.side()]++);
    centre(expected);
  }

  int size() {
    return spots.size();
  }

  /** Reads the picture where the spots fall if the object is at a pose. */
  void read(Pose pose) {
    Transform frame = Transform.of(camera.worldFromCamera().inverse().times(pose));
    for (int i = 0; i < seen.length; i++) {
      Vec3 point = spots.get(i).point();
      double nearness = 1 / (frame.z() + frame.rotated(2, point.x(), point.y(), point.z()));
      double x = nearness * (frame.x() + frame.rotated(0, point.x(), point.y(), point.z()));
      double y = nearness * (frame.y() + frame.rotated(1, point.x(), point.y(), point.z()));
      double column = camera.cx() + camera.fx() * x;
      double row = camera.cy() + camera.fy() * y;
      boolean inside = layer.holds(column, row);
      seen[i] = inside ? layer.at(column, row, inPicture) : 0;
      double across = inside ? inPicture[0] * camera.fx() * nearness : 0;
      double down = inside ? inPicture[1] * camera.fy() * nearness : 0;
      for (int axis = 0; axis < 3; axis++) {
        slopes[i][axis] = frame.rotatedBack(axis, across, down, -across * x - down * y);
      }
    }
    centre(seen);
  }

  /** Lets each spot pull the pose towards the brightness that it expects, with Cauchy's weight. */
  void pull(PoseCorrection correction) {
    for (int i = 0; i < seen.length; i++) {
      Vec3 point = spots.get(i).point();
      double missing = expected[i] - seen[i];
      double weight = 1 / (NOISE * NOISE + missing * missing);
      correction.observe(point.x(), point.y(), point.z(), slopes[i], missing, weight);
    }
  }

  /** The normalised cross-correlation of what was expected and read, over several pictures. */
  static double correlation(List<Comparison> comparisons) {
    double both = 0;
    double expectedPower = 0;
    double seenPower = 0;
    for (Comparison comparison : comparisons) {
      for (int i = 0; i < comparison.seen.length; i++) {
        both += comparison.expected[i] * comparison.seen[i];
        expectedPower += comparison.expected[i] * comparison.expected[i];
        seenPower += comparison.seen[i] * comparison.seen[i];
      }
    }
    return both > 0 ? both / Math.sqrt(expectedPower * seenPower) : 0;
  }

  private void centre(double[] values) {
    Arrays.fill(sums, 0);
    for (int i = 0; i < values.length; i++) {
      sums[spots.get(i).side()] += values[i];
    }
    for (int i = 0; i < values.length; i++) {
      int side = spots.get(i).side();
      values[i] -= sums[side] / counts[side];
    }
  }
}
