package prehend.learning.asm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.control.dmp.HandState;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.skill.Skill;

/**
 * The robot as skill memories see it: one hand that moves in the frame of a tracked object, and the
 * features that it senses. One serves one run.
 */
public interface Embodiment {
  /** The features' names. The part before a dot is the modality that an anomaly reports. */
  List<String> features();

  /** The features' units, for reports, by feature or by modality. */
  default Map<String, String> units() {
    return Map.of();
  }

  /** What must happen before the first skill, such as taring. */
  List<Skill> preparation();

  /**
   * Takes in an observation; the same one may come twice.
   *
   * @return why the senses cannot be trusted, if they cannot
   */
  Optional<String> sense(Observation observation);

  /** A view of the features' values at the last {@link #sense}. */
  double[] values();

  /** The measured pose and wrench at the last {@link #sense}, and the fingers' command. */
  HandState measured();

  /** What the hand was last sent to; before that, where it is. */
  HandState target();

  /** Writes this cycle's command, which takes the hand to a state. */
  void drive(HandState target, Observation observation, Command command);

  /** Hears where a skill means to take the tool, in the frame of the task. */
  default void foresee(List<Vec3> path) {}
}
