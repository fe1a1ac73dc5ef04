package prehend.learning.graph;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import prehend.core.geometry.Vec3;

/**
 * One replay of the skills.
 *
 * @param misplacement where the object was, in the frame that the robot aimed for
 * @param succeeded whether the task was truly done
 */
record Rehearsal(Vec3 misplacement, List<ContactState> states, boolean succeeded) {
  Rehearsal {
    states = List.copyOf(states);
  }

  boolean did(int skill) {
    return states.stream().anyMatch(state -> state.skill() == skill);
  }

  /** Whether this replay did one skill straight after another. */
  boolean went(int from, int to) {
    List<Integer> skills =
        Stream.concat(Stream.of(SkillGraph.START), states.stream().map(ContactState::skill))
            .toList();
    return Collections.indexOfSubList(skills, List.of(from, to)) >= 0;
  }
}
