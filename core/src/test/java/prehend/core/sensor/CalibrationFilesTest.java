package prehend.core.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;

class CalibrationFilesTest {
  private static final String INTRINSICS =
      """
      %YAML:1.0
      ---
      M1: !!opencv-matrix
         rows: 3
         cols: 3
         dt: d
         data: [ 5.0000000000000000e+02, 0., 3.2e+02, 0., 5.1e+02,
             240., 0., 0., 1. ]
      D1: !!opencv-matrix
         rows: 1
         cols: 5
         dt: d
         data: [ -2.0e-01, 1.e-01, 0., 0., 0. ]
      M2: { rows: 3, cols: 3, data: [ 500, 0, 300, 0, 500, 240, 0, 0, 1 ] }
      D2: [ 0, 0, 0, 0 ]
      """;
  private static final String EXTRINSICS =
      """
      %YAML:1.0
      R: [ 0.96, 0., 0.28, 0., 1., 0., -0.28, 0., 0.96 ]
      T: [ -0.096, 0., 0.028 ]
      """;
  private static final String ROS =
      """
      image_width: 640
      image_height: 480
      camera_name: narrow_stereo
      camera_matrix: {rows: 3, cols: 3, data: [500, 0, 300, 0, 500, 240, 0, 0, 1]}
      distortion_model: plumb_bob
      distortion_coefficients: {rows: 1, cols: 5, data: [-0.2, 0.1, 0, 0, 0]}
      rectification_matrix: {rows: 3, cols: 3, data: [TURN]}
      projection_matrix: {rows: 3, cols: 4, data: [400, 0, 320, SHIFT, 0, 400, 240, 0, 0, 0, 1, 0]}
      """;
  private static final String ROS_LEFT =
      ROS.replace("TURN", "1, 0, 0, 0, 1, 0, 0, 0, 1").replace("SHIFT", "0");
  private static final String ROS_RIGHT =
      ROS.replace("TURN", "0.96, 0, -0.28, 0, 1, 0, 0.28, 0, 0.96").replace("SHIFT", "-40");

  @TempDir Path folder;

  @Test
  void openCvAndRosDescribeTheSameRig() {
    for (StereoCalibration rig : List.of(read(EXTRINSICS, INTRINSICS), read(ROS_RIGHT, ROS_LEFT))) {
      assertThat(rig.right().eye().distanceTo(new Vec3(0.1, 0, 0))).isLessThan(1e-12);
      // By OpenCV's definition this point is at R p + T = (0.184, 0, 0.988) for the right camera.
      assertThat(rig.right().project(Vec3.UNIT_Z).x())
          .isCloseTo(300 + 500 * 0.184 / 0.988, within(1e-9));
      assertThat(rig.leftLens().bentX(0.5, 0)).isCloseTo(0.5 * 0.95625, within(1e-12));
    }
  }

  @Test
  void whatIsWrittenReadsBackWhereverThePairStands() {
    StereoCalibration rig = read(INTRINSICS, EXTRINSICS);
    Path file = folder.resolve("both.yml");
    CalibrationFiles.write(file, rig.at(Pose.at(1, 2, 3)));
    StereoCalibration again = CalibrationFiles.read(List.of(file), 640, 480);
    assertThat(again.left()).isEqualTo(rig.left());
    assertThat(again.leftLens()).isEqualTo(rig.leftLens());
    assertThat(again.right().project(Vec3.UNIT_Z).distanceTo(rig.right().project(Vec3.UNIT_Z)))
        .isLessThan(1e-9);
  }

  @Test
  void aFileFromWindowsReadsTheSame() {
    Path file = folder.resolve("windows.yml");
    String text = INTRINSICS + EXTRINSICS.replace("%YAML:1.0", "");
    OutputFiles.write(file, text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    assertThat(CalibrationFiles.read(List.of(file), 640, 480))
        .isEqualTo(read(INTRINSICS, EXTRINSICS));
  }

  @Test
  void mistakesAreNamed() {
    refuses("has no R", INTRINSICS);
    refuses(
        "1.yml:3: the cameras would be 96.00 m", INTRINSICS, EXTRINSICS.replace("-0.096", "-96"));
    refuses("no rotation", INTRINSICS, EXTRINSICS.replace("0.96,", "0.5,"));
    refuses("other file too", ROS_LEFT);
    refuses("0.000 m apart", ROS_LEFT, ROS_LEFT);
    refuses("\"equidistant\" is not", ROS_LEFT.replace("plumb_bob", "equidistant"), ROS_RIGHT);
    refuses("width is 640, not 800", ROS_LEFT.replace("640", "800"), ROS_RIGHT);
    refuses("is XML", "<?xml version=\"1.0\"?>");
  }

  @Test
  void aReadingHoldsAPairExactly() {
    Camera camera = Camera.aimed(Vec3.UNIT_X, Vec3.ZERO, 7, 5, 1);
    StereoCamera stereo = new StereoCamera("s", StereoCalibration.of(camera, camera.besideBy(1)));
    RandomGenerator random = Seeds.stream(1, "pixels");
    byte[][] pixels = new byte[2][35];
    random.nextBytes(pixels[0]);
    random.nextBytes(pixels[1]);
    StereoPair pair =
        new StereoPair(new GreyImage(7, 5, pixels[0]), new GreyImage(7, 5, pixels[1]));
    double[] values = new double[stereo.size()];
    stereo.pack(pair, values);
    assertThat(stereo.unpack(values)).isEqualTo(pair);
    assertThat(stereo.rgb(values)).hasSize(6).startsWith(pixels[0][0]).endsWith(pixels[1][0]);
  }

  private void refuses(String message, String... texts) {
    assertThatThrownBy(() -> read(texts))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private StereoCalibration read(String... texts) {
    Path[] files = new Path[texts.length];
    for (int i = 0; i < texts.length; i++) {
      files[i] = folder.resolve(i + ".yml");
      OutputFiles.write(files[i], texts[i]);
    }
    return CalibrationFiles.read(List.of(files), 640, 480);
  }
}
