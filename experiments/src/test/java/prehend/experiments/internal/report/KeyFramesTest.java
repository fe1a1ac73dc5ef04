package prehend.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.Entry;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.sensor.Camera;
import prehend.experiments.internal.report.KeyFrames.Moment;

class KeyFramesTest {
  @Test
  void theyShowTheEndsAndAnAnomalyAndSpreadOverTheRest() {
    KeyFrames frames = new KeyFrames(1);
    for (int second = 0; second <= 3600; second++) {
      frames.read(new Entry.Moved(second, Map.of(0, Pose.at(second, 0, 0))));
      if (second == 77) {
        frames.read(new Story.Line(second, "anomaly", "dropped", "", ""));
      }
    }
    List<Moment> chosen = frames.choose(3600);

    assertThat(chosen).hasSize(8).extracting(Moment::time).startsWith(0.0, 77.0).endsWith(3600.0);
    assertThat(chosen.get(1).alarming()).isTrue();
    for (int i = 1; i < chosen.size(); i++) {
      assertThat(chosen.get(i).poses().get(0).position().x()).isEqualTo(chosen.get(i).time());
      assertThat(chosen.get(i).time() - chosen.get(i - 1).time()).isLessThan(1000);
    }
  }

  @Test
  void eachObjectIsInThePictureInItsColourAndLitFromAbove() throws IOException {
    List<Solid> ball = List.of(Solid.of(new Shape.Sphere(0.05)));
    List<Prop> props =
        List.of(new Prop("red", false, 0xC00000, ball), new Prop("blue", false, 0x0000C0, ball));
    List<Pose> poses = List.of(Pose.at(3, 1, 0), Pose.at(3.2, 1.5, 0.2));
    Viewpoint viewpoint = new Viewpoint(props, List.of(poses));
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(new Painter(props, viewpoint).paint(poses)));

    Camera camera = viewpoint.camera(viewpoint.towardsEye(), Painter.WIDTH, Painter.HEIGHT);
    Vec3 red = camera.project(poses.get(0).position());
    Vec3 blue = camera.project(poses.get(1).position());
    assertThat(colour(image, red, 0) & 0xFFFF).isZero();
    assertThat(colour(image, blue, 0)).isCloseTo(0xC0, within(0x40));
    assertThat(colour(image, blue, -10)).isGreaterThan(colour(image, blue, 10));
  }

  private static int colour(BufferedImage image, Vec3 at, int lower) {
    return image.getRGB((int) at.x(), (int) at.y() + lower) & 0xFFFFFF;
  }
}
