package prehend.hardware.internal.ur;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.JointGroup;

/**
 * Converts between a wrist sensor's raw wrench and the controller's, which is free of the payload's
 * weight and given along the base's axes. Both are about the flange, where the tool link starts.
 */
final class Flange {
  private final Kinematics kinematics;
  private final int base;
  private final int tool;
  private final double[] weight = new double[6];
  private final double[] world = new double[3];

  /** The tool is the link that is bolted to the flange. */
  Flange(RobotModel model, JointGroup arm, String tool) {
    kinematics = new Kinematics(model);
    base = model.linkIndex(model.dofs().get(arm.dof(0)).parent());
    this.tool = model.linkIndex(tool);
  }

  /** Overwrites {@code raw} with what a sensor reads at a whole joint vector. */
  void toSensor(double[] posture, double[] reported, double[] raw) {
    weigh(posture);
    turn(base, reported, tool, raw);
    for (int i = 0; i < 6; i++) {
      raw[i] += weight[i];
    }
  }

  /** Overwrites {@code reported} with what the controller makes of a raw reading. */
  void toController(double[] posture, double[] raw, double[] reported) {
    weigh(posture);
    for (int i = 0; i < 6; i++) {
      weight[i] = raw[i] - weight[i];
    }
    turn(tool, weight, base, reported);
  }

  Pose baseFromFlange(double[] posture) {
    kinematics.update(posture);
    return kinematics.pose(base).inverse().times(kinematics.pose(tool));
  }

  /** The mass of all that the flange carries, at its centre in the flange's frame. */
  Inertia payload() {
    RobotModel model = kinematics.model();
    double mass = 0;
    Vec3 moment = Vec3.ZERO;
    for (int link = tool;
        link < model.links().size() && (link == tool || model.parent(link) >= tool);
        link++) {
      Inertia part = model.links().get(link).inertia();
      Pose flangeFromLink = kinematics.pose(tool).inverse().times(kinematics.pose(link));
      mass += part.mass();
      moment =
          moment.plus(
              flangeFromLink.transform(part.linkFromCentre().position()).times(part.mass()));
    }
    return new Inertia(
        mass, Pose.at(mass > 0 ? moment.times(1 / mass) : Vec3.ZERO), 0, 0, 0, 0, 0, 0);
  }

  private void weigh(double[] posture) {
    kinematics.update(posture);
    kinematics.carriedWeight(tool, weight);
  }

  private void turn(int fromLink, double[] wrench, int toLink, double[] turned) {
    Transform from = kinematics.worldFromLink(fromLink);
    Transform to = kinematics.worldFromLink(toLink);
    for (int part = 0; part < 6; part += 3) {
      for (int row = 0; row < 3; row++) {
        world[row] = from.rotated(row, wrench[part], wrench[part + 1], wrench[part + 2]);
      }
      for (int row = 0; row < 3; row++) {
        turned[part + row] = to.rotatedBack(row, world[0], world[1], world[2]);
      }
    }
  }
}
