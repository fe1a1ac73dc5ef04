package prehend.worlds.internal.blocks.program;

import java.util.List;
import java.util.Optional;
import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.core.robot.Observation;
import prehend.core.skill.Skill;
import prehend.perception.Sighting;
import prehend.perception.stereo.ObjectHandler;

/** Tells a stereo finder what the arm has done with the blocks, and moves the arm for it. */
public record ArmHandler(Manipulator arm, List<Block> catalogue) implements ObjectHandler {
  @Override
  public Optional<Sighting> held(Observation observation) {
    return arm.held(observation).flatMap(this::sighting);
  }

  @Override
  public Optional<Sighting> released() {
    return arm.released().flatMap(this::sighting);
  }

  @Override
  public Skill clearView(List<Sighting> objects) {
    return arm.withdraw(BlocksProgram.obstacles(Lookout.blocksAmong(objects, catalogue)));
  }

  private Optional<Sighting> sighting(Item item) {
    return Optional.of(new Sighting(item.name(), item.worldFromItem()))
        .filter(it -> catalogue.stream().anyMatch(block -> block.name().equals(it.object())));
  }
}
