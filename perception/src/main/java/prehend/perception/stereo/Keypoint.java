package prehend.perception.stereo;

import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;

/**
 * A SURF interest point.
 *
 * @param ray from the camera through the point, in the world
 * @param worldFromPatch has its z axis along the ray and its x axis along SURF's orientation
 */
@SuppressWarnings("ArrayRecordComponent")
record Keypoint(Vec3 ray, Rotation worldFromPatch, float[] descriptor) {
  static Keypoint of(Camera camera, double column, double row, double angle, float[] descriptor) {
    Vec3 ray = camera.ray(column, row);
    Rotation worldFromCamera = camera.worldFromCamera().orientation();
    Rotation aside = Rotation.between(worldFromCamera.rotate(Vec3.UNIT_Z), ray);
    return new Keypoint(
        ray, aside.times(worldFromCamera).times(Rotation.about(Vec3.UNIT_Z, angle)), descriptor);
  }

  /** The squared distance between two descriptors, or any value past a bound that it exceeds. */
  double unlikeness(Keypoint other, double bound) {
    float sum = 0;
    for (int i = 0; i < descriptor.length && sum <= bound; i += 4) {
      float a = descriptor[i] - other.descriptor[i];
      float b = descriptor[i + 1] - other.descriptor[i + 1];
      float c = descriptor[i + 2] - other.descriptor[i + 2];
      float d = descriptor[i + 3] - other.descriptor[i + 3];
      sum += a * a + b * b + (c * c + d * d);
    }
    return sum;
  }
}
