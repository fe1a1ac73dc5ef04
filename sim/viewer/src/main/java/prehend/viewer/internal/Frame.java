package prehend.viewer.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;

/**
 * One moment of a run. Vectors are in the world.
 *
 * @param poses of the film's props
 * @param contacts a point and a force each, as {@link prehend.core.internal.log.Scenery#contacts}
 *     gives them
 * @param pads each tactile array's cells [N]
 * @param wrists by how much each wrist sensor's force has changed since its first reading [N]
 * @param watch the worst check of a monitor since the frame before
 */
record Frame(
    double time,
    List<Pose> poses,
    double[] contacts,
    List<double[]> pads,
    List<Vec3> wrists,
    List<Vec3> path,
    Map<String, Belief> perceived,
    Watch watch) {

  /** This frame with its bodies moved towards a later one, up to a time between the two [s]. */
  Frame towards(Frame next, double at) {
    double share = (at - time) / (next.time - time);
    List<Pose> between =
        IntStream.range(0, poses.size())
            .mapToObj(i -> poses.get(i).interpolate(next.poses.get(i), share))
            .toList();
    return new Frame(at, between, contacts, pads, wrists, path, perceived, watch);
  }

  /** Where an object was taken to be, and when [s]. */
  record Belief(double time, Pose pose) {}

  /** A monitor's value and threshold. */
  record Watch(double value, double threshold) {
    static final Watch NONE = new Watch(Double.NaN, Double.NaN);

    boolean isChecked() {
      return !Double.isNaN(value);
    }

    Watch worse(Watch other) {
      return isChecked() && !(other.value - other.threshold > value - threshold) ? this : other;
    }
  }
}
