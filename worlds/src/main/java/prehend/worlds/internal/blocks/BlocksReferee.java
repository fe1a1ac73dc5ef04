package prehend.worlds.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.worlds.Referee;
import prehend.worlds.Verdict;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Table;

/** Judges the piles by the contacts that bear each block, not by the program's heuristics. */
final class BlocksReferee implements Referee {
  private static final double SETTLING_SECONDS = 1;

  /** The least vertical part of the normal of a contact that counts as a support. */
  private static final double LEVEL = 0.9;

  private final TrueScene truth;
  private final Objective objective;
  private double peakForce;

  BlocksReferee(TrueScene truth, Objective objective) {
    this.truth = truth;
    this.objective = objective;
    truth.simulation().onStep(this::watchForces);
  }

  @Override
  public Verdict judge() {
    truth.simulation().advance(SETTLING_SECONDS);
    Optional<String> flaw =
        truth.placed().stream().flatMap(block -> flaw(block).stream()).findFirst().or(this::mixUp);
    return new Verdict(
        flaw.isEmpty(), flaw.orElse(objective.description()), Map.of("peakForce", peakForce));
  }

  private Optional<String> flaw(Placed placed) {
    Block block = placed.block();
    if (truth.touchesRobot(block)) {
      return Optional.of(block.name() + " touches the robot");
    }
    if (!placed.isUpright()) {
      return Optional.of(block.name() + " is not upright");
    }
    return truth.isAtRest(block) ? Optional.empty() : Optional.of(block.name() + " is not at rest");
  }

  private Optional<String> mixUp() {
    List<List<Block>> piles = restingOn(Table.NAME).stream().map(this::pileOn).toList();
    return objective.isMetBy(truth.blocks(), piles)
        ? Optional.empty()
        : Optional.of("the table shows " + Arrangement.of(truth.placed()));
  }

  /** Ends where no block, or more than one, rests on the last. */
  private List<Block> pileOn(Block base) {
    List<Block> pile = new ArrayList<>();
    for (List<Block> next = List.of(base); next.size() == 1; next = restingOn(next.get(0).name())) {
      pile.add(next.get(0));
    }
    return pile;
  }

  private List<Block> restingOn(String support) {
    return truth.blocks().stream().filter(b -> supports(b).equals(List.of(support))).toList();
  }

  private List<String> supports(Block block) {
    return truth.body(block).contacts().stream()
        .filter(contact -> contact.normal().z() > LEVEL)
        .map(contact -> contact.first().name())
        .distinct()
        .toList();
  }

  /** The force on the link that is pressed hardest, which is a fingertip unless it collides. */
  private void watchForces() {
    for (Body link : truth.simulation().links()) {
      Vec3 force = Vec3.ZERO;
      for (Contact contact : link.contacts()) {
        force = force.plus(contact.force());
      }
      peakForce = Math.max(peakForce, force.norm());
    }
  }
}
