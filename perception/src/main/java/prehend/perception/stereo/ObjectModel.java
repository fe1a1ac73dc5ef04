package prehend.perception.stereo;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.optics.RayTarget;
import prehend.core.io.InputException;

/** What an object of a known shape looks like. It is immutable and may be shared. */
public final class ObjectModel {
  private static final int FEWEST_LANDMARKS = 5;

  private final String name;
  private final Shape shape;

  /** The paper's F_O. */
  final List<Landmark> landmarks;

  final List<Spot> spots;

  private ObjectModel(String name, Shape shape, List<Landmark> landmarks, List<Spot> spots) {
    this.name = name;
    this.shape = shape;
    this.landmarks = landmarks;
    this.spots = spots;
  }

  /** Learns from views that show every side which the object may turn to the camera. */
  public static ObjectModel learn(String name, Shape shape, List<ObjectView> views) {
    RayTarget target = new RayTarget(List.of(Solid.of(shape)));
    List<Picture> pictures =
        views.stream().map(view -> Picture.of(view.image(), view.camera(), view.lens())).toList();
    Surf surf = new Surf();
    List<Landmark> landmarks = new ArrayList<>();
    for (Picture picture : pictures) {
      Vec3 eye = picture.camera().eye();
      for (Keypoint keypoint : surf.keypoints(picture)) {
        double depth = target.hit(eye, keypoint.ray());
        if (Double.isFinite(depth)) {
          landmarks.add(new Landmark(keypoint, eye.plus(keypoint.ray().times(depth))));
        }
      }
    }
    if (landmarks.size() < FEWEST_LANDMARKS) {
      throw new InputException(
          "the views of \"" + name + "\" show only " + landmarks.size() + " features on it",
          "Check the object's pose in each view, or give it a bold pattern");
    }
    return new ObjectModel(name, shape, List.copyOf(landmarks), Spots.learn(target, pictures));
  }

  public String name() {
    return name;
  }

  public Shape shape() {
    return shape;
  }
}
