package prehend.tests.bench;

import static prehend.tests.bench.HoldingScene.ROBOT;
import static prehend.tests.bench.HoldingScene.STEPS_PER_SECOND;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import prehend.core.geometry.Vec3;
import prehend.core.io.OutputFiles;
import prehend.core.model.RobotModel;
import prehend.sim.Body;
import prehend.sim.Drive;

/** A simulated second, against MuJoCo on a scene that is written from ours. */
@Warmup(iterations = 12, time = 1)
public class PhysicsRow extends Timed implements Row {
  /** At the far end of the third swing, where the box is 5 cm from its start. */
  private static final int COMPARED_AFTER = 5 * STEPS_PER_SECOND / 2;

  /** MuJoCo's contacts are softer, and creep [m]. */
  private static final double TOLERANCE = 0.005;

  /** Whether a faint push keeps the stacks from sleeping, as they cannot in MuJoCo. */
  @Param("false")
  boolean awake;

  private HoldingScene scene;

  @Setup
  public void lift() {
    scene = new HoldingScene(scale);
    if (awake) {
      List<Body> blocks = freeObjects(scene);
      Vec3 push = new Vec3(0, 0, 1e-9);
      scene.simulation.onStep(() -> blocks.forEach(block -> block.addTorque(push)));
    }
  }

  @Benchmark
  public void run() {
    scene.swing(STEPS_PER_SECOND);
  }

  @TearDown
  public void requireHeld() {
    scene.requireHeld();
  }

  @Override
  public Heading heading() {
    return new Heading(
        "physics", "A simulated second of the arm swinging a box beside a stack", "MuJoCo", 2);
  }

  @Override
  public Result measure() {
    HoldingScene ours = new HoldingScene(1);
    Path file = Peer.scratch("physics.xml");
    OutputFiles.write(file, Mjcf.of(ours.simulation, PhysicsRow::stiffness));
    List<Body> objects = freeObjects(ours);
    Numbers input = startAndControls(ours).add(COMPARED_AFTER, objects.size());
    ours.swing(COMPARED_AFTER);
    double[] positions = new double[3 * objects.size()];
    for (int i = 0; i < objects.size(); i++) {
      objects.get(i).pose().position().copyTo(positions, 3 * i);
    }
    Peer.Run peer =
        Peer.compiled("physics", "-lmujoco")
            .fastest(input, run -> run.gap(positions) < TOLERANCE, file.toString());
    return new Result(
        Jmh.seconds(PhysicsRow.class, "run"),
        peer.seconds(),
        peer.setting(),
        "positions after 2.5 s within " + Markdown.digits(1000 * peer.gap(positions)) + " mm");
  }

  /** The arm follows the swing, and the fingers' springs keep the stretch that they have. */
  private static Numbers startAndControls(HoldingScene scene) {
    RobotModel model = ROBOT.model();
    List<RobotModel.Drive> joints =
        IntStream.range(0, model.links().size())
            .mapToObj(model::driveOf)
            .filter(drive -> drive.dof() >= 0)
            .toList();
    double[] start = scene.simulation.jointPositions();
    double[] torques = scene.simulation.jointTorques();
    double[][] controls = new double[STEPS_PER_SECOND][];
    for (int step = 0; step < controls.length; step++) {
      double[] ends = new double[start.length];
      for (int dof = 0; dof < ends.length; dof++) {
        double next = scene.target(dof, step + 1);
        double speed = (next - scene.target(dof, step)) * STEPS_PER_SECOND;
        ends[dof] = next + Mjcf.DAMPING_TIME * speed + torques[dof] / stiffness(dof);
      }
      controls[step] = joints.stream().mapToDouble(joint -> joint.position(ends)).toArray();
    }
    return new Numbers()
        .list(joints.stream().mapToDouble(joint -> joint.position(start)).toArray())
        .list(controls);
  }

  private static double stiffness(int dof) {
    return (ROBOT.group("arm").dofs().contains(dof) ? Drive.STIFF : Drive.SDH).stiffness();
  }

  private static List<Body> freeObjects(HoldingScene scene) {
    return scene.simulation.objects().stream().filter(b -> b.kind() == Body.Kind.OBJECT).toList();
  }
}
