package prehend.worlds.blocks.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Observation;
import prehend.core.skill.Decision;
import prehend.core.skill.Event;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.learning.logic.Action;
import prehend.perception.ObjectFinder;

/** Looks until the scene is still, plans, carries out the plan's first action, and starts over. */
public final class BlocksProgram implements Executive {
  /** How long it keeps looking at a scene that it cannot trust [s]. */
  private static final double PATIENCE = 15;

  /** It gives up after so many failed actions in all. */
  private static final int MOST_FAILURES = 10;

  private final Manipulator arm;
  private final Lookout lookout;
  private final Strategist strategist;
  private final Journal journal;
  private final List<String> failures = new ArrayList<>();
  private Doing doing = Doing.NOTHING;
  private double lookingSince;
  private boolean mustRetreat;
  private boolean carrying;

  /** The catalogue lists the blocks that the robot knows; the finder says which are there. */
  public BlocksProgram(
      Manipulator arm,
      ObjectFinder finder,
      List<Block> catalogue,
      Strategist strategist,
      Journal journal) {
    this.arm = arm;
    this.lookout = new Lookout(finder, catalogue);
    this.strategist = strategist;
    this.journal = journal;
    journal.count("moves", 0);
  }

  @Override
  public Decision next(Observation observation, Outcome previous) {
    if (doing == Doing.LOOKING) {
      return previous.isDone() ? afterLook(observation) : giveUp(previous.reason());
    }
    if (!previous.isDone()) {
      journal.tell("fail", previous.reason());
      failures.add(previous.reason());
      mustRetreat = doing != Doing.RETREATING;
    }
    lookout.startAfresh();
    lookingSince = observation.time();
    return run(Doing.LOOKING, lookout.look());
  }

  private Decision afterLook(Observation observation) {
    Vec3 fingers = arm.worldFromGrasp(observation).position();
    boolean feelsObject = arm.feelsObject(observation);
    Arrangement scene = Arrangement.of(lookout.blocks(), fingers, feelsObject);
    Optional<String> doubt = lookout.doubtAbout(scene);
    if (doubt.isPresent()) {
      return observation.time() < lookingSince + PATIENCE
          ? run(Doing.LOOKING, lookout.look())
          : giveUp(doubt.get());
    }
    if (mustRetreat) {
      mustRetreat = false;
      return run(Doing.RETREATING, arm.retreat(obstacles(scene.loose())));
    }
    journal.tell("see", scene.toString());
    scene.blocks().forEach(block -> journal.perceived(block.name(), block.worldFromBlock()));
    if (carrying && scene.held().isEmpty()) {
      journal.count("moves", 1);
    }
    carrying = scene.held().isPresent();
    if (!feelsObject && strategist.objective().isMetBy(scene)) {
      return Decision.finish(Outcome.done(strategist.objective().description()));
    }
    return hopeless(scene).map(BlocksProgram::giveUp).orElseGet(() -> plan(scene));
  }

  private Optional<String> hopeless(Arrangement scene) {
    if (failures.size() >= MOST_FAILURES) {
      return Optional.of(failures.size() + " attempts have failed" + lastFailure());
    }
    return scene.fallen().stream().findFirst().map(block -> block.name() + " has fallen over");
  }

  private String lastFailure() {
    return failures.isEmpty() ? "" : " (" + failures.get(failures.size() - 1) + ")";
  }

  private Decision plan(Arrangement scene) {
    List<Action> plan = journal.timed("planMillis", () -> strategist.plan(scene));
    if (plan.isEmpty()) {
      return giveUp("the rules offer no action that leads to the goal" + lastFailure());
    }
    journal.tell("plan", plan.stream().map(Action::toString).collect(Collectors.joining(", ")));
    Action action = plan.get(0);
    Motion motion = Symbols.motion(action, scene);
    journal.event(
        Event.Type.ACTION,
        action.toString(),
        Map.of("action", action.name(), "target", action.arguments().get(0)));
    List<Placed> others = new ArrayList<>(scene.loose());
    if (motion instanceof Motion.Take take) {
      others.remove(take.block());
      return run(Doing.ACTING, arm.grab(item(take.block()), obstacles(others)));
    }
    return run(
        Doing.ACTING, arm.place(((Motion.SetDown) motion).worldFromBlock(), obstacles(others)));
  }

  private Decision run(Doing next, List<Skill> skills) {
    doing = next;
    return new Decision.Run(skills, List.of());
  }

  private static Decision giveUp(String reason) {
    return Decision.finish(Outcome.failed(reason));
  }

  private static List<Item> obstacles(List<Placed> blocks) {
    List<Item> items = new ArrayList<>();
    items.add(new Item(Table.NAME, Table.SLAB, Table.WORLD_FROM_SLAB));
    blocks.forEach(block -> items.add(item(block)));
    return items;
  }

  private static Item item(Placed block) {
    return new Item(block.name(), block.block().shape(), block.worldFromBlock());
  }

  private enum Doing {
    NOTHING,
    LOOKING,
    ACTING,
    RETREATING
  }
}
