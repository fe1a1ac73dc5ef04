package prehend.perception;

import java.util.List;
import prehend.core.skill.Skill;

/** Says which objects are where. Looking takes time and may move the robot, so it is a skill. */
public interface ObjectFinder {
  /** The skills that take one look, to be run in turn. */
  List<Skill> look();

  /** What the last finished look found, in a fixed order. An unseen object is left out. */
  List<Sighting> sightings();

  /** Objects that are known to be in the scene, but that no look has found yet. */
  default List<String> neverSeen() {
    return List.of();
  }
}
