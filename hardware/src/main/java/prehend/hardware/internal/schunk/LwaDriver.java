package prehend.hardware.internal.schunk;

import java.util.List;
import java.util.stream.IntStream;
import prehend.core.io.DataNode;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.hardware.Device;
import prehend.hardware.Driver;
import prehend.hardware.Pulse;
import prehend.hardware.Rig;
import prehend.hardware.internal.Entries;

/** Reads a robot file's entry for a Schunk LWA behind an slcan adapter. */
public final class LwaDriver implements Driver {
  private static final int USUAL_KILOBITS = 500;
  private static final int LONGEST_PERIOD_MILLIS = 255;
  private static final double USUAL_FOLLOWING_ERROR = 0.2;

  @Override
  public String name() {
    return "schunk-lwa";
  }

  @Override
  public Device create(DataNode entry, Rig rig) {
    Address address =
        Address.read(
            entry, 0, "group", "joints", "nodes", "bit-rate", "following-error", "reset-faults");
    JointGroup arm = rig.group(entry, "arm", CommandMode.POSITION, 1 / rig.period());
    double millis = 1e3 * rig.period();
    if (Math.abs(millis - Math.rint(millis)) > 1e-6 || millis > LONGEST_PERIOD_MILLIS) {
      throw entry.error(
          "an LWA cannot run at this rate",
          "Give a rate whose period is whole milliseconds, such as 100 or 40");
    }
    int kilobits = entry.find("bit-rate").map(DataNode::integer).orElse(USUAL_KILOBITS);
    if (!CanBus.BIT_RATES.contains(kilobits)) {
      throw entry
          .get("bit-rate")
          .error("slcan has no such bit rate", "Give one of " + CanBus.BIT_RATES + " [kbit/s]");
    }
    return new LwaArm(
        new Pulse("LWA arm at " + address.place(), rig.period()),
        new Setup(
            address,
            arm,
            nodes(entry, arm.size()),
            kilobits,
            (int) Math.rint(millis),
            rig.watchdog(),
            Entries.number(entry, "following-error", USUAL_FOLLOWING_ERROR, 0.001, 10),
            entry.find("reset-faults").map(DataNode::bool).orElse(false)));
  }

  private static List<Integer> nodes(DataNode entry, int count) {
    List<Integer> nodes =
        entry.find("nodes").isPresent()
            ? entry.items("nodes").stream().map(DataNode::integer).toList()
            : IntStream.range(CanOpen.FIRST_NODE, CanOpen.FIRST_NODE + count).boxed().toList();
    long usable =
        nodes.stream().filter(node -> node >= 1 && node <= CanOpen.NODE_BITS).distinct().count();
    if (nodes.size() != count || usable != count) {
      throw entry.error(
          "the nodes do not fit the arm", "Give " + count + " different ids from 1 to 127");
    }
    return nodes;
  }

  /** A checked entry. The nodes follow the order of the arm's joints. */
  record Setup(
      Address address,
      JointGroup arm,
      List<Integer> nodes,
      int kilobits,
      int periodMillis,
      double watchdog,
      double followingError,
      boolean resetsFaults) {}
}
