package prehend.perception.stereo;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import prehend.core.geometry.Pose;
import prehend.core.internal.optics.DepthImage;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoPair;
import prehend.perception.Sighting;

/**
 * Finds known objects in a stereo pair, each at most once. SURF keypoints are matched between the
 * left picture, the right one and the object's views; RANSAC turns the matches into poses; and a
 * pose counts only if the object's whole texture then fits both pictures. One per thread.
 */
public final class StereoRecogniser {
  /** What a good calibration leaves of a position's error [m]. */
  private static final double CALIBRATION_ERROR = 0.002;

  private final StereoCalibration calibration;
  private final List<ObjectModel> objects;
  private final Surf surf = new Surf();

  /** Where the robot is in each halved picture; empty unless a finder draws it. */
  final DepthImage robotInLeft;

  final DepthImage robotInRight;

  public StereoRecogniser(StereoCalibration calibration, List<ObjectModel> objects) {
    this.calibration = calibration;
    this.objects = List.copyOf(objects);
    robotInLeft = new DepthImage(calibration.left().halved());
    robotInRight = new DepthImage(calibration.right().halved());
  }

  /** The objects that a pair shows, in the order in which they were given. */
  public List<Sighting> recognise(StereoPair pair) {
    return search(pair, name -> Optional.empty()).stream()
        .flatMap(candidate -> sighting(candidate).stream())
        .toList();
  }

  /** Looks first where each object is expected, which mostly makes the keypoints needless. */
  List<Candidate> search(StereoPair pair, Function<String, Optional<Pose>> expected) {
    Picture left = Picture.of(pair.left(), calibration.left(), calibration.leftLens());
    Picture right = Picture.of(pair.right(), calibration.right(), calibration.rightLens());
    List<Candidate> candidates =
        objects.stream().map(model -> new Candidate(model, expected.apply(model.name()))).toList();
    new Search(candidates, List.of(new Eye(left, robotInLeft), new Eye(right, robotInRight)))
        .run(
            () ->
                Landmark.triangulate(
                    left.camera(), surf.keypoints(left), right.camera(), surf.keypoints(right)));
    return candidates;
  }

  static Optional<Sighting> sighting(Candidate candidate) {
    return candidate.found.map(
        fit ->
            new Sighting(
                candidate.model.name(),
                fit.pose(),
                Math.hypot(fit.deviation(), CALIBRATION_ERROR)));
  }
}
