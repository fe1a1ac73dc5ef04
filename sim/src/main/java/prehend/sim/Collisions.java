package prehend.sim;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Vec3;
import prehend.sim.internal.Collider;
import prehend.sim.internal.Convex;

/** Finds what touches or will touch within the next step, and wakes what is touched. */
final class Collisions {
  /** Surfaces this near get a contact even at rest, so that resting contacts persist [m]. */
  private static final double MARGIN = 3e-4;

  /** Two bodies that may collide, the second of which can move. */
  static final class Pair {
    final Rigid first;
    final Rigid second;

    /** Kept, with their forces, while the bodies sleep. */
    final List<ContactPoint> points = new ArrayList<>();

    /** How many passive joints hold the two together; they do not collide while one does. */
    int joints;

    private final @Nullable Collider[] colliders;
    private long checkedAt = -1;

    private Pair(Rigid first, Rigid second) {
      this.first = first;
      this.second = second;
      colliders = new Collider[first.parts.size() * second.parts.size()];
    }
  }

  final List<Pair> pairs = new ArrayList<>();
  private final double step;
  private long round;

  Collisions(double step) {
    this.step = step;
  }

  void watch(Rigid first, Rigid second) {
    boolean canMove = first.ode != null || second.ode != null;
    if (canMove && !first.parts.isEmpty() && !second.parts.isEmpty()) {
      pairs.add(second.ode == null ? new Pair(second, first) : new Pair(first, second));
    }
  }

  /** Links whose shapes touch at the start are drawn into each other, as at most real joints. */
  void watchUnlessTouching(Rigid first, Rigid second) {
    Pair trial = new Pair(first, second);
    collide(trial);
    if (trial.points.isEmpty()) {
      watch(first, second);
    }
  }

  void countJoint(Rigid one, Rigid other, int change) {
    for (Pair pair : pairs) {
      if ((pair.first == one && pair.second == other)
          || (pair.first == other && pair.second == one)) {
        pair.joints += change;
      }
    }
  }

  void detect() {
    round++;
    boolean woke = true;
    while (woke) {
      woke = false;
      for (Pair pair : pairs) {
        if (pair.checkedAt != round && (pair.first.isAwake() || pair.second.isAwake())) {
          pair.checkedAt = round;
          collide(pair);
          woke |= wakeIfTouched(pair);
        }
      }
    }
  }

  private static boolean wakeIfTouched(Pair pair) {
    if (pair.points.isEmpty() || !(pair.first.isAsleep() || pair.second.isAsleep())) {
      return false;
    }
    pair.first.wake();
    pair.second.wake();
    return true;
  }

  private void collide(Pair pair) {
    pair.points.clear();
    double reach = MARGIN + step * (pair.first.topSpeed + pair.second.topSpeed);
    if (pair.joints > 0 || !pair.first.bounds.isWithin(reach, pair.second.bounds)) {
      return;
    }
    int slot = 0;
    for (Rigid.Part first : pair.first.parts) {
      for (Rigid.Part second : pair.second.parts) {
        if (first.convex().bounds().isWithin(reach, second.convex().bounds())) {
          collide(pair, slot, first, second);
        }
        slot++;
      }
    }
  }

  private void collide(Pair pair, int slot, Rigid.Part first, Rigid.Part second) {
    Collider collider = pair.colliders[slot];
    if (collider == null) {
      collider = new Collider(first.convex(), second.convex());
      pair.colliders[slot] = collider;
    }
    Convex smaller =
        first.convex().reach() < second.convex().reach() ? first.convex() : second.convex();
    Vec3 centre = smaller.centre();
    double closing =
        pair.first.velocityAt(centre).distanceTo(pair.second.velocityAt(centre))
            + pair.first.spin.distanceTo(pair.second.spin) * smaller.reach();
    for (Collider.Point point : collider.collide(MARGIN + step * closing)) {
      pair.points.add(new ContactPoint(first.owner(), second.owner(), point, collider.normal()));
    }
  }
}
