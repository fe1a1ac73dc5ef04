package prehend.sim.internal.sensing;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.RayTarget;
import prehend.core.internal.optics.Window;
import prehend.core.sensor.Camera;

/** Shades one matt, textured body, once the depth image says where it shows. */
record Painter(RayTarget target, Texture texture) {
  static final int WHITE = 255;

  /** Overwrites the pixels of a window that bear a label. */
  void paint(Pose pose, Lighting light, DepthImage image, Window window, int label, byte[] pixels) {
    Camera camera = image.camera();
    Transform bodyFromCamera = Transform.of(pose.inverse().times(camera.worldFromCamera()));
    Vec3 lamp = pose.orientation().inverse().rotate(light.towardsLamp()).times(light.lamp());
    double[] normal = new double[3];
    for (int row = window.top(); row < window.bottom(); row++) {
      double down = (row - camera.cy()) / camera.fy();
      for (int column = window.left(); column < window.right(); column++) {
        int pixel = row * camera.width() + column;
        if (image.label(pixel) == label) {
          double right = (column - camera.cx()) / camera.fx();
          double depth = image.depth(pixel);
          double x = bodyFromCamera.x() + depth * bodyFromCamera.rotated(0, right, down, 1);
          double y = bodyFromCamera.y() + depth * bodyFromCamera.rotated(1, right, down, 1);
          double z = bodyFromCamera.z() + depth * bodyFromCamera.rotated(2, right, down, 1);
          target.normalAt(x, y, z, normal);
          double lit = normal[0] * lamp.x() + normal[1] * lamp.y() + normal[2] * lamp.z();
          double grey = texture.albedo(x, y, z) * (light.ambient() + (lit > 0 ? lit : 0));
          pixels[pixel] = (byte) Math.min(WHITE, (int) (WHITE * grey));
        }
      }
    }
  }
}
