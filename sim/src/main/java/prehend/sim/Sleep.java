package prehend.sim;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Puts an island of objects to sleep once all of it rests and nothing that moves touches it. */
final class Sleep {
  private static final double RESTING_TIME = 0.15;

  private final Set<Rigid> objects = new LinkedHashSet<>();
  private final List<Collisions.Pair> pairs;
  private final List<Coupling> couplings;

  Sleep(List<Body> bodies, List<Collisions.Pair> pairs, List<Coupling> couplings) {
    bodies.forEach(body -> objects.add(body.rigid));
    this.pairs = pairs;
    this.couplings = couplings;
  }

  void update() {
    for (Rigid object : objects) {
      if (object.isAwake() && object.rested >= RESTING_TIME) {
        List<Rigid> island = new ArrayList<>(List.of(object));
        if (gather(island)) {
          island.forEach(member -> member.sleep(island));
        }
      }
    }
  }

  /** Grows an island from its first member, and tells whether all of it may sleep. */
  private boolean gather(List<Rigid> island) {
    for (int i = 0; i < island.size(); i++) {
      Rigid member = island.get(i);
      if (!objects.contains(member) || member.rested < RESTING_TIME) {
        return false;
      }
      for (Collisions.Pair pair : pairs) {
        boolean touches = !pair.points.isEmpty() && join(island, member, pair.first, pair.second);
        if (touches && pair.points.get(0).isOnBelt()) {
          return false;
        }
      }
      couplings.forEach(coupling -> join(island, member, coupling.parent, coupling.child));
    }
    return true;
  }

  /** If the member is one of two bodies, the other joins the island. */
  private static boolean join(List<Rigid> island, Rigid member, Rigid first, Rigid second) {
    if (member != first && member != second) {
      return false;
    }
    Rigid other = member == first ? second : first;
    if (other.ode != null && !island.contains(other)) {
      island.add(other);
    }
    return true;
  }
}
