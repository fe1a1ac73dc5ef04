package prehend.perception.stereo;

import boofcv.abst.feature.describe.ConfigSurfDescribe;
import boofcv.abst.feature.detdesc.DetectDescribePoint;
import boofcv.abst.feature.detect.interest.ConfigFastHessian;
import boofcv.abst.feature.orientation.ConfigSlidingIntegral;
import boofcv.alg.misc.ImageStatistics;
import boofcv.alg.misc.PixelMath;
import boofcv.factory.feature.detdesc.FactoryDetectDescribe;
import boofcv.struct.feature.TupleDesc_F64;
import boofcv.struct.image.GrayF32;
import java.util.ArrayList;
import java.util.List;

/** BoofCV's SURF, set for objects that are only some 30 pixels wide. One per thread. */
final class Surf {
  /** The least response of a blob, in squared logarithms of brightness. */
  private static final float THRESHOLD = 0.002f;

  private static final int MOST_FEATURES = 1500;

  private final DetectDescribePoint<GrayF32, TupleDesc_F64> surf;
  private final GrayF32 centred = new GrayF32(1, 1);

  Surf() {
    ConfigFastHessian detector = new ConfigFastHessian();
    detector.extract.threshold = THRESHOLD;
    detector.extract.radius = 1;
    detector.maxFeaturesPerScale = MOST_FEATURES;
    detector.initialSize = 3;
    detector.numberScalesPerOctave = 3;
    detector.numberOfOctaves = 1;
    ConfigSurfDescribe.Stability descriptor = new ConfigSurfDescribe.Stability();
    descriptor.widthSubRegion = 3;
    descriptor.overLap = 1;
    ConfigSlidingIntegral orientation = new ConfigSlidingIntegral();
    orientation.radius = 5;
    orientation.sampleWidth = 3;
    surf = FactoryDetectDescribe.surfStable(detector, descriptor, orientation, GrayF32.class);
  }

  List<Keypoint> keypoints(Picture picture) {
    surf.detect(centred(picture.sharp().image()));
    List<Keypoint> keypoints = new ArrayList<>();
    for (int i = 0; i < surf.getNumberOfFeatures(); i++) {
      double[] values = surf.getDescription(i).data;
      float[] descriptor = new float[values.length];
      for (int k = 0; k < values.length; k++) {
        descriptor[k] = (float) values[k];
      }
      keypoints.add(
          Keypoint.of(
              picture.camera(),
              surf.getLocation(i).x,
              surf.getLocation(i).y,
              surf.getOrientation(i),
              descriptor));
    }
    return keypoints;
  }

  /** Takes the mean away, or the integral image would outgrow a float's precision. */
  private GrayF32 centred(GrayF32 image) {
    centred.reshape(image.width, image.height);
    PixelMath.minus(image, ImageStatistics.mean(image), centred);
    return centred;
  }
}
