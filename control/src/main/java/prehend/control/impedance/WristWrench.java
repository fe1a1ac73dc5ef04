package prehend.control.impedance;

import java.util.Arrays;
import prehend.core.geometry.Transform;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * What the surroundings exert on a tool: a wrist sensor's reading without its bias and without the
 * weight of the links that it carries. A held object pulls down, and a table pushes up.
 */
public final class WristWrench {
  /** [s] */
  private static final double TARE_TIME = 0.2;

  /** How long a tare waits for the sensor's first reading [s]. */
  private static final double PATIENCE = 2;

  private final ForceTorqueSensor sensor;
  private final Kinematics kinematics;
  private final int mount;
  private final int tool;
  private final double[] bias = new double[6];
  private final double[] local = new double[6];

  /** Moments are about the origin of the link {@code tool}. */
  public WristWrench(RobotDescription robot, String sensor, String tool) {
    RobotModel model = robot.model();
    this.sensor = robot.sensor(sensor, ForceTorqueSensor.class);
    this.tool = model.linkIndex(tool);
    kinematics = new Kinematics(model);
    mount = model.linkIndex(this.sensor.link());
  }

  /** A skill that holds the robot briefly and takes the bias. The tool must touch nothing. */
  public Skill tare() {
    return new Tare();
  }

  /**
   * Overwrites six values with the wrench; with 0 until the sensor's first reading has arrived.
   *
   * @throws RobotFault if a reading is not a number
   */
  public void read(Observation observation, double[] wrench) {
    if (observation.reading(sensor).count() == 0) {
      Arrays.fill(wrench, 0, 6, 0);
      return;
    }
    unload(observation);
    for (int i = 0; i < 6; i++) {
      local[i] -= bias[i];
    }
    Transform frame = kinematics.worldFromLink(mount);
    for (int row = 0; row < 3; row++) {
      wrench[row] = frame.rotated(row, local[0], local[1], local[2]);
      wrench[3 + row] = frame.rotated(row, local[3], local[4], local[5]);
    }
    Transform origin = kinematics.worldFromLink(tool);
    double x = frame.x() - origin.x();
    double y = frame.y() - origin.y();
    double z = frame.z() - origin.z();
    wrench[3] += y * wrench[2] - z * wrench[1];
    wrench[4] += z * wrench[0] - x * wrench[2];
    wrench[5] += x * wrench[1] - y * wrench[0];
  }

  /** Sets {@link #local} to the reading less the carried links' weight, in the sensor's frame. */
  private void unload(Observation observation) {
    kinematics.update(observation.positions());
    kinematics.carriedWeight(mount, local);
    double[] raw = observation.reading(sensor).values();
    for (int row = 0; row < 3; row++) {
      if (!Double.isFinite(raw[row] + raw[3 + row])) {
        throw new RobotFault("force/torque sensor \"" + sensor.name() + "\" reads no number");
      }
      local[row] = raw[row] - local[row];
      local[3 + row] = raw[3 + row] - local[3 + row];
    }
  }

  private final class Tare implements Skill {
    private final double[] sum = new double[6];
    private int count;
    private double start;

    @Override
    public String name() {
      return "tare " + sensor.name();
    }

    @Override
    public void start(Observation observation) {
      Arrays.fill(sum, 0);
      count = 0;
      start = observation.time();
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      command.holdAll();
      double elapsed = observation.time() - start;
      if (observation.reading(sensor).count() == 0) {
        return elapsed < PATIENCE
            ? Outcome.RUNNING
            : Outcome.failed("force/torque sensor \"" + sensor.name() + "\" is silent");
      }
      unload(observation);
      count++;
      for (int i = 0; i < 6; i++) {
        sum[i] += local[i];
        bias[i] = sum[i] / count;
      }
      return elapsed < TARE_TIME ? Outcome.RUNNING : Outcome.done("tared");
    }
  }
}
