package prehend.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.sensor.PoseTracker;

class SceneTest {
  private static final Vec3 NOWHERE = new Vec3(Double.NaN, 0, 0);

  @Test
  void aSensorReplacesItsNamesakeWithItsFactory() {
    PoseTracker tracker = new PoseTracker("eye", List.of("ball"), 30);
    Scene scene =
        ballOverPost()
            .sensor(tracker, (simulation, random) -> values -> Arrays.fill(values, 9))
            .sensor(tracker)
            .build();

    assertThat(new Simulation(scene, 0).observe().reading(tracker).values()[2])
        .isCloseTo(1, within(0.01));
  }

  @Test
  void whatWouldSpoilTheSolverIsRefusedAtOnce() {
    Simulation simulation = new Simulation(ballOverPost().build(), 0);
    Body ball = simulation.object("ball");
    Body post = simulation.object("post");
    Body foreign = new Simulation(ballOverPost().build(), 0).object("post");

    assertThatThrownBy(() -> Coupling.slider(foreign, ball, Vec3.UNIT_Z))
        .hasMessageContaining("of its simulation");
    assertThatThrownBy(() -> Coupling.hinge(post, ball, NOWHERE, Vec3.UNIT_Z))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> post.setSurfaceVelocity(NOWHERE)).isInstanceOf(InputException.class);
  }

  private static Scene.Builder ballOverPost() {
    return Scene.builder()
        .add(SceneObject.fixture("post", new Shape.Sphere(0.1), Pose.IDENTITY))
        .add(SceneObject.free("ball", new Shape.Sphere(0.1), 1, Pose.at(0, 0, 1)));
  }
}
