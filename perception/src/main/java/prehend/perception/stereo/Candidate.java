package prehend.perception.stereo;

import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.optics.RayTarget;

/** What the search of one pair has made of one object so far. */
final class Candidate {
  final ObjectModel model;

  /** At {@link #pose}, if it has one. */
  final RayTarget target;

  /** Where the object was expected. */
  final Optional<Pose> expected;

  /** Where it was found or, as long as nothing speaks against that, where it was expected. */
  Optional<Pose> pose = Optional.empty();

  Optional<Fit> found = Optional.empty();

  /** What the keypoints suggest. */
  List<Pose> suggestions = List.of();

  Candidate(ObjectModel model, Optional<Pose> expected) {
    this.model = model;
    this.expected = expected;
    target = new RayTarget(List.of(Solid.of(model.shape())));
    expected.ifPresent(this::place);
  }

  void place(Pose where) {
    pose = Optional.of(where);
    target.place(where);
  }

  /** How far a point of the world is outside the object, which has a pose [m]. */
  double distanceTo(Vec3 point) {
    Vec3 local = pose.orElseThrow().inverse().transform(point);
    return target.height(local.x(), local.y(), local.z(), new double[3]);
  }
}
