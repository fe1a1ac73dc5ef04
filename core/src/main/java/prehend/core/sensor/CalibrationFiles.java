package prehend.core.sensor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;

/** Stereo calibrations as OpenCV's {@code FileStorage} and ROS's {@code camera_info} save them. */
public final class CalibrationFiles {
  private static final int LIMIT_MEBIBYTES = 4;
  private static final double SHORTEST_BASELINE = 0.002;
  private static final double LONGEST_BASELINE = 3;
  private static final double ROTATION_TOLERANCE = 1e-3;
  private static final List<String> ROS_MODELS = List.of("plumb_bob", "rational_polynomial");

  private final List<DataNode> files;
  private final int width;
  private final int height;

  private CalibrationFiles(List<DataNode> files, int width, int height) {
    this.files = files;
    this.width = width;
    this.height = height;
  }

  /**
   * Reads ROS's two files, or OpenCV's one or two, in any order. The left camera's frame is the
   * world: see {@link StereoCalibration#at}. OpenCV need not save the pictures' size, so it is
   * given here, and a file that names another is refused.
   */
  public static StereoCalibration read(List<Path> paths, int width, int height) {
    if (paths.isEmpty() || paths.size() > 2) {
      throw new InputException(
          "a stereo calibration cannot have " + paths.size() + " files", "Give one or two");
    }
    List<DataNode> files = paths.stream().map(CalibrationFiles::parse).toList();
    CalibrationFiles reader = new CalibrationFiles(files, width, height);
    files.forEach(reader::checkSize);
    return find(files.get(0), "projection_matrix").isPresent() ? reader.ros() : reader.openCv();
  }

  /** Writes one file in OpenCV's form, which leaves out where the pair is in the world. */
  public static void write(Path file, StereoCalibration stereo) {
    Camera left = stereo.left();
    Pose rightFromLeft = stereo.right().worldFromCamera().inverse().times(left.worldFromCamera());
    double[] rotation = new double[9];
    rightFromLeft.orientation().copyMatrixTo(rotation, 0);
    Vec3 shift = rightFromLeft.position();
    OutputFiles.write(
        file,
        "%YAML:1.0\n---\n"
            + ("image_width: " + left.width() + "\nimage_height: " + left.height() + "\n")
            + eye(1, left, stereo.leftLens())
            + eye(2, stereo.right(), stereo.rightLens())
            + matrix("R", 3, rotation)
            + matrix("T", 3, shift.x(), shift.y(), shift.z()));
  }

  /** OpenCV's first line and its tags are not standard YAML. */
  private static DataNode parse(Path file) {
    String text = InputFiles.readText(file, LIMIT_MEBIBYTES);
    if (text.stripLeading().startsWith("<")) {
      throw new InputException(
          file, "this calibration is XML", "Have OpenCV save it under a name that ends in .yml");
    }
    return DataNode.parse(
        file, text.replaceFirst("(?i)%YAML[: ]1\\.\\d", "").replaceAll("(?i)!!opencv-matrix", ""));
  }

  private StereoCalibration openCv() {
    DataNode turn = get("R");
    DataNode shift = get("T");
    Pose rightFromLeft = new Pose(Vec3.of(numbers(shift, 3), 0), rotation(turn));
    checkBaseline(shift, rightFromLeft);
    return new StereoCalibration(
        camera(get("M1", "K1", "cameraMatrix1"), Pose.IDENTITY),
        lens(get("D1", "distCoeffs1")),
        camera(get("M2", "K2", "cameraMatrix2"), rightFromLeft.inverse()),
        lens(get("D2", "distCoeffs2")));
  }

  /** Rectified, both cameras face one way, and the right one's projection holds the baseline. */
  private StereoCalibration ros() {
    List<DataNode> sides = new ArrayList<>(files);
    sides.sort(Comparator.comparingDouble(file -> rectifiedFromRos(file).position().norm()));
    if (sides.size() < 2) {
      throw sides.get(0).error("ROS calibrates one camera in a file", "Give the other file too");
    }
    DataNode left = sides.get(0);
    DataNode right = sides.get(1);
    Pose leftFromRight = rectifiedFromRos(left).inverse().times(rectifiedFromRos(right));
    checkBaseline(right.get("projection_matrix"), leftFromRight);
    return new StereoCalibration(
        camera(left.get("camera_matrix"), Pose.IDENTITY),
        rosLens(left),
        camera(right.get("camera_matrix"), leftFromRight),
        rosLens(right));
  }

