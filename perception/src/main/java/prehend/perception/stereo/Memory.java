package prehend.perception.stereo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.perception.Sighting;

/** Where objects were last seen or put, until a picture shows that they are not there. */
final class Memory {
  /** An object that cannot be seen may have been nudged by this much [m]. */
  private static final double HIDDEN_UNCERTAINTY = 0.006;

  private final Map<String, Sighting> places = new LinkedHashMap<>();

  void keep(Sighting sighting) {
    places.put(sighting.object(), sighting);
  }

  Optional<Pose> poseOf(String object) {
    return Optional.ofNullable(places.get(object)).map(Sighting::worldFromObject);
  }

  List<Sighting> all() {
    return List.copyOf(places.values());
  }

  /** Takes in what a search made of an object, and returns what is now believed of it. */
  Optional<Sighting> update(Candidate candidate) {
    String name = candidate.model.name();
    Optional<Sighting> believed =
        StereoRecogniser.sighting(candidate)
            .or(() -> candidate.pose.map(pose -> new Sighting(name, pose, HIDDEN_UNCERTAINTY)));
    believed.ifPresentOrElse(this::keep, () -> places.remove(name));
    return believed;
  }
}
