package prehend.core.internal.log;

import java.util.List;
import java.util.stream.IntStream;
import prehend.core.geometry.Pose;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.Observation;

/** A robot's links alone. */
final class LinkScenery implements Scenery {
  private static final int GREY = 0xB0B0B0;

  private final Kinematics kinematics;

  LinkScenery(RobotModel model) {
    kinematics = new Kinematics(model);
  }

  @Override
  public List<Prop> props() {
    return kinematics.model().links().stream()
        .map(link -> new Prop(link.name(), true, GREY, Descriptions.LinkData.of(link).solids()))
        .toList();
  }

  @Override
  public List<Pose> poses(Observation observation) {
    kinematics.update(observation.positions());
    return IntStream.range(0, kinematics.model().links().size())
        .mapToObj(kinematics::pose)
        .toList();
  }

  @Override
  public double[] contacts() {
    return new double[0];
  }
}
