package prehend.perception.internal;

import java.util.List;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.RayTarget;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** Works out from the joint positions which pixels show the robot itself. */
public final class RobotMask {
  private final Kinematics kinematics;
  private final List<RayTarget> links;

  public RobotMask(RobotModel robot) {
    kinematics = new Kinematics(robot);
    links = robot.links().stream().map(link -> new RayTarget(link.solids())).toList();
  }

  /** Overwrites an image with the robot alone. */
  public void draw(double[] joints, DepthImage image) {
    kinematics.update(joints);
    image.clear();
    for (int link = 0; link < links.size(); link++) {
      links.get(link).place(kinematics.worldFromLink(link));
      links.get(link).draw(image, link);
    }
  }
}
