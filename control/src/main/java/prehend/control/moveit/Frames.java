package prehend.control.moveit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prehend.core.geometry.Pose;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** The frames that a scene's messages may name, each placed in the robot's root link. */
final class Frames {
  private final Pose rootFromWorld;
  private final Map<String, Pose> rootFromFrame = new LinkedHashMap<>();

  Frames(RobotModel model, Srdf srdf, double[] q, Pose worldFromRoot, List<DataNode> fixed) {
    rootFromWorld = worldFromRoot.inverse();
    rootFromFrame.put("world", rootFromWorld);
    srdf.worldFrames().forEach(name -> rootFromFrame.put(plain(name), rootFromWorld));
    for (DataNode stamped : fixed) {
      // MoveIt names the frame in the header and the world as the child; tf does the opposite.
      Pose pose = rootFromWorld.times(RosMessages.pose(stamped.get("transform")));
      RosMessages.frame(stamped).ifPresent(id -> rootFromFrame.putIfAbsent(plain(id.text()), pose));
      stamped
          .find("child_frame_id")
          .ifPresent(id -> rootFromFrame.putIfAbsent(plain(id.text()), pose));
    }
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(q);
    for (int link = 0; link < model.links().size(); link++) {
      rootFromFrame.put(model.links().get(link).name(), kinematics.pose(link));
    }
  }

  /** The frame of a message's header; the world if it names none. */
  Pose rootFromHeader(DataNode stamped) {
    return RosMessages.frame(stamped).map(this::rootFrom).orElse(rootFromWorld);
  }

  Pose rootFrom(DataNode id) {
    Pose pose = rootFromFrame.get(plain(id.text()));
    if (pose == null) {
      throw id.error(
          "unknown frame \"" + id.text() + "\"", Names.suggest(id.text(), rootFromFrame.keySet()));
    }
    return pose;
  }

  /** Old ROS wrote a slash before a frame's name. */
  private static String plain(String name) {
    return name.startsWith("/") ? name.substring(1) : name;
  }
}
