package prehend.perception.stereo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.internal.optics.RayTarget;

/**
 * The search of one pair for all objects, from the cheapest way of finding one to the dearest. An
 * object that is found explains what it hides, so the others then get another try.
 */
final class Search {
  private static final int SPINS = 24;
  private static final int SPINS_TRIED = 5;
  private static final double PROMISING_GLANCE = 0.3;

  /** A landmark this near to an object that was found is one of its own [m]. */
  private static final double EXPLAINED = 0.004;

  /** How much further from the camera a support is tried than what it bears [m]. */
  private static final List<Double> SETBACKS = List.of(0.0, 0.005, -0.005);

  private static final Rotation UPSIDE_DOWN = Rotation.about(Vec3.UNIT_X, Math.PI);

  private final List<Candidate> candidates;
  private final List<Eye> eyes;

  Search(List<Candidate> candidates, List<Eye> eyes) {
    this.candidates = candidates;
    this.eyes = eyes;
  }

  /** The scene's landmarks are asked for only if an object is not where it was expected. */
  void run(Supplier<List<Landmark>> landmarks) {
    repeat(this::isWhereExpected);
    if (missing().isEmpty()) {
      return;
    }
    List<Landmark> unexplained = new ArrayList<>(landmarks.get());
    boolean progress = true;
    while (progress) {
      unexplained.removeIf(this::isExplained);
      missing().forEach(it -> it.suggestions = Consensus.poses(it.model, unexplained));
      progress =
          repeat(it -> isAtAny(it, it.suggestions))
              || SETBACKS.stream().anyMatch(setback -> repeat(it -> bearsAnother(it, setback)));
    }
    // What hides an object is only now known for sure.
    repeat(this::isWhereExpected);
  }

  /** Tries all missing objects until none more is found, and says whether any was. */
  private boolean repeat(Predicate<Candidate> finds) {
    boolean any = false;
    int fruitless = 0;
    for (int i = 0; fruitless < candidates.size(); i = (i + 1) % candidates.size()) {
      Candidate candidate = candidates.get(i);
      boolean found = candidate.found.isEmpty() && finds.test(candidate);
      fruitless = found ? 1 : fruitless + 1;
      any |= found;
    }
    return any;
  }

  private boolean isWhereExpected(Candidate candidate) {
    if (candidate.expected.isEmpty()) {
      return false;
    }
    Pose expected = candidate.expected.get();
    Fit fit = aligner(candidate).confirm(expected);
    candidate.place(expected);
    if (accepts(candidate, fit) || isAtAny(candidate, List.of(expected))) {
      return true;
    }
    if (!fit.isPossible() || isTaken(candidate, expected)) {
      candidate.pose = Optional.empty();
    }
    return false;
  }

  /** Little shows of an object in a pile, but whatever is above z = 0 stands on something. */
  private boolean bearsAnother(Candidate candidate, double setback) {
    double halfHeight = candidate.model.shape().extent(Vec3.UNIT_Z);
    for (Candidate upper : candidates) {
      if (upper.found.isPresent()) {
        Pose above = upper.found.get().pose();
        Vec3 down = above.orientation().inverse().rotate(new Vec3(0, 0, -1));
        double drop = upper.model.shape().extent(down) + halfHeight;
        Vec3 away = above.position().minus(eyes.get(0).picture().camera().eye()).withZ(0);
        Pose below = Pose.at(above.position().plus(away.normalized().times(setback).withZ(-drop)));
        if (below.position().z() > 0 && isSpunAt(candidate, below)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isSpunAt(Candidate candidate, Pose place) {
    if (isTaken(candidate, place)) {
      return false;
    }
    Aligner aligner = aligner(candidate);
    List<Glance> glances = new ArrayList<>();
    for (int step = 0; step < SPINS; step++) {
      Rotation spin = Rotation.about(Vec3.UNIT_Z, 2 * Math.PI * step / SPINS);
      for (Rotation turn : List.of(spin, spin.times(UPSIDE_DOWN))) {
        Pose pose = place.times(new Pose(Vec3.ZERO, turn));
        glances.add(new Glance(pose, aligner.glance(pose)));
      }
    }
    return isAtAny(
        candidate,
        glances.stream()
            .filter(glance -> glance.correlation > PROMISING_GLANCE)
            .sorted(Comparator.comparingDouble(glance -> -glance.correlation))
            .limit(SPINS_TRIED)
            .map(Glance::pose)
            .toList());
  }

  private boolean isAtAny(Candidate candidate, List<Pose> poses) {
    Aligner aligner = aligner(candidate);
    for (Pose pose : poses) {
      if (!isTaken(candidate, pose) && accepts(candidate, aligner.align(pose))) {
        return true;
      }
    }
    return false;
  }

  private boolean accepts(Candidate candidate, Fit fit) {
    if (!fit.isConvincing() || isTaken(candidate, fit.pose())) {
      return false;
    }
    candidate.place(fit.pose());
    candidate.found = Optional.of(fit);
    return true;
  }

  /** Whether an object's middle would lie within another that was found. */
  private boolean isTaken(Candidate candidate, Pose pose) {
    return candidates.stream()
        .filter(other -> other != candidate && other.found.isPresent())
        .anyMatch(other -> other.distanceTo(pose.position()) < 0);
  }

  private boolean isExplained(Landmark landmark) {
    return candidates.stream()
        .anyMatch(it -> it.found.isPresent() && it.distanceTo(landmark.point()) < EXPLAINED);
  }

  private Aligner aligner(Candidate candidate) {
    List<RayTarget> others =
        candidates.stream()
            .filter(other -> other != candidate && other.pose.isPresent())
            .map(other -> other.target)
            .toList();
    return new Aligner(candidate.model, eyes, others);
  }

  private List<Candidate> missing() {
    return candidates.stream().filter(candidate -> candidate.found.isEmpty()).toList();
  }

  private record Glance(Pose pose, double correlation) {}
}
