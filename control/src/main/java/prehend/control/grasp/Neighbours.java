package prehend.control.grasp;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.NamePair;
import prehend.control.collision.Proximities;
import prehend.control.task.TaskVariables;
import prehend.core.Seeds;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/**
 * Finds the links that are within the collision margin of each other in most postures, as those of
 * a compact wrist are. No motion could part them, and the attempt would bend every plan.
 */
final class Neighbours {
  private static final int POSTURES = 40;
  private static final double MOSTLY = 0.7;

  private Neighbours() {}

  static List<NamePair> of(RobotModel model) {
    Proximities near = new Proximities(CollisionScene.builder(model).build());
    Kinematics kinematics = new Kinematics(model);
    RandomGenerator random = Seeds.stream(0, "neighbours");
    Map<NamePair, Integer> counts = new LinkedHashMap<>();
    for (int posture = 0; posture < POSTURES; posture++) {
      kinematics.update(
          model.dofs().stream().mapToDouble(dof -> ReadyPosture.draw(dof, random)).toArray());
      Set<NamePair> seen = new HashSet<>();
      for (int i = near.find(kinematics, TaskVariables.COLLISION_MARGIN) - 1; i >= 0; i--) {
        NamePair pair = new NamePair(near.first(i), near.second(i));
        counts.merge(pair, seen.add(pair) ? 1 : 0, Integer::sum);
      }
    }
    counts.values().removeIf(count -> count < MOSTLY * POSTURES);
    return List.copyOf(counts.keySet());
  }
}
