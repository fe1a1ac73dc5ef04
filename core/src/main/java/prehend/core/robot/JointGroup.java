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

  /** Whether its name has "arm" in it, which subjects it to the safety limits on motion. */
  public boolean isArm() {
    return name.contains("arm");
  }
}
