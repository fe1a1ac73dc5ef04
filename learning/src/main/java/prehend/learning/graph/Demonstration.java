package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import prehend.core.Progress;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.learning.changepoint.SegmentModel;
import prehend.learning.changepoint.Segmentation;

/** A recording with the channels of {@link TouchRig#signals}, and its segments. */
final class Demonstration {
  /** The object's pose is the mean of this first stretch, and no recording may be shorter [s]. */
  private static final double FIRST_LOOK = 0.3;

  /** Segmentation needs no finer steps [s]. */
  private static final double SEGMENTATION_PERIOD = 0.02;

  /** [s] */
  private static final double USUAL_SEGMENT = 1;

  /** A segment this short is the ring of an impact, and its two ends are one changepoint [s]. */
  private static final double TRANSIENT = 0.15;

  /** Changes this small are tremor or noise: [m], [rad] and [counts]. */
  private static final double LEAST_SHIFT = 0.002;

  private static final double LEAST_TURN = 0.03;
  private static final double LEAST_COUNTS = 5;

  /** The electrodes move together, so this many of their principal components stand for them. */
  private static final int TACTILE_COMPONENTS = 4;

  /** A goal is the mean from this long before its sample to this long after [s]. */
  private static final double MOMENT = 0.08;

  /** The robot rests while it changes at less than this share of its usual top speed. */
  private static final double AT_REST = 0.15;

  private static final double USUAL_TOP_PERCENTILE = 90;

  /** A change of force counts as much as moving by one kernel width [N]. */
  private static final double FORCE_WIDTH = 3;

  final Recording recording;
  final String object;

  private final int[] pose;
  private final int[] force;
  private final int[] fingers;
  private final Pose objectFromWorld;

  Demonstration(Recording recording) {
    this.recording = recording;
    pose = indices(Channels.POSE);
    force = indices(Channels.FORCE);
    fingers = indices(matching(Pattern.quote(TouchRig.FINGER) + "\\d+"));
    List<String> tracked = matching(".+\\.qw");
    if (tracked.size() != 1) {
      throw problem(
          "it has the poses of " + tracked.size() + " objects",
          "Give one, in the columns NAME.x to NAME.qz");
    }
    if (recording.duration() < FIRST_LOOK) {
      throw problem("it lasts less than " + FIRST_LOOK + " s", "Record the whole task");
    }
    object = tracked.get(0).substring(0, tracked.get(0).lastIndexOf('.'));
    int[] objectPose = indices(Channels.POSE.stream().map(name -> object + "." + name).toList());
    Pose mean = poseAt(0, objectPose);
    for (int i = 1; recording.time(i) - recording.time(0) < FIRST_LOOK; i++) {
      mean = mean.interpolate(poseAt(i, objectPose), 1.0 / (i + 1));
    }
    objectFromWorld = mean.inverse();
  }

  /** Section III-B: the times of the changepoints in the robot's pose, and in touch if wanted. */
  List<Double> changepoints(boolean withTouch, double resolution) {
    List<double[]> columns = proprioception();
    if (withTouch) {
      columns.addAll(tactileComponents());
      Arrays.stream(indices(matching(".+" + Pattern.quote(TouchRig.VIBRATION))))
          .forEach(channel -> columns.add(recording.column(channel)));
    }
    int stride = (int) Math.max(1, Math.round(SEGMENTATION_PERIOD / recording.period()));
    List<String> names = IntStream.range(0, columns.size()).mapToObj(i -> "c" + i).toList();
    if (names.isEmpty()) {
      return List.of();
    }
    Recording coarse =
        Recording.of(
            recording.name(),
            names,
            blockMeans(recording.times(), stride),
            columns.stream().map(column -> blockMeans(column, stride)).toArray(double[][]::new));
    SegmentModel model =
        SegmentModel.DEFAULT
            .withResolution(resolution)
            .withExpectedLength(USUAL_SEGMENT / SEGMENTATION_PERIOD);
    List<Double> times = new ArrayList<>();
    for (int sample : Segmentation.of(coarse, model, Progress.NONE)) {
      if (times.isEmpty() || coarse.time(sample) - times.get(times.size() - 1) > TRANSIENT) {
        times.add(coarse.time(sample));
      }
    }
    return times;
  }

