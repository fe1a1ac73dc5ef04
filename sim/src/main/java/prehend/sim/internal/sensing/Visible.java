package prehend.sim.internal.sensing;

import java.util.List;
import java.util.stream.Stream;
import prehend.core.internal.optics.RayTarget;
import prehend.sim.Body;
import prehend.sim.Simulation;

/** A body that has a shape, as rays meet it. */
record Visible(Body body, RayTarget target) {
  static List<Visible> allOf(Simulation simulation) {
    return Stream.concat(simulation.objects().stream(), simulation.links().stream())
        .filter(body -> !body.solids().isEmpty())
        .map(body -> new Visible(body, new RayTarget(body.solids())))
        .toList();
  }

  /** Moves the target to where the body is now. */
  void follow() {
    target.place(body.pose());
  }
}
