package prehend.worlds.internal;

import java.util.function.Predicate;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.sim.Simulation;

/** The largest net force so far of their surroundings on some links. A grip cancels out. */
public final class PeakForce {
  private final Simulation simulation;
  private final Predicate<Body> counts;
  private double peak;

  /** Starts to watch the whole robot. */
  public PeakForce(Simulation simulation) {
    this(simulation, body -> body.kind() == Body.Kind.LINK);
  }

  public PeakForce(Simulation simulation, Predicate<Body> counts) {
    this.simulation = simulation;
    this.counts = counts;
    simulation.onStep(this::watch);
  }

  /** [N] */
  public double value() {
    return peak;
  }

  private void watch() {
    Vec3 sum = Vec3.ZERO;
    for (Contact contact : simulation.contacts()) {
      int sign = (counts.test(contact.second()) ? 1 : 0) - (counts.test(contact.first()) ? 1 : 0);
      sum = sum.plus(contact.force().times(sign));
    }
    peak = Math.max(peak, sum.norm());
  }
}
