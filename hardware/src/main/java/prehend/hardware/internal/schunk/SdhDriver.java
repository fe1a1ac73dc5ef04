package prehend.hardware.internal.schunk;

import java.util.List;
import prehend.core.io.DataNode;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.hardware.Device;
import prehend.hardware.Driver;
import prehend.hardware.Pulse;
import prehend.hardware.Rig;
import prehend.hardware.internal.Entries;

/** Reads a robot file's entry for the joints of a Schunk SDH. */
public final class SdhDriver implements Driver {
  private static final double USUAL_CURRENT = 0.5;

  /** A poll in the text form on RS-232 can take this long [s]. */
  private static final double SLOW_POLL = 0.05;

  @Override
  public String name() {
    return "schunk-sdh";
  }

  @Override
  public Device create(DataNode entry, Rig rig) {
    Address address = Address.read(entry, Sdh.PORT, "group", "joints", "commands", "current");
    JointGroup hand =
        rig.group(entry, "hand", CommandMode.VELOCITY, 1 / Math.max(SdhHand.POLL, rig.period()));
    List<String> names =
        hand.dofs().stream().map(dof -> rig.model().dofs().get(dof).name()).toList();
    boolean listed = entry.find("joints").isPresent();
    if (hand.size() != Sdh.AXES || !(listed || names.containsAll(Sdh.JOINTS))) {
      throw entry.error(
          "this group is no SDH", "List its seven joints under joints:, in the order of the axes");
    }
    String commands = entry.find("commands").map(DataNode::text).orElse("binary");
    if (!commands.matches("(?i)binary|ascii")) {
      throw entry
          .get("commands")
          .error("unknown form \"" + commands + "\"", "Give binary or ascii");
    }
    return new SdhHand(
        new Pulse("SDH hand at " + address.place(), SLOW_POLL),
        new Setup(
            address,
            hand,
            listed ? hand.dofs() : Sdh.JOINTS.stream().map(rig.model()::dofIndex).toList(),
            commands.equalsIgnoreCase("binary"),
            Entries.number(entry, "current", USUAL_CURRENT, 0.01, 1)));
  }

  /**
   * A checked entry. The dofs follow the order of the axes, and the current [A] is each one's
   * limit.
   */
  record Setup(
      Address address, JointGroup hand, List<Integer> dofs, boolean binary, double current) {}
}
