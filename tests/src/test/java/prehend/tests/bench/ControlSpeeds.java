package prehend.tests.bench;

import static prehend.tests.bench.HoldingScene.ROBOT;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import prehend.control.aico.MotionPlan;
import prehend.control.aico.MotionPlanner;
import prehend.control.collision.CollisionScene;
import prehend.control.dmp.HandPrimitive;
import prehend.control.dmp.HandRun;
import prehend.control.dmp.HandState;
import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.control.grasp.PosedMotion;
import prehend.control.path.PathPlanner;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;

/** Benchmarks of the module {@code control} that have no peer. */
public final class ControlSpeeds {
  private ControlSpeeds() {}

  /** A hand's movement of 5 s. */
  static List<HandState> movement() {
    List<HandState> states = new ArrayList<>();
    for (double[] v : Waves.bySample(Waves.of(6, 501, 0, 1))) {
      Vec3 wave = new Vec3(v[0], v[1], v[2]);
      Pose pose = new Pose(wave.times(0.1), Rotation.fromVector(new Vec3(v[3], v[4], v[5])));
      states.add(
          new HandState(pose, new Wrench(wave, wave), new double[] {v[0], v[1], v[2], v[3]}));
    }
    return states;
  }

  /** All that the grab skill plans: grasps, postures, a free path and AICO. */
  @Warmup(iterations = 12, time = 1)
  public static class Reach extends Timed {
    private Tabletop table;
    private Manipulator manipulator;

    @Setup
    public void lay() {
      table = new Tabletop(scale * Tabletop.CANS);
      manipulator = Manipulator.of(ROBOT, new Journal(), 1);
    }

    @Benchmark
    @OperationsPerInvocation(Tabletop.CANS)
    public void run() {
      table.cans.forEach(can -> table.plan(manipulator.grab(can, table.obstacles).get(0)));
    }
  }

  /** The same for putting the first can on each of the others. */
  @Warmup(iterations = 12, time = 1)
  public static class Place extends Timed {
    private Tabletop table;
    private Manipulator manipulator;

    @Setup
    public void grab() {
      table = new Tabletop(scale * Tabletop.CANS);
      manipulator = Manipulator.of(ROBOT, new Journal(), 1);
      ControlLoop loop = new ControlLoop(table.simulation, new Journal(), 60);
      manipulator.grab(table.cans.get(0), table.obstacles).forEach(s -> loop.run(s, List.of()));
    }

    @Benchmark
    @OperationsPerInvocation(Tabletop.CANS - 1)
    public void run() {
      for (Item below : table.cans.subList(1, Tabletop.CANS)) {
        Pose onTop = below.worldFromItem().shifted(new Vec3(0, 0, Tabletop.CAN.length()));
        table.plan(manipulator.place(onTop, table.obstacles).get(0));
      }
    }
  }

  /** AICO alone, for a robot with a shorter cycle. */
  @Warmup(iterations = 8, time = 1)
  public static class Slices extends Timed {
    private PosedMotion reach;

    @Setup
    public void pose() {
      reach = new Tabletop(Tabletop.CANS).reaches().get(0);
    }

    @Benchmark
    public MotionPlan run() {
      return MotionPlanner.plan(
          reach.tasks(), reach.duration(), reach.period() / scale, reach.seed());
    }
  }

  /** Equation 8 along a reach, with collisions and limits evaluated in every cycle. */
  public static class ControlStep extends Timed {
    private MotionPlan plan;
    private double[] state;
    private int slice;

    @Setup
    public void plan() {
      plan = new Tabletop(scale * Tabletop.CANS).reaches().get(0).plan();
    }

    @Benchmark
    public double[] run() {
      state = slice == 0 ? plan.state(0) : state;
      plan.stepInto(slice + 1, state);
      slice = (slice + 1) % plan.slices();
      return state;
    }
  }

  /** Position, orientation, wrench and fingers together, at 1 kHz. */
  public static class DmpStep extends Timed {
    private HandPrimitive primitive;
    private HandState start;
    private HandRun run;

    @Setup
    public void fit() {
      List<HandState> movement = movement();
      primitive = HandPrimitive.fit(List.of(movement), 5, 30 * scale);
      start = movement.get(0);
      run = primitive.enter(start, 0);
    }

    @Benchmark
    public HandRun run() {
      run = run.progress() < 1 ? run : primitive.enter(start, 0);
      run.step(0.001);
      return run;
    }
  }

  /** Arms of seven joints, each on the flange of the last. */
  public static class LongChain extends Timed {
    private final DMatrixRMaj jacobian = new DMatrixRMaj();
    private Kinematics kinematics;
    private double[][] postures;
    private int next;

    @Setup
    public void build() {
      RobotModel arm = BuiltInRobots.lwa();
      RobotModel chain = arm.prefixed("0");
      for (int i = 1; i < scale; i++) {
        chain = chain.attach((i - 1) + "flange", Pose.IDENTITY, arm.prefixed("" + i));
      }
      kinematics = new Kinematics(chain);
      postures = Waves.bySample(Waves.of(chain.dofCount(), 100, 1, 1));
    }

    @Benchmark
    public DMatrixRMaj run() {
      next = (next + 1) % postures.length;
      kinematics.update(postures[next]);
      kinematics.jacobian(kinematics.model().links().size() - 1, Vec3.ZERO, jacobian);
      return jacobian;
    }
  }

  /** First paths past six posts, which more and more boxes make up. */
  public static class Posts extends Timed {
    private static final int PROBLEMS = 50;

    private PathPlanner planner;
    private List<double[]> ends;

    @Setup
    public void build() {
      RobotModel arm = BuiltInRobots.lwa();
      CollisionScene.Builder scene = CollisionScene.builder(arm);
      int pieces = 2 * scale;
      Shape box = new Shape.Box(0.06, 0.06, 1.2 / pieces);
      for (int i = 0; i < 6 * pieces; i++) {
        double height = 1.2 * (i % pieces + 0.5) / pieces;
        int post = i / pieces;
        Pose pose = Pose.at(0.5 * Math.cos(post), 0.5 * Math.sin(post), height);
        scene.obstacle("box" + i, new Solid(box, pose));
      }
      planner = new PathPlanner(scene.build(), IntStream.range(0, arm.dofCount()).boxed().toList());
      SplittableRandom random = new SplittableRandom(1);
      ends =
          Stream.generate(() -> random.doubles(arm.dofCount(), -2, 2).toArray())
              .filter(planner::isFree)
              .limit(PROBLEMS + 1)
              .toList();
    }

    @Benchmark
    @OperationsPerInvocation(PROBLEMS)
    public void run(Blackhole sink) {
      SplittableRandom random = new SplittableRandom(2);
      for (int i = 0; i < PROBLEMS; i++) {
        sink.consume(planner.firstPath(ends.get(i), ends.get(i + 1), random).orElseThrow());
      }
    }
  }
}
