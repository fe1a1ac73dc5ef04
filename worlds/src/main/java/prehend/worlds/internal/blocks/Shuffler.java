package prehend.worlds.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Table;

/** Has an outside hand carry one block to another pile. */
final class Shuffler implements BetweenMoves.Mischief {
  private static final double CARRYING_SPEED = 0.5;
  private static final double CHECK_SECONDS = 0.02;

  /** How high above a pile a block slides off or on, and how wide it passes others [m]. */
  private static final double MARGIN = 0.012;

  /** A distance from the robot's base at which the way round is free of piles and arm [m]. */
  private static final double OUTSIDE = 0.75;

  private static final double HIGHEST_TOP = 0.32;

  private final TrueScene truth;
  private final Simulation simulation;
  private final Objective objective;
  private final RandomGenerator random;

  Shuffler(TrueScene truth, Objective objective, RandomGenerator random) {
    this.truth = truth;
    this.simulation = truth.simulation();
    this.objective = objective;
    this.random = random;
  }

  @Override
  public Optional<Runnable> begin(Arrangement scene) {
    return choose(scene).map(this::carryOut);
  }

  private Runnable carryOut(Carry carry) {
    Body body = truth.body(carry.block.block());
    OutsideHand hand =
        new OutsideHand(body, carry.block.block().width(), carry.route, simulation.time());
    return () -> hand.pull(simulation.time());
  }

  /** Where blocks belong apart, it waits for a way to mix them, since any other move might help. */
  private Optional<Carry> choose(Arrangement scene) {
    List<Placed> tops = scene.piles().stream().map(pile -> pile.get(pile.size() - 1)).toList();
    boolean canSpoil = objective.piles(Placed.blocksOf(tops)).size() > 1;
    List<Carry> carries = new ArrayList<>();
    for (Placed block : tops) {
      for (Placed onto : tops) {
        if (!block.equals(onto) && onto.top() + block.block().height() < HIGHEST_TOP) {
          route(block, onto, scene).ifPresent(way -> carries.add(new Carry(block, onto, way)));
        }
      }
    }
    List<Carry> pool = canSpoil ? carries.stream().filter(this::spoils).toList() : carries;
    return pool.isEmpty() ? Optional.empty() : Optional.of(pool.get(random.nextInt(pool.size())));
  }

  private boolean spoils(Carry carry) {
    return objective.piles(List.of(carry.block.block(), carry.onto.block())).size() > 1;
  }

  /** Away from the robot, round the outside and back in: at the piles' own heights, or over all. */
  private Optional<Route> route(Placed block, Placed onto, Arrangement scene) {
    double half = block.block().height() / 2;
    Vec3 from = block.centre();
    Vec3 to = onto.centre().withZ(onto.top() + half);
    double overAll = scene.blocks().stream().mapToDouble(Placed::top).max().orElse(0) + half;
    return Stream.of(
            round(from, to, Math.max(from.z(), half + Table.RIM_HEIGHT), to.z()),
            round(from, to, overAll, overAll))
        .filter(route -> isFree(route, block, scene))
        .findFirst();
  }

  private static Route round(Vec3 from, Vec3 to, double outHeight, double inHeight) {
    Vec3 lifted = from.withZ(outHeight + MARGIN);
    Vec3 over = to.withZ(inHeight + MARGIN);
    Vec3 between = outside(outside(lifted).interpolate(outside(over), 0.5));
    return new Route(
        List.of(from, lifted, outside(lifted), between, outside(over), over, to), CARRYING_SPEED);
  }

  private static Vec3 outside(Vec3 point) {
    return point.withZ(0).normalized().times(OUTSIDE).withZ(point.z());
  }

  private boolean isFree(Route route, Placed block, Arrangement scene) {
    List<Placed> others = scene.blocks().stream().filter(other -> !other.equals(block)).toList();
    return DoubleStream.iterate(0, time -> time < route.duration(), time -> time + CHECK_SECONDS)
        .mapToObj(time -> new Placed(block.block(), Pose.at(route.at(time))))
        .noneMatch(
            at -> truth.isNearRobot(at) || others.stream().anyMatch(other -> bumps(at, other)));
  }

  private static boolean bumps(Placed block, Placed other) {
    double reach = block.block().shape().boundingRadius() + other.block().shape().boundingRadius();
    return block.offsetFrom(other.centre()) < reach
        && block.bottom() < other.top() - MARGIN / 4
        && other.bottom() < block.top();
  }

  private record Carry(Placed block, Placed onto, Route route) {}
}
