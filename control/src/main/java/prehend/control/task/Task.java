package prehend.control.task;

import prehend.core.geometry.Vec3;

/**
 * A conditioned task variable: what it should be, how much that matters, and when. Time is the
 * phase of a motion, from 0 to 1. Each method returns a changed copy.
 */
public final class Task {
  private final String name;
  private final TaskVariable variable;
  private double[] target = {};
  private double[] targetVelocity = {};
  private double precision;
  private double velocityPrecision;
  private double tolerance = Double.POSITIVE_INFINITY;
  private double from;
  private double until = 1;

  private Task(String name, TaskVariable variable) {
    this.name = name;
    this.variable = variable;
  }

  /** A task that holds throughout, with targets of 0 and, so far, no precision. */
  public static Task on(String name, TaskVariable variable) {
    return new Task(name, variable);
  }

  /** Sets y, a value for each row; further rows aim at 0. */
  public Task target(double... values) {
    Task task = copy();
    task.target = values.clone();
    return task;
  }

  public Task target(Vec3 value) {
    return target(value.x(), value.y(), value.z());
  }

  /** Sets ẏ, a value for each row; further rows aim at 0. */
  public Task targetVelocity(double... values) {
    Task task = copy();
    task.targetVelocity = values.clone();
    return task;
  }

  /** Sets ϱ, the cost of a squared error: for each second or, {@link #at} an instant, once. */
  public Task precision(double value) {
    Task task = copy();
    task.precision = requireWeight(value);
    return task;
  }

  /** Sets ν, the cost of a squared error in velocity. */
  public Task velocityPrecision(double value) {
    Task task = copy();
    task.velocityPrecision = requireWeight(value);
    return task;
  }

  /** Makes the task a requirement: a solution in which any row errs by more is no solution. */
  public Task within(double error) {
    Task task = copy();
    task.tolerance = requireWeight(error);
    return task;
  }

  /** Limits the task to a part of the motion. */
  public Task during(double fromPhase, double untilPhase) {
    if (!(0 <= fromPhase && fromPhase <= untilPhase && untilPhase <= 1)) {
      throw new IllegalArgumentException(
          "phases must rise from 0 to 1, got " + fromPhase + " and " + untilPhase);
    }
    Task task = copy();
    task.from = fromPhase;
    task.until = untilPhase;
    return task;
  }

  /** Limits the task to one instant; 1 is the end. */
  public Task at(double phase) {
    return during(phase, phase);
  }

  public String name() {
    return name;
  }

  TaskVariable variable() {
    return variable;
  }

  double targetOf(int row) {
    return row < target.length ? target[row] : 0;
  }

  double targetVelocityOf(int row) {
    return row < targetVelocity.length ? targetVelocity[row] : 0;
  }

  double positionWeight() {
    return precision;
  }

  double velocityWeight() {
    return velocityPrecision;
  }

  double tolerance() {
    return tolerance;
  }

  /** How much of the precisions falls on a slice, so that finer slices pose the same problem. */
  double share(int slice, int slices, double tau) {
    if (slice < Math.round(from * slices) || slice > Math.round(until * slices)) {
      return 0;
    }
    return from == until ? 1 : tau;
  }

  private double requireWeight(double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw new IllegalArgumentException(
          "task " + name + " needs a finite value ≥ 0, got " + value);
    }
    return value;
  }

  private Task copy() {
    Task task = new Task(name, variable);
    task.target = target;
    task.targetVelocity = targetVelocity;
    task.precision = precision;
    task.velocityPrecision = velocityPrecision;
    task.tolerance = tolerance;
    task.from = from;
    task.until = until;
    return task;
  }
}
