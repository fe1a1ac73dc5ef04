package prehend.worlds.internal;

import java.util.List;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.sim.Body;
import prehend.worlds.ScenePredicate;

/** What a pick and place is judged by. */
public final class BuiltInPredicates {
  private BuiltInPredicates() {}

  /** The second object bears more than half the weight of the first. */
  public static final class On implements ScenePredicate {
    @Override
    public String name() {
      return "on";
    }

    @Override
    public int arity() {
      return 2;
    }

    @Override
    public boolean holds(List<Body> objects) {
      Body upper = objects.get(0);
      double borne =
          upper.contacts().stream()
              .filter(contact -> contact.first().equals(objects.get(1)))
              .mapToDouble(contact -> contact.force().z())
              .sum();
      return upper.kind() == Body.Kind.OBJECT && borne > upper.mass() * Kinematics.GRAVITY / 2;
    }
  }

  /** An object's z axis is within 10° of the world's. */
  public static final class Upright implements ScenePredicate {
    private static final double LEAST_COSINE = Math.cos(Math.toRadians(10));

    @Override
    public String name() {
      return "upright";
    }

    @Override
    public int arity() {
      return 1;
    }

    @Override
    public boolean holds(List<Body> objects) {
      return objects.get(0).pose().orientation().rotate(Vec3.UNIT_Z).z() > LEAST_COSINE;
    }
  }

  /** The robot touches an object. */
  public static final class Held implements ScenePredicate {
    @Override
    public String name() {
      return "held";
    }

    @Override
    public int arity() {
      return 1;
    }

    @Override
    public boolean holds(List<Body> objects) {
      return Bodies.touchesRobot(objects.get(0));
    }
  }
}
