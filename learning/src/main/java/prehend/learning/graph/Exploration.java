package prehend.learning.graph;

import java.util.Arrays;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.internal.MinimumJerk;
import prehend.core.internal.Poses;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * Section III-D of Su et al. (2018): the tool stops pressing, then tries to move by ±5 mm along
 * each of its axes and to turn by ±5° about the palm's normal. Its signature has nine parts: how
 * the electrodes at rest differ from those before the task, and how each move changes them.
 */
final class Exploration implements Skill {
  private static final double SHIFT = 0.005;
  private static final double TURN = Math.toRadians(5);

  /** In the tool's frame: a shift, then a rotation vector. The first is the rest. */
  private static final double[][] MOVES = {
    {0, 0, 0, 0, 0, 0},
    {SHIFT, 0, 0, 0, 0, 0},
    {-SHIFT, 0, 0, 0, 0, 0},
    {0, SHIFT, 0, 0, 0, 0},
    {0, -SHIFT, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, TURN},
    {0, 0, 0, 0, 0, -TURN},
    {0, 0, SHIFT, 0, 0, 0},
    {0, 0, -SHIFT, 0, 0, 0}
  };

  static final int PARTS = MOVES.length;
  static final List<String> NAMES =
      List.of("rest", "+x", "−x", "+y", "−y", "+turn", "−turn", "+z", "−z");

  /** Each move's time, the first part of it in which the target moves, and the last that counts. */
  private static final double MOVE_TIME = 0.25;

  private static final double TRAVEL_TIME = 0.1;
  private static final double FEELING_TIME = 0.05;

  private final Performer performer;
  private final int electrodes;
  private final double[] sums;
  private final int[] counts = new int[PARTS];
  private final double[] centre = new double[7];
  private final double[][] moves = new double[PARTS][6];
  private final double[] blend = new double[6];
  private double began;
  private int felt;

  Exploration(Performer performer) {
    this.performer = performer;
    electrodes = performer.rig.electrodes();
    sums = new double[PARTS * electrodes];
  }

  @Override
  public String name() {
    return "explore";
  }

  @Override
  public void start(Observation observation) {
    began = observation.time();
    felt = 0;
    Arrays.fill(sums, 0);
    Arrays.fill(counts, 0);
    Pose tool = performer.worldFromTool(observation);
    tool.copyTo(centre, 0);
    for (int move = 0; move < PARTS; move++) {
      tool.orientation().rotate(Vec3.of(MOVES[move], 0)).copyTo(moves[move], 0);
      tool.orientation().rotate(Vec3.of(MOVES[move], 3)).copyTo(moves[move], 3);
    }
    performer.target.restAt(centre);
    performer.target.setStiffness(Performer.FIRM, Performer.ANGULAR);
    Arrays.fill(performer.target.wrench(), 0);
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    double elapsed = observation.time() - began;
    int move = (int) (elapsed / MOVE_TIME);
    double time = elapsed - move * MOVE_TIME;
    felt = Math.min(move, PARTS);
    if (move > PARTS) {
      return Arrays.stream(signature()).allMatch(Double::isFinite)
          ? Outcome.done("explored")
          : Outcome.failed("the BioTacs give no readings");
    }
    if (move < PARTS && time >= MOVE_TIME - FEELING_TIME) {
      performer.rig.addElectrodes(observation, sums, move * electrodes);
      counts[move]++;
    }
    // One more move leads back to the centre.
    double[] to = moves[move % PARTS];
    double[] from = moves[Math.max(0, move - 1)];
    double share = MinimumJerk.share(time / TRAVEL_TIME);
    for (int i = 0; i < blend.length; i++) {
      blend[i] = from[i] + share * (to[i] - from[i]);
    }
    Poses.move(centre, blend, 1, performer.target.pose());
    return performer.drive(observation, command);
  }

  /** How many parts of the signature are known so far. */
  int partsFelt() {
    return felt;
  }

  /** Of the last run: for each part, the length of the change over all electrodes [counts]. */
  double[] signature() {
    double[] squares = new double[PARTS];
    for (int i = 0; i < sums.length; i++) {
      double reference = i < electrodes ? performer.baseline[i] : sums[i % electrodes] / counts[0];
      squares[i / electrodes] += Math.pow(sums[i] / counts[i / electrodes] - reference, 2);
    }
    return Arrays.stream(squares).map(sum -> Math.rint(Math.sqrt(sum))).toArray();
  }
}
