package prehend.worlds.internal.sorting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.core.model.RobotModel;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.worlds.Verdict;
import prehend.worlds.internal.PeakForce;

/** Watches the true forces on the gripper, for the referees. */
final class Witness {
  /** In this time what was let go has landed [s]. */
  private static final double SETTLING = 0.4;

  private final Simulation simulation;
  private final PeakForce peakForce;

  Witness(Simulation simulation) {
    this.simulation = simulation;
    RobotModel model = simulation.description().model();
    int palm =
        model.linkIndex(simulation.description().sensor("wrist", ForceTorqueSensor.class).link());
    List<Body> gripper =
        IntStream.range(0, model.links().size())
            .filter(link -> model.carries(palm, link))
            .mapToObj(simulation.links()::get)
            .toList();
    peakForce = new PeakForce(simulation, gripper::contains);
  }

  void letSettle() {
    simulation.advance(SETTLING);
  }

  /** A success with its description, unless there is a flaw. */
  Verdict verdict(Optional<String> flaw, String success) {
    return new Verdict(
        flaw.isEmpty(), flaw.orElse(success), Map.of("peakForce", peakForce.value()));
  }
}
