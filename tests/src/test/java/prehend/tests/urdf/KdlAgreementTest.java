package prehend.tests.urdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputFiles;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.urdf.Urdf;
import prehend.tests.Outside;

class KdlAgreementTest {
  private static final double TOLERANCE = 1e-9;

  @Test
  void posesJacobiansAndGravityTorquesOfEveryPublicRobotAgreeWithKdl() throws IOException {
    String script = InputFiles.readResource(KdlAgreementTest.class, "kdl_reference.py");
    for (Path file : PublicRobotsTest.files()) {
      RobotModel model = Urdf.read(file, warning -> {});
      String answer = Outside.python("PyKDL", script, file.toString());
      List<Sample> samples = new ObjectMapper().readValue(answer, new TypeReference<>() {});
      assertThat(samples).hasSize(10).allSatisfy(sample -> compare(model, sample));
    }
  }

  private static void compare(RobotModel model, Sample sample) {
    assertThat(sample.q()).hasSize(model.dofCount());
    assertThat(sample.links()).hasSameSizeAs(model.links());
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(jointVector(model, sample.q()));
    double[] torques = new double[model.dofCount()];
    kinematics.gravityTorques(torques);
    assertThat(torques).containsExactly(jointVector(model, sample.gravity()), within(TOLERANCE));
    sample.links().forEach((link, expected) -> compare(kinematics, link, expected));
  }

  private static void compare(Kinematics kinematics, String name, Frame expected) {
    RobotModel model = kinematics.model();
    int link = model.linkIndex(name);
    double[] pose = new double[12];
    kinematics.pose(link).position().copyTo(pose, 0);
    kinematics.pose(link).orientation().copyMatrixTo(pose, 3);
    assertThat(pose).as(name).containsExactly(values(expected.pose()), within(TOLERANCE));
    DMatrixRMaj jacobian = new DMatrixRMaj();
    kinematics.jacobian(link, Vec3.ZERO, jacobian);
    expected
        .jacobian()
        .forEach(
            (joint, column) ->
                assertThat(column(jacobian, model.dofIndex(joint)))
                    .as("%s by %s", name, joint)
                    .containsExactly(values(column), within(TOLERANCE)));
  }

  private static double[] column(DMatrixRMaj matrix, int column) {
    return IntStream.range(0, 6).mapToDouble(row -> matrix.get(row, column)).toArray();
  }

  private static double[] values(List<Double> list) {
    return list.stream().mapToDouble(value -> value).toArray();
  }

  private static double[] jointVector(RobotModel model, Map<String, Double> byName) {
    double[] vector = new double[model.dofCount()];
    byName.forEach((joint, value) -> vector[model.dofIndex(joint)] = value);
    return vector;
  }

  record Sample(Map<String, Double> q, Map<String, Double> gravity, Map<String, Frame> links) {}

  record Frame(List<Double> pose, Map<String, List<Double>> jacobian) {}
}
