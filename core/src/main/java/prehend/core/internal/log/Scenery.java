package prehend.core.internal.log;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.model.RobotModel;
import prehend.core.robot.Observation;

/** What there is to see in a run. It goes into the log for viewers; no program gets it back. */
public interface Scenery {
  /** Everything that has a pose. The list never changes. */
  List<Prop> props();

  /** Where each prop is in the world at the time of an observation. */
  List<Pose> poses(Observation observation);

  /** Six values for each contact: its point [m] and its force [N], in the world. */
  double[] contacts();

  /** All that is known of a real robot: its links, where its encoders put them. */
  static Scenery of(RobotModel model) {
    return new LinkScenery(model);
  }

  /**
   * A link or an object.
   *
   * @param colour as 0xRRGGBB
   */
  record Prop(String name, boolean isLink, int colour, List<Solid> solids) {}
}
