package prehend.control;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;

/** Small random robots and postures for tests. */
public final class Chains {
  private Chains() {}

  /** Sliding joints on skew axes: every position is linear in the joint vector. */
  public static RobotModel linear(int joints, RandomGenerator random) {
    List<Link> links = new ArrayList<>(List.of(new Link("0", Inertia.NONE, List::of)));
    List<Joint> all = new ArrayList<>();
    for (int i = 1; i <= joints; i++) {
      Pose origin = new Pose(vector(random), Rotation.fromVector(vector(random)));
      links.add(new Link("" + i, Inertia.NONE, List::of));
      all.add(
          new Joint(
              "j" + i,
              Joint.Type.PRISMATIC,
              "" + (i - 1),
              "" + i,
              origin,
              vector(random),
              Joint.Limits.NONE,
              null));
    }
    return new RobotModel("linear", links, all);
  }

  public static Vec3 vector(RandomGenerator random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  /** A joint vector anywhere within the limits. */
  public static double[] posture(RobotModel model, RandomGenerator random) {
    return model.dofs().stream()
        .mapToDouble(
            j ->
                random.nextDouble(
                    Math.max(-3, j.limits().lower()), Math.min(3, j.limits().upper())))
        .toArray();
  }
}
