package prehend.tests.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;

/** The hand's pose and Jacobian at random postures, against KDL. */
public class KinematicsRow extends Timed implements Row {
  private static final int POSTURES = 1000;

  private final double[][] postures = new double[POSTURES][];
  private final DMatrixRMaj jacobian = new DMatrixRMaj();
  private Panda panda;
  private Kinematics kinematics;
  private int hand;

  @Setup
  public void read() {
    panda = new Panda();
    kinematics = new Kinematics(panda.model);
    hand = panda.model.linkIndex("panda_hand");
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(
        postures,
        i ->
            panda.model.dofs().stream()
                .mapToDouble(dof -> random.nextDouble(dof.limits().lower(), dof.limits().upper()))
                .toArray());
  }

  @Benchmark
  @OperationsPerInvocation(POSTURES)
  public void poseAndJacobian(Blackhole sink) {
    for (double[] posture : postures) {
      kinematics.update(posture);
      kinematics.jacobian(hand, Vec3.ZERO, jacobian);
      sink.consume(kinematics.worldFromLink(hand));
      sink.consume(jacobian);
    }
  }

  @Override
  public Heading heading() {
    return new Heading("kinematics", "Pose and Jacobian of the Panda's hand", "KDL", 0.5);
  }

  @Override
  public Result measure() {
    read();
    double[] ours = Arrays.stream(postures).flatMapToDouble(this::answer).toArray();
    Numbers input = panda.chain().add(panda.bodyFromLink(hand)).list(postures);
    Peer.Run peer =
        Peer.compiled("kinematics", "-lorocos-kdl").fastest(input, run -> run.gap(ours) < 1e-12);
    return new Result(
        Jmh.seconds(KinematicsRow.class, "poseAndJacobian"),
        peer.seconds(),
        peer.setting(),
        "every entry at 1,000 postures within " + Markdown.error(peer.gap(ours)));
  }

  private DoubleStream answer(double[] posture) {
    kinematics.update(posture);
    kinematics.jacobian(hand, Vec3.ZERO, jacobian);
    double[] pose = new double[12];
    kinematics.pose(hand).position().copyTo(pose, 0);
    kinematics.pose(hand).orientation().copyMatrixTo(pose, 3);
    return DoubleStream.concat(Arrays.stream(pose), Arrays.stream(jacobian.copy().data));
  }
}
