package prehend.hardware.internal.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;
import prehend.core.sensor.GreyImage;
import prehend.core.sensor.Microphones;
import prehend.core.sensor.PoseTracker;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoCamera;
import prehend.core.sensor.StereoPair;

/** Messages as rosbridge writes them, typed out so that driver and emulator cannot share a slip. */
class FormsTest {
  private static final Camera TWO_BY_TWO = Camera.aimed(Vec3.ZERO, Vec3.UNIT_X, 2, 2, 1);
  private static final Pose QUARTER_TURN =
      new Pose(new Vec3(0, 0, 0.1), Rotation.about(Vec3.UNIT_Z, Math.PI / 2));

  private final List<double[]> readings = new ArrayList<>();

  @Test
  void aWrenchIsMovedIntoItsLinkAndOneWithNullIsNone() {
    Form form = new WrenchForm(new Form.Calibration(-1, "", QUARTER_TURN));
    decode(form, "{'wrench':{'force':{'x':2,'y':0,'z':1},'torque':{'x':0,'y':0,'z':0.5}}}");
    decode(form, "{'wrench':{'force':{'x':null,'y':0,'z':1},'torque':{'x':0,'y':0,'z':0}}}");

    assertThat(readings).hasSize(1);
    assertThat(readings.get(0))
        .containsExactly(new double[] {0, -2, -1, 0.2, 0, -0.5}, within(1e-12));
  }

  @Test
  void nullAndBareNanAreNanAndAWrongLengthIsNamed() {
    Form form = new ArrayForm(3, 2);
    decode(form, "{'data':[1.5,null,NaN]}");

    assertThat(readings.get(0)).containsExactly(3, Double.NaN, Double.NaN);
    assertThat(form.encode(readings.get(0), Json.object()).get("data"))
        .hasToString("[3.0,null,null]");
    assertThatThrownBy(() -> decode(form, "{'data':[1]}")).hasMessageContaining("has 1 values");
  }

  @Test
  void objectsArriveOneByOneAndInTheRightFrame() {
    Form form =
        new PoseForm(
            new PoseTracker("t", List.of("a", "b"), 0.01),
            new Form.Calibration(1, "rig", QUARTER_TURN));
    String transform =
        "{'transforms':[{'header':{'frame_id':'%s'},'child_frame_id':'%s','transform':"
            + "{'translation':{'x':1,'y':0,'z':0},'rotation':{'x':0,'y':0,'z':0,'w':1}}}]}";
    decode(form, String.format(Locale.ROOT, transform, "base", "elbow"));
    decode(form, String.format(Locale.ROOT, transform, "/rig", "b"));

    assertThat(readings).hasSize(1);
    assertThat(readings.get(0)[0]).isNaN();
    assertThat(Arrays.copyOfRange(readings.get(0), 7, 14))
        .containsExactly(
            new double[] {0, 1, 0.1, Math.sqrt(0.5), 0, 0, Math.sqrt(0.5)}, within(1e-12));
    assertThatThrownBy(() -> decode(form, String.format(Locale.ROOT, transform, "camera", "a")))
        .hasMessageContaining("in the frame \"camera\"");
  }

  @ParameterizedTest
  @CsvSource({
    "16UC1, 0, 4, E8030000D0070100",
    "16UC1, 1, 6, 03E80000FFFF07D00001FFFF",
    "32FC1, 0, 8, 0000803F0000C07F000000406F12833A"
  })
  void depthComesInEitherUnitAndByteOrder(String encoding, int big, int step, String data) {
    decode(new DepthForm(TWO_BY_TWO), image(encoding, big, step, data, 0));

    assertThat(readings.get(0)).containsExactly(1000, 0, 2000, 1);
  }

  @Test
  void aStereoPairNeedsBothPicturesOfOneTime() {
    StereoCamera camera = new StereoCamera("s", StereoCalibration.of(TWO_BY_TWO, TWO_BY_TWO));
    List<Form> sides = StereoForm.sides(camera);
    decode(sides.get(0), image("mono8", 0, 2, "09090909", 1));
    decode(sides.get(1), image("bgr8", 0, 6, "000000FFFFFF001000400000", 2));
    decode(sides.get(0), image("mono8", 0, 2, "010203F0", 2));

    assertThat(readings).hasSize(1);
    assertThat(camera.unpack(readings.get(0)))
        .isEqualTo(
            new StereoPair(
                new GreyImage(2, 2, new byte[] {1, 2, 3, -16}),
                new GreyImage(2, 2, new byte[] {0, -1, 8, 16})));
    assertThatThrownBy(() -> decode(sides.get(0), image("mono8", 0, 2, "0102", 3)))
        .hasMessageContaining("a whole picture");
  }

  @Test
  void soundIsCutIntoReadingsWhereverMessagesEnd() {
    Form form = new AudioForm(new Microphones("m", List.of(Vec3.ZERO, Vec3.UNIT_X), 2, 30));
    decode(form, "{'data':[1,0,255]}");
    decode(form, "{'data':'" + base64("FF0200008003") + "'}");

    assertThat(readings).hasSize(1);
    assertThat(readings.get(0)).containsExactly(1, 2, -1, -32768);
  }

  private void decode(Form form, String message) {
    JsonNode op =
        Json.parse(("{'op':'publish','msg':" + message + "}").replace('\'', '"')).orElseThrow();
    form.decode(op.get("msg"), values -> readings.add(values.clone()));
  }

  private static String image(String encoding, int big, int step, String hex, int seconds) {
    return String.format(
        Locale.ROOT,
        "{'header':{'stamp':{'secs':%d,'nsecs':0}},'width':2,'height':2,'encoding':'%s','is_bigendian':%d,'step':%d,'data':'%s'}",
        seconds,
        encoding,
        big,
        step,
        base64(hex));
  }

  private static String base64(String hex) {
    return Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex));
  }
}
