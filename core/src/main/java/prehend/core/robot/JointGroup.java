package prehend.core.robot;

import java.util.List;
import java.util.Set;

/**
 * Joints that one device drives, such as an arm or a hand.
 *
 * @param dofs their places in the model's joint vector
 * @param modes the modes that the device takes besides holding
 * @param rate how often it takes a command and reports its state [Hz]
 */
public record JointGroup(String name, List<Integer> dofs, Set<CommandMode> modes, double rate) {
  public JointGroup {
    dofs = List.copyOf(dofs);
    modes = Set.copyOf(modes);
  }

  public int size() {
    return dofs.size();
  }

  /** The place of the group's joint {@code index} in the model's joint vector. */
  public int dof(int index) {
    return dofs.get(index);
  }

  public boolean takes(CommandMode mode) {
    return mode == CommandMode.HOLD || modes.contains(mode);
  }

  /**
   * Whether the safety limits on motion apply to it. They do unless its name has "hand", "gripper"
   * or "finger" in it and not "arm", so that no choice of name frees an arm by accident.
   */
  public boolean isArm() {
    return has("arm") || !(has("hand") || has("gripper") || has("finger"));
  }

  /** In any letter case, and without allocating, since drivers ask in every cycle. */
  private boolean has(String word) {
    for (int at = 0; at + word.length() <= name.length(); at++) {
      if (name.regionMatches(true, at, word, 0, word.length())) {
        return true;
      }
    }
    return false;
  }
}
