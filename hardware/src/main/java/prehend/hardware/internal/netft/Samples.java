package prehend.hardware.internal.netft;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import prehend.core.robot.RobotFault;

/** Sums a stream's records between two readings, so that a fast stream cannot alias. */
final class Samples {
  private static final int LATCHED_THRESHOLD = 0x80010000;
  private static final int SATURATED = 0x00020000;

  // Places in a record.
  private static final int SAMPLE_NUMBER = 4;
  private static final int STATUS = 8;
  private static final int COUNTS = 12;

  private final double[] sum = new double[6];
  private boolean begun;
  private int count;
  private int sequence;
  private int sampleNumber;

  /** Adds the whole records of a packet, and says whether any was news. */
  synchronized boolean add(ByteBuffer packet, int length) {
    int before = count;
    for (int at = 0; at + Rdt.RECORD <= length; at += Rdt.RECORD) {
      addRecord(packet, at);
    }
    return count > before;
  }

  synchronized boolean haveBegun() {
    return begun;
  }

  /** Overwrites six values with the mean counts since the last call; false if there were none. */
  synchronized boolean takeMean(double[] mean) {
    if (count == 0) {
      return false;
    }
    for (int axis = 0; axis < sum.length; axis++) {
      mean[axis] = sum[axis] / count;
    }
    Arrays.fill(sum, 0);
    count = 0;
    return true;
  }

  private void addRecord(ByteBuffer packet, int at) {
    int number = packet.getInt(at);
    int status = packet.getInt(at + STATUS);
    // A repeated start numbers the records from 1 again.
    boolean late = number - sequence < 1 && number != 1;
    if (late || (begun && packet.getInt(at + SAMPLE_NUMBER) == sampleNumber)) {
      return;
    }
    if (status != 0 && status != LATCHED_THRESHOLD) {
      String cause = (status & SATURATED) != 0 ? "it is saturated" : "it reports a fault";
      throw new RobotFault(String.format(Locale.ROOT, "%s (status %08X)", cause, status));
    }
    sequence = number;
    sampleNumber = packet.getInt(at + SAMPLE_NUMBER);
    for (int axis = 0; axis < sum.length; axis++) {
      sum[axis] += packet.getInt(at + COUNTS + Integer.BYTES * axis);
    }
    count++;
    begun = true;
  }
}
