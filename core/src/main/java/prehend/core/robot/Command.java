package prehend.core.robot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What each joint should do in the next period. One command is reused for a whole run, and a joint
 * keeps its mode and value until they are set again. All joints start by holding.
 */
public final class Command {
  private final CommandMode[] modes;
  private final double[] values;
  private final List<String> triggered = new ArrayList<>();

  public Command(int dofCount) {
    modes = new CommandMode[dofCount];
    values = new double[dofCount];
    Arrays.fill(modes, CommandMode.HOLD);
  }

  public void set(int dof, CommandMode mode, double value) {
    modes[dof] = mode;
    values[dof] = value;
  }

  /** Sets a group's joints from their entries in a whole joint vector. */
  public void set(JointGroup group, CommandMode mode, double[] jointVector) {
    for (int i = 0; i < group.size(); i++) {
      set(group.dof(i), mode, jointVector[group.dof(i)]);
    }
  }

  /** Becomes a copy of another command for the same robot. */
  public void copyFrom(Command other) {
    System.arraycopy(other.modes, 0, modes, 0, modes.length);
    System.arraycopy(other.values, 0, values, 0, values.length);
    triggered.clear();
    for (int i = 0; i < other.triggered.size(); i++) {
      triggered.add(other.triggered.get(i));
    }
  }

  public void hold(JointGroup group) {
    for (int i = 0; i < group.size(); i++) {
      set(group.dof(i), CommandMode.HOLD, 0);
    }
  }

  public void holdAll() {
    Arrays.fill(modes, CommandMode.HOLD);
    Arrays.fill(values, 0);
  }

  /** Asks a sensor that has no rate of its own, such as a camera, for one reading. */
  public void trigger(Sensor sensor) {
    triggered.add(sensor.name());
  }

  public boolean triggers(Sensor sensor) {
    return triggered.contains(sensor.name());
  }

  /** Forgets the triggers; the control loop calls this after each step. */
  public void clearTriggers() {
    triggered.clear();
  }

  public int dofCount() {
    return modes.length;
  }

  public CommandMode mode(int dof) {
    return modes[dof];
  }

  public double value(int dof) {
    return values[dof];
  }
}