  private static Pose rectifiedFromRos(DataNode file) {
    double[] p = numbers(file.get("projection_matrix"), 12);
    return new Pose(
        new Vec3(-p[3] / p[0], -p[7] / p[5], 0), rotation(file.get("rectification_matrix")));
  }

  private static Distortion rosLens(DataNode file) {
    Optional<DataNode> model = file.find("distortion_model");
    if (model.isPresent() && !ROS_MODELS.contains(model.get().text().toLowerCase(Locale.ROOT))) {
      throw model
          .get()
          .error(
              "the distortion model \"" + model.get().text() + "\" is not supported",
              "Calibrate with " + String.join(" or ", ROS_MODELS));
    }
    return lens(file.get("distortion_coefficients"));
  }

  private static Distortion lens(DataNode node) {
    double[] given = data(node).numbers();
    if (Arrays.stream(given).skip(Distortion.COEFFICIENTS).anyMatch(value -> value != 0)) {
      throw node.error(
          "thin-prism and tilt distortion are not supported", "Calibrate without those models");
    }
    return Distortion.of(given);
  }

  private Camera camera(DataNode node, Pose pose) {
    double[] k = numbers(node, 9);
    if (k[0] <= 0 || k[4] <= 0 || k[6] != 0 || k[7] != 0 || k[8] != 1) {
      throw node.error("this is no camera matrix", "Write [fx, 0, cx, 0, fy, cy, 0, 0, 1]");
    }
    return new Camera(width, height, k[0], k[4], k[2], k[5], pose);
  }

  private static Rotation rotation(DataNode node) {
    double[] given = numbers(node, 9);
    Rotation rotation = Rotation.fromMatrix(given, 0);
    double[] exact = new double[9];
    rotation.copyMatrixTo(exact, 0);
    for (int i = 0; i < exact.length; i++) {
      if (!(Math.abs(exact[i] - given[i]) < ROTATION_TOLERANCE)) {
        throw node.error("this matrix is no rotation", "Calibrate the cameras as a stereo pair");
      }
    }
    return rotation;
  }

  private static void checkBaseline(DataNode node, Pose between) {
    double baseline = between.position().norm();
    if (!(baseline >= SHORTEST_BASELINE && baseline <= LONGEST_BASELINE)) {
      throw node.error(
          String.format(Locale.ROOT, "the cameras would be %.4g m apart", baseline),
          "Calibrate them as a stereo pair, with the size of the board's squares in metres");
    }
  }

  private void checkSize(DataNode file) {
    for (String side : List.of("width", "height")) {
      int actual = side.equals("width") ? width : height;
      Optional<DataNode> stated = find(file, "image_" + side);
      if (stated.isPresent() && stated.get().integer() != actual) {
        throw stated
            .get()
            .error(
                "the pictures' " + side + " is " + actual + ", not " + stated.get().text(),
                "Use pictures of the calibrated size");
      }
    }
  }

  private DataNode get(String... aliases) {
    return Arrays.stream(aliases)
        .flatMap(key -> files.stream().flatMap(file -> find(file, key).stream()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    files.get(0).file(),
                    "the calibration has no " + String.join(" or ", aliases),
                    "Give OpenCV's intrinsics and extrinsics, or ROS's left and right file"));
  }

  private static Optional<DataNode> find(DataNode file, String key) {
    return file.keys().stream().filter(key::equalsIgnoreCase).findFirst().flatMap(file::find);
  }

  private static double[] numbers(DataNode matrix, int count) {
    return data(matrix).numbers(count);
  }

  private static DataNode data(DataNode matrix) {
    return matrix.isMap() ? matrix.get("data") : matrix;
  }

  private static String eye(int number, Camera c, Distortion d) {
    return matrix("M" + number, 3, c.fx(), 0, c.cx(), 0, c.fy(), c.cy(), 0, 0, 1)
        + matrix("D" + number, 1, d.coefficients());
  }

  private static String matrix(String name, int rows, double... values) {
    String data =
        Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(", "));
    return (name + ": !!opencv-matrix\n   rows: " + rows + "\n   cols: " + values.length / rows)
        + ("\n   dt: d\n   data: [ " + data + " ]\n");
  }
}