  /**
   * The start, then where each segment last rests; each one's duration is its time in the
   * recording. A skill's controller comes to rest, so a segment that does not is over-segmentation.
   */
  List<SkillGoal> goals(List<Double> changepoints, double length, double angle) {
    List<SkillGoal> samples = IntStream.range(0, recording.size()).mapToObj(this::at).toList();
    int reach = (int) Math.max(1, Math.round(MOMENT / recording.period()));
    double[] change = new double[samples.size()];
    for (int i = 0; i < change.length; i++) {
      SkillGoal before = samples.get(Math.max(0, i - reach));
      SkillGoal after = samples.get(Math.min(change.length - 1, i + reach));
      change[i] =
          before.distanceTo(after, length, angle)
              + before.force().distanceTo(after.force()) / FORCE_WIDTH;
    }
    double rest = AT_REST * StatUtils.percentile(change, USUAL_TOP_PERCENTILE);
    Set<Integer> ends = new TreeSet<>(List.of(0, change.length - 1));
    int segment = 0;
    int stillest = 0;
    for (int i = 1; i < change.length; i++) {
      boolean isNew =
          segment < changepoints.size() && recording.time(i) >= changepoints.get(segment);
      if (isNew) {
        ends.add(stillest);
        segment++;
      }
      boolean beginsRest = isNew || change[i - 1] > rest;
      if (change[i] <= rest && (beginsRest || change[i] < change[stillest])) {
        stillest = i;
      }
    }
    return ends.stream()
        .map(i -> samples.subList(Math.max(0, i - reach), Math.min(change.length, i + reach + 1)))
        .map(SkillGoal::mean)
        .toList();
  }

  private SkillGoal at(int sample) {
    Vec3 exerted = Vec3.of(values(sample, force), 0).times(-1);
    return new SkillGoal(
        objectFromWorld.times(poseAt(sample, pose)),
        objectFromWorld.orientation().rotate(exerted),
        Arrays.stream(values(sample, fingers)).boxed().toList(),
        recording.time(sample) - recording.time(0));
  }

  /** The coordinates of the tool and the fingers that the teacher moved. */
  private List<double[]> proprioception() {
    double[][] coordinates = new double[6 + fingers.length][recording.size()];
    Rotation first = at(0).objectFromTool().orientation().inverse();
    double[] row = new double[coordinates.length];
    for (int i = 0; i < recording.size(); i++) {
      Pose tool = at(i).objectFromTool();
      tool.position().copyTo(row, 0);
      tool.orientation().times(first).toVector().copyTo(row, 3);
      System.arraycopy(values(i, fingers), 0, row, 6, fingers.length);
      for (int c = 0; c < row.length; c++) {
        coordinates[c][i] = row[c];
      }
    }
    return IntStream.range(0, coordinates.length)
        .filter(c -> deviation(coordinates[c]) > (c < 3 ? LEAST_SHIFT : LEAST_TURN))
        .mapToObj(c -> coordinates[c])
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private List<double[]> tactileComponents() {
    int[] electrodes = indices(matching(".+" + Pattern.quote(TouchRig.ELECTRODE) + "\\d+"));
    if (electrodes.length == 0) {
      return List.of();
    }
    double[][] centred = new double[electrodes.length][];
    for (int e = 0; e < centred.length; e++) {
      double[] column = recording.column(electrodes[e]);
      double mean = StatUtils.mean(column);
      centred[e] = Arrays.stream(column).map(value -> value - mean).toArray();
    }
    RealMatrix data = MatrixUtils.createRealMatrix(centred);
    RealMatrix axes = new SingularValueDecomposition(data.multiply(data.transpose())).getUT();
    return Arrays.stream(axes.multiply(data).getData())
        .limit(TACTILE_COMPONENTS)
        .filter(component -> deviation(component) > LEAST_COUNTS)
        .toList();
  }

  private static double deviation(double[] values) {
    return Math.sqrt(StatUtils.populationVariance(values));
  }

  private static double[] blockMeans(double[] values, int stride) {
    return IntStream.iterate(0, at -> at < values.length, at -> at + stride)
        .mapToDouble(at -> StatUtils.mean(values, at, Math.min(stride, values.length - at)))
        .toArray();
  }

  private Pose poseAt(int sample, int[] channels) {
    double[] values = values(sample, channels);
    if (Arrays.stream(values, 3, values.length).allMatch(value -> value == 0)) {
      throw problem(
          "a quaternion is 0 at t = " + recording.time(sample), "Remove or mend that row");
    }
    return Pose.of(values, 0);
  }

  private double[] values(int sample, int[] channels) {
    return Arrays.stream(channels).mapToDouble(c -> recording.value(sample, c)).toArray();
  }

  private List<String> matching(String pattern) {
    return recording.channels().stream().filter(name -> name.matches(pattern)).toList();
  }

  private int[] indices(List<String> channels) {
    for (String channel : channels) {
      if (!recording.channels().contains(channel)) {
        throw problem("it has no column " + channel, "Record the columns that \"teach peg\" does");
      }
    }
    return channels.stream().mapToInt(recording::indexOf).toArray();
  }

  private InputException problem(String what, String remedy) {
    return new InputException("cannot learn skills from " + recording.name() + ": " + what, remedy);
  }
}
