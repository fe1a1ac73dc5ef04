package prehend.sim.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ode4j.ode.DBody;
import org.ode4j.ode.DJoint;
import org.ode4j.ode.DWorld;

/**
 * A faster way to the result of ode4j's step. That step treats five of each joint's six rows, which
 * never meet a bound, as unknowns of a dense problem; here they are eliminated along the robot's
 * tree first. Where this gives up it changes nothing, and ode4j's own step can follow.
 */
public final class SparseStep {
  /** A hinge or a slider has this many rows before that of its motor. */
  private static final int RIGID_ROWS = 5;

  private static final int MOST_ROWS_OF_JOINT = 6;

  private final DWorld world;
  private final double step;
  private final List<DBody> bodies;
  private final List<DJoint> treeJoints;
  private final TreeMatrix tree;
  private final Momentum momentum;
  private final double[] state;
  private final List<DJoint> joints = new ArrayList<>();
  private final Rows jointRows = new Rows(MOST_ROWS_OF_JOINT);
  private int[] starts = {};
  private Rows rows = new Rows(0);
  private Impulses impulses;

  /**
   * Each tree joint has a motor and holds its first body to the world or to an earlier body. The
   * bodies' user data is overwritten.
   */
  public SparseStep(DWorld world, double step, List<DBody> bodies, List<DJoint> treeJoints) {
    this.world = world;
    this.step = step;
    this.bodies = List.copyOf(bodies);
    this.treeJoints = List.copyOf(treeJoints);
    int[] parents = new int[bodies.size()];
    for (int i = 0; i < parents.length; i++) {
      bodies.get(i).setData(i);
      parents[i] = -1;
    }
    treeJoints.forEach(joint -> parents[index(joint.getBody(0))] = index(joint.getBody(1)));
    tree = new TreeMatrix(parents);
    momentum = new Momentum(step);
    state = new double[6 * parents.length];
    impulses = new Impulses(tree, parents.length, rows, step);
  }

  /** Adds a coupling or a contact between bodies that are awake, for the next step only. */
  public void include(DJoint joint) {
    joints.add(joint);
  }

  /** Takes a step and fills in the included joints' {@code f1}, or else returns false. */
  public boolean tryStep() {
    boolean solved = bodies.size() <= TreeMatrix.MOST_BODIES && solve();
    joints.clear();
    return solved;
  }

  private boolean solve() {
    makeRoom();
    long awake = 0;
    for (int i = 0; i < bodies.size(); i++) {
      if (bodies.get(i).isEnabled()) {
        awake |= 1L << i;
        momentum.begin(bodies.get(i), i, tree, state);
      }
    }
    rows.count = 0;
    treeJoints.forEach(this::fold);
    for (int i = 0; i < joints.size(); i++) {
      starts[i] = rows.count;
      add(joints.get(i), rows);
    }
    starts[joints.size()] = rows.count;
    tree.factor(awake);
    tree.forward(awake, state);
    if (!impulses.solve(state)) {
      return false;
    }
    tree.backward(awake, state);
    if (!Double.isFinite(TreeMatrix.dot(awake, state, state))) {
      return false;
    }
    for (long left = awake; left != 0; left &= left - 1) {
      int i = Long.numberOfTrailingZeros(left);
      momentum.end(bodies.get(i), i, state);
    }
    reportForces();
    return true;
  }

  private void makeRoom() {
    int needed = treeJoints.size() + MOST_ROWS_OF_JOINT * (joints.size() + 1);
    if (needed > rows.capacity) {
      rows = new Rows(needed * 3 / 2);
      starts = Arrays.copyOf(starts, rows.capacity);
      impulses = new Impulses(tree, bodies.size(), rows, step);
    }
  }

  /** A row without bounds is a stiff damper, which adds to the mass; the motor's row is kept. */
  private void fold(DJoint joint) {
    jointRows.count = 0;
    add(joint, jointRows);
    for (int row = 0; row < RIGID_ROWS; row++) {
      double weight = step / jointRows.give(row);
      tree.addSpring(jointRows.first[row], weight, jointRows.jacobians, Rows.WIDTH * row);
      jointRows.addTo(state, row, weight * jointRows.speed(row));
    }
    rows.copy(jointRows, RIGID_ROWS);
  }

  private void add(DJoint joint, Rows to) {
    to.add(joint, index(joint.getBody(0)), index(joint.getBody(1)), world, step);
  }

  private void reportForces() {
    for (int i = 0; i < joints.size(); i++) {
      DJoint.DJointFeedback feedback = joints.get(i).getFeedback();
      feedback.f1.setZero();
      for (int row = starts[i]; row < starts[i + 1]; row++) {
        double force = impulses.of(row) / step;
        int at = Rows.WIDTH * row;
        double[] j = rows.jacobians;
        feedback.f1.add(force * j[at], force * j[at + 1], force * j[at + 2]);
      }
    }
  }

  private static int index(@Nullable DBody body) {
    return body == null ? -1 : (Integer) body.getData();
  }
}
