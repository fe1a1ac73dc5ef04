package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prehend.core.model.RobotModel;
import prehend.core.robot.RobotDescription;
import prehend.core.urdf.Urdf;
import prehend.sim.Scene;
import prehend.sim.Simulation;

class PublicRobotsSimulateTest {
  @Test
  void eachHoldsItsPostureAgainstGravity() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Outside.data("urdf"))) {
      files = all.filter(file -> file.toString().endsWith(".urdf")).sorted().toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      RobotModel model = Urdf.read(file);
      double[] posture = model.dofs().stream().mapToDouble(j -> j.limits().clamp(0.3)).toArray();
      RobotDescription robot = new RobotDescription("robot", model, 0.01, List.of(), List.of());
      Simulation simulation = new Simulation(Scene.builder(robot).posture(posture).build(), 1);
      simulation.advance(1);
      assertThat(simulation.jointPositions()).as("%s", file).containsExactly(posture, within(2e-3));
    }
  }
}
