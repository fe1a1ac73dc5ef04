package prehend.hardware.internal.robotiq;

import static prehend.hardware.internal.robotiq.EmulatedGripper.ACTION;

import java.io.IOException;
import java.util.Map;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.emulator.Client;
import prehend.hardware.internal.emulator.Network;

/** The URCap's end of the text protocol: each variable is some bits of a register. */
final class UrcapService implements Network.Service {
  private static final Map<String, Bits> REQUESTS =
      Map.of(
          "ACT", new Bits(ACTION, 0, 1),
          "GTO", new Bits(ACTION, 3, 1),
          "ATR", new Bits(ACTION, 4, 1),
          "ADR", new Bits(ACTION, 5, 1),
          "POS", new Bits(EmulatedGripper.TARGET, 0, 0xFF),
          "SPE", new Bits(EmulatedGripper.SPEED, 0, 0xFF),
          "FOR", new Bits(EmulatedGripper.FORCE, 0, 0xFF));
  private static final Map<String, Bits> STATUSES =
      Map.of(
          "STA", new Bits(ACTION, 4, 3),
          "OBJ", new Bits(ACTION, 6, 3),
          "FLT", new Bits(EmulatedGripper.FAULT, 0, 0xF),
          "PRE", new Bits(EmulatedGripper.TARGET, 0, 0xFF),
          "POS", new Bits(EmulatedGripper.POSITION, 0, 0xFF));

  private final EmulatedGripper gripper;

  UrcapService(EmulatedGripper gripper) {
    this.gripper = gripper;
  }

  @Override
  public void serve(Client client) throws IOException {
    while (!Thread.interrupted()) {
      String[] words = client.link().readLine('\n').strip().split(" +", -1);
      if (words[0].equals("SET")) {
        set(words);
        client.send("ack");
      } else if (words[0].equals("GET") && words.length > 1) {
        client.send(words[1] + " " + get(words[1]) + "\n");
      }
    }
  }

  private void set(String[] words) throws Garbled {
    synchronized (gripper) {
      for (int i = 1; i + 1 < words.length; i += 2) {
        Bits bits = REQUESTS.get(words[i]);
        if (bits != null) {
          if (!words[i + 1].matches("[-+]?\\d{1,9}")) {
            throw new Garbled("no value for " + words[i]);
          }
          int value = Math.max(0, Math.min(bits.mask, Integer.parseInt(words[i + 1])));
          gripper.request(
              bits.index,
              (gripper.request(bits.index) & ~(bits.mask << bits.shift)) | value << bits.shift);
        }
      }
    }
  }

  private String get(String variable) {
    Bits status = STATUSES.get(variable);
    Bits request = REQUESTS.get(variable);
    if (status != null) {
      return String.valueOf(status.of(gripper.status(status.index)));
    }
    return request == null ? "?" : String.valueOf(request.of(gripper.request(request.index)));
  }

  private record Bits(int index, int shift, int mask) {
    int of(int register) {
      return register >> shift & mask;
    }
  }
}
