package prehend.worlds.internal.blocks.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Observation;
import prehend.core.skill.Decision;
import prehend.core.skill.Event;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Outline;
import prehend.core.skill.Skill;
import prehend.learning.logic.Action;
import prehend.perception.ObjectFinder;

/** Looks until the scene is still, plans, carries out the plan's first action, and starts over. */
public final class BlocksProgram implements Executive {
  /** How long it keeps looking at a scene that it cannot trust [s]. */
  private static final double PATIENCE = 15;

  /** It gives up after so many failed actions in all. */
  private static final int MOST_FAILURES = 15;

  private final Manipulator arm;
  private final Lookout lookout;
  private final Strategist strategist;
  private final Journal journal;
  private final List<String> failures = new ArrayList<>();
  private Clearing clearing = new Clearing(true);
  private Supplier<List<Item>> fixtures = () -> obstacles(List.of());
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
    journal.follows(strategist.outline());
    journal.count("moves", 0);
  }

  /** Works among other fixtures than the usual table, and leaves piles where it finds them. */
  public BlocksProgram among(Supplier<List<Item>> others) {
    fixtures = others;
    clearing = new Clearing(false);
    return this;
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
      return run(Doing.RETREATING, arm.retreat(obstaclesIn(scene)));
    }
    journal.tell("see", scene.toString());
    scene.blocks().forEach(block -> journal.perceived(block.name(), block.worldFromBlock()));
    if (carrying && scene.held().isEmpty()) {
      journal.count("moves", 1);
    }
    carrying = scene.held().isPresent();
    if (!feelsObject && strategist.aim().isMetBy(scene)) {
      return Decision.finish(
          lookout
              .overlooked()
              .map(Outcome::failed)
              .orElse(Outcome.done(strategist.aim().description())));
    }
    if (failures.size() >= MOST_FAILURES) {
      return giveUp(failures.size() + " attempts have failed" + lastFailure());
    }
    return clearUp(scene).orElseGet(() -> plan(scene));
  }

  /** The next step in making the scene into piles again; none if it is. */
  private Optional<Decision> clearUp(Arrangement scene) {
    if (scene.held().isPresent()) {
      return scene
          .held()
          .filter(clearing::isCarrying)
          .flatMap(held -> clearing.nextPlace(held, scene))
          .map(pose -> act("set down", Table.NAME, arm.place(pose, obstaclesIn(scene))));
    }
    return clearing
        .nextChore(scene)
        .map(
            chore -> {
              Item target = target(chore.block());
              List<Item> others = obstaclesIn(scene);
              return chore.standsUp()
                  ? act("stand up", target.name(), arm.grabToStandUp(target, others))
                  : act("clear away", target.name(), arm.grab(target, others));
            });
  }

  private String lastFailure() {
    return failures.isEmpty() ? "" : " (" + failures.get(failures.size() - 1) + ")";
  }

  /** What may explain that the rules offer nothing. */
  private String hindrance(Arrangement scene) {
    return Placed.blocksOf(scene.blocks()).stream()
        .filter(block -> failures.isEmpty() && !block.isFixed() && !strategist.mayTake(block))
        .findFirst()
        .map(block -> " (" + block.name() + " does not fit the hand)")
        .orElseGet(this::lastFailure);
  }

  private Decision plan(Arrangement scene) {
    List<Action> plan = journal.timed("planMillis", () -> strategist.plan(scene));
    if (plan.isEmpty()) {
      return giveUp("the rules offer no action that leads to the goal" + hindrance(scene));
    }
    journal.tell("plan", plan.stream().map(Action::toString).collect(Collectors.joining(", ")));
    Action action = plan.get(0);
    Motion motion = Symbols.motion(action, scene);
    List<Item> obstacles = obstaclesIn(scene);
    return act(
        action.name(),
        action.arguments().get(0),
        Map.of(Outline.PART, strategist.nameOfRule(scene, action)),
        motion instanceof Motion.Take take
            ? arm.grab(target(take.block()), obstacles)
            : arm.place(((Motion.SetDown) motion).worldFromBlock(), obstacles));
  }

  private Decision act(String action, String target, List<Skill> skills) {
    return act(action, target, Map.of(), skills);
  }

  private Decision act(String action, String target, Map<String, Object> more, List<Skill> skills) {
    Map<String, Object> details = new TreeMap<>(more);
    details.putAll(Map.of("action", action, "target", target));
    journal.event(Event.Type.ACTION, action + "(" + target + ")", details);
    return run(Doing.ACTING, skills);
  }

  private Decision run(Doing next, List<Skill> skills) {
    doing = next;
    return new Decision.Run(skills, List.of());
  }

  private static Decision giveUp(String reason) {
    return Decision.finish(Outcome.failed(reason));
  }

  /** The table, its rim and some blocks, as a planner knows them. */
  public static List<Item> obstacles(List<Placed> blocks) {
    List<Item> items = new ArrayList<>();
    items.add(new Item(Table.NAME, Table.SLAB, Table.WORLD_FROM_SLAB));
    Table.RIM.forEach(bar -> items.add(new Item("rim", bar.shape(), bar.ownerFromShape())));
    blocks.forEach(block -> items.add(item(block)));
    return items;
  }

  private List<Item> obstaclesIn(Arrangement scene) {
    return Stream.concat(fixtures.get().stream(), scene.loose().stream().map(BlocksProgram::item))
        .toList();
  }

  private Item target(Placed block) {
    return item(block).uncertainBy(lookout.uncertaintyOf(block));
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
