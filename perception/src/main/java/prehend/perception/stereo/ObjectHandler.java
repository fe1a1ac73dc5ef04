package prehend.perception.stereo;

import java.util.List;
import java.util.Optional;
import prehend.core.robot.Observation;
import prehend.core.skill.Skill;
import prehend.perception.Sighting;

/** What a {@link StereoFinder} needs from the arm that moves the objects and blocks the view. */
public interface ObjectHandler {
  /** The object that the hand feels, where the kinematics put it. */
  Optional<Sighting> held(Observation observation);

  /** The object that the hand let go of last, where it did so. */
  Optional<Sighting> released();

  /** Takes the arm out of the view, past the objects. The look goes ahead even if this fails. */
  Skill clearView(List<Sighting> objects);
}
