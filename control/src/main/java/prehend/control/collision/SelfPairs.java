package prehend.control.collision;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;

/**
 * Pairs of a robot's own links that are not worth testing, found by trying postures within its
 * limits. Find them once for a model, and give them to each scene's builder. The postures are the
 * same every time: the pairs belong to the model, not to a run.
 *
 * @param alwaysTouching pairs whose shapes overlap by design, in nearly every posture
 * @param neverTouching pairs that stayed clear in every posture tried, which is evidence, not proof
 */
public record SelfPairs(List<NamePair> alwaysTouching, List<NamePair> neverTouching) {
  private static final int POSTURES = 3000;
  private static final double NEARLY_ALWAYS = 0.95;

  /** A pair that comes this near might touch in a posture that was not tried [m]. */
  private static final double NEAR = 0.01;

  /** Links meet mostly where joints are at their limits, so this share of draws lies on each. */
  private static final double AT_LIMIT = 0.15;

  public SelfPairs {
    alwaysTouching = List.copyOf(alwaysTouching);
    neverTouching = List.copyOf(neverTouching);
  }

  public static SelfPairs of(RobotModel model) {
    Proximities near = new Proximities(CollisionScene.builder(model).strict().build());
    Kinematics kinematics = new Kinematics(model);
    RandomGenerator random = Seeds.stream(0, "self pairs");
    Map<NamePair, Integer> touches = new HashMap<>();
    for (int posture = 0; posture < POSTURES; posture++) {
      kinematics.update(model.dofs().stream().mapToDouble(j -> draw(j.limits(), random)).toArray());
      Set<NamePair> touching = new HashSet<>();
      for (int i = near.find(kinematics, NEAR) - 1; i >= 0; i--) {
        NamePair pair = new NamePair(near.first(i), near.second(i));
        touches.merge(pair, near.distance(i) <= 0 && touching.add(pair) ? 1 : 0, Integer::sum);
      }
    }
    List<NamePair> all = shapedPairs(model);
    return new SelfPairs(
        all.stream().filter(p -> touches.getOrDefault(p, 0) >= NEARLY_ALWAYS * POSTURES).toList(),
        all.stream().filter(pair -> !touches.containsKey(pair)).toList());
  }

  /** Both kinds together. */
  public List<NamePair> all() {
    List<NamePair> all = new ArrayList<>(alwaysTouching);
    all.addAll(neverTouching);
    return all;
  }

  private static List<NamePair> shapedPairs(RobotModel model) {
    List<Link> shaped = model.links().stream().filter(link -> !link.solids().isEmpty()).toList();
    List<NamePair> pairs = new ArrayList<>();
    for (int i = 0; i < shaped.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(new NamePair(shaped.get(i).name(), shaped.get(j).name()));
      }
    }
    return pairs;
  }

  private static double draw(Joint.Limits limits, RandomGenerator random) {
    double span = limits.upper() - limits.lower();
    if (Double.isInfinite(span)) {
      return limits.clamp(random.nextDouble(-Math.PI, Math.PI));
    }
    double share = (random.nextDouble() - AT_LIMIT) / (1 - 2 * AT_LIMIT);
    return limits.clamp(limits.lower() + share * span);
  }
}
