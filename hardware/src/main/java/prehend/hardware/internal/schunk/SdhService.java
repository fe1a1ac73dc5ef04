package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prehend.hardware.internal.emulator.Client;
import prehend.hardware.internal.emulator.Network;

/** Answers an SDH's clients, in text or in binary packets, whichever each request uses. */
final class SdhService implements Network.Service {
  private static final Pattern REQUEST =
      Pattern.compile("([a-z_]+)(?:\\((\\d{1,3})\\))?(?:=(.*))?");

  /** What the vendor's library asks only to show it. */
  private static final Map<String, String> FACTS =
      Map.of(
          "ver", "0.0.3.3",
          "ver_date", "2014-02-28",
          "sn", "1",
          "id", "1",
          "soc", "1",
          "soc_date", "2014-02-28",
          "numaxis", String.valueOf(Sdh.AXES),
          "temp", String.join(",", Collections.nCopies(9, "30.0")));

  private final EmulatedSdh hand;

  SdhService(EmulatedSdh hand) {
    this.hand = hand;
  }

  @Override
  public void serve(Client client) throws IOException {
    while (!Thread.interrupted()) {
      int first = client.link().read();
      if (first >= Sdh.BINARY) {
        client.send(answer(Sdh.readPacket(client.link(), first)));
      } else if (first > ' ') {
        client.send(answer(((char) first + client.link().readLine('\n')).strip()) + "\r\n");
      }
    }
  }

  /** A request's length tells whether it has a CRC, as it would through a pseudo-terminal. */
  private byte[] answer(byte[] request) {
    int code = Byte.toUnsignedInt(request[0]);
    int count = request.length > 2 ? request[2] : -1;
    int extra = request.length - 3 - Float.BYTES * count;
    boolean sealed = count >= 0 && extra == 2;
    double[] values = new double[Sdh.AXES];
    int status = 0;
    try {
      Refusal.unless((count == 0 || count == Sdh.AXES) && (sealed || extra == 0), Sdh.BAD_FORMAT);
      Refusal.unless(!sealed || Crc.isSealed(request, 0), Sdh.BAD_CRC);
      Sdh.Axes command =
          find(known -> known.code == code).orElseThrow(() -> new Refusal(Sdh.UNKNOWN_COMMAND));
      values = count == 0 ? hand.get(command) : hand.set(command, Sdh.values(request, 3));
    } catch (Refusal refusal) {
      status = refusal.code;
    }
    return Sdh.packet(code, new int[] {Sdh.AXES, status}, values, sealed);
  }

  private String answer(String line) {
    Matcher request = REQUEST.matcher(line);
    try {
      Refusal.unless(request.matches(), Sdh.BAD_FORMAT);
      String word = request.group(1);
      double[] given = request.group(3) == null ? new double[0] : Sdh.parse(request.group(3));
      Refusal.unless(Arrays.stream(given).allMatch(Double::isFinite), Sdh.BAD_FORMAT);
      Optional<Sdh.Axes> command = find(known -> known.word().equals(word));
      String name = word.toUpperCase(Locale.ROOT);
      if (command.isEmpty()) {
        return word.equals("stop") ? stop() : name + "=" + other(word, given);
      } else if (request.group(2) != null) {
        int axis = Integer.parseInt(request.group(2));
        return name + "(" + axis + ")=" + oneAxis(command.get(), axis, given);
      }
      Refusal.unless(given.length == 0 || given.length >= Sdh.AXES, Sdh.TOO_FEW_PARAMETERS);
      Refusal.unless(given.length <= Sdh.AXES, Sdh.BAD_FORMAT);
      double[] values =
          given.length == 0 ? hand.get(command.get()) : hand.set(command.get(), given);
      return name + "=" + Sdh.format(values, command.get().isWhole());
    } catch (Refusal refusal) {
      return "E" + refusal.code;
    }
  }

  private String oneAxis(Sdh.Axes command, int axis, double[] given) throws Refusal {
    Refusal.unless(axis < Sdh.AXES, Sdh.BAD_INDEX);
    Refusal.unless(given.length <= 1, Sdh.BAD_FORMAT);
    double[] values = given.length == 0 ? hand.get(command) : hand.set(command, axis, given[0]);
    return Sdh.format(new double[] {values[axis]}, command.isWhole());
  }

  private String other(String word, double[] given) throws Refusal {
    return switch (word) {
      case "con" -> String.valueOf(hand.controller(given));
      case "vp" -> String.valueOf(hand.profile(given));
      case "m" -> String.format(Locale.ROOT, "%.2f", hand.move());
      case "get_duration" -> String.format(Locale.ROOT, "%.2f", hand.duration());
      case "debug", "terminal", "user_errors" -> "0";
      default ->
          Optional.ofNullable(FACTS.get(word)).orElseThrow(() -> new Refusal(Sdh.UNKNOWN_COMMAND));
    };
  }

  private String stop() {
    hand.stop();
    return "STOP";
  }

  private static Optional<Sdh.Axes> find(Predicate<Sdh.Axes> wanted) {
    return Arrays.stream(Sdh.Axes.values()).filter(wanted).findFirst();
  }

  /** A request that the hand answers with an error code. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int code;

    Refusal(int code) {
      super(Sdh.error(code));
      this.code = code;
    }

    static void unless(boolean acceptable, int code) throws Refusal {
      if (!acceptable) {
        throw new Refusal(code);
      }
    }
  }
}
