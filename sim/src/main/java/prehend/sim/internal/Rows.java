package prehend.sim.internal;

import java.util.Arrays;
import org.ode4j.ode.DJoint;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.internal.joints.DxJoint;

/**
 * Constraints as ode4j states them. Each row asks for j · v + give · force = speed, where v holds
 * the velocities of two bodies, as long as the force stays between its bounds.
 */
final class Rows {
  /** A row's Jacobian has six numbers for each of its two bodies. */
  static final int WIDTH = 12;

  final int capacity;
  final double[] jacobians;

  /** The first body moves; the second is −1 if it does not. */
  final int[] first;

  final int[] second;

  /** The row of the normal force that a friction row's bounds are multiples of, or −1. */
  final int[] normal;

  int count;

  private final double[] speedAndGive;
  private final double[] bounds;
  private final DxJoint.Info1 size = new DxJoint.Info1();

  Rows(int capacity) {
    this.capacity = capacity;
    jacobians = new double[WIDTH * capacity];
    first = new int[capacity];
    second = new int[capacity];
    normal = new int[capacity];
    speedAndGive = new double[2 * capacity];
    bounds = new double[2 * capacity];
  }

  /** Appends a joint's rows, of which there are at most six. */
  void add(DJoint joint, int firstBody, int secondBody, DWorld world, double step) {
    ((DxJoint) joint).getInfo1(size);
    int start = count;
    count += size.m;
    Arrays.fill(jacobians, WIDTH * start, WIDTH * count, 0);
    for (int row = start; row < count; row++) {
      first[row] = firstBody;
      second[row] = secondBody;
      normal[row] = -1;
      speedAndGive[2 * row] = 0;
      speedAndGive[2 * row + 1] = world.getCFM();
      bounds[2 * row] = Double.NEGATIVE_INFINITY;
      bounds[2 * row + 1] = Double.POSITIVE_INFINITY;
    }
    int at = WIDTH * start;
    ((DxJoint) joint)
        .getInfo2(
            1 / step,
            world.getERP(),
            WIDTH,
            jacobians,
            at,
            jacobians,
            at + 6,
            2,
            speedAndGive,
            2 * start,
            bounds,
            2 * start,
            normal,
            start);
    for (int row = start; row < count; row++) {
      normal[row] += normal[row] < 0 ? 0 : start;
    }
  }

  /** Appends a row that is not one of friction. */
  void copy(Rows from, int row) {
    System.arraycopy(from.jacobians, WIDTH * row, jacobians, WIDTH * count, WIDTH);
    System.arraycopy(from.speedAndGive, 2 * row, speedAndGive, 2 * count, 2);
    System.arraycopy(from.bounds, 2 * row, bounds, 2 * count, 2);
    first[count] = from.first[row];
    second[count] = from.second[row];
    normal[count++] = -1;
  }

  double speed(int row) {
    return speedAndGive[2 * row];
  }

  double give(int row) {
    return speedAndGive[2 * row + 1];
  }

  double lower(int row) {
    return bounds[2 * row];
  }

  double upper(int row) {
    return bounds[2 * row + 1];
  }

  /** Adds a multiple of a row's Jacobian to a vector over all bodies. */
  void addTo(double[] vector, int row, double multiple) {
    for (int i = 0; i < 6; i++) {
      vector[6 * first[row] + i] += multiple * jacobians[WIDTH * row + i];
    }
    for (int i = 0; i < 6 && second[row] >= 0; i++) {
      vector[6 * second[row] + i] += multiple * jacobians[WIDTH * row + 6 + i];
    }
  }
}
