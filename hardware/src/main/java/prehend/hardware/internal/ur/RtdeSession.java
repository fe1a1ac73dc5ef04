package prehend.hardware.internal.ur;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.emulator.Client;

/** The controller's end of one RTDE connection. */
final class RtdeSession {
  static final List<Integer> VERSION = List.of(5, 11, 1, 108318);

  private static final double VERSION_1_RATE = 125;
  private static final byte OUTPUT_RECIPE = 1;

  /** So many of the largest kind still fit a package. */
  private static final int MOST_FIELDS = 340;

  private final Client client;
  private final Variables variables;
  private final byte[] outBytes = new byte[Rtde.LONGEST];
  private final ByteBuffer out = ByteBuffer.wrap(outBytes);
  private final List<List<String>> inputRecipes = new ArrayList<>();
  private List<String> outputs = List.of();
  private int protocol = 1;
  private long ticksAPackage = 1;
  private boolean started;

  RtdeSession(Client client, Variables variables) {
    this.client = client;
    this.variables = variables;
  }

  /** Answers requests until the client leaves, and is among the live sessions meanwhile. */
  void serve(List<RtdeSession> live) throws IOException {
    ByteBuffer in = Rtde.buffer();
    live.add(this);
    try {
      while (!Thread.interrupted()) {
        byte type = Rtde.receive(client.link(), in);
        synchronized (variables) {
          answer(type, in);
        }
      }
    } finally {
      live.remove(this);
      synchronized (variables) {
        inputRecipes.forEach(recipe -> recipe.forEach(variables.claimedInputs::remove));
      }
    }
  }

  /** Sends the outputs if they are due in this controller cycle. */
  void publish(long tick) {
    if (started && !outputs.isEmpty() && tick % ticksAPackage == 0) {
      Rtde.begin(out, Rtde.DATA);
      if (protocol == 2) {
        out.put(OUTPUT_RECIPE);
      }
      outputs.forEach(name -> Field.output(name).orElseThrow().put(out, variables.read(name)));
      send();
    }
  }

  private void answer(byte type, ByteBuffer in) throws Garbled {
    Rtde.begin(out, type);
    switch (type) {
      case Rtde.PROTOCOL_VERSION -> {
        int wanted = Rtde.holding(Short.BYTES, in).getShort();
        protocol = wanted == 1 || wanted == 2 ? wanted : protocol;
        accept(protocol == wanted);
      }
      case Rtde.CONTROLLER_VERSION -> VERSION.forEach(out::putInt);
      case Rtde.OUTPUTS -> setUpOutputs(in);
      case Rtde.INPUTS -> setUpInputs(in);
      case Rtde.START -> {
        started = !outputs.isEmpty() || !inputRecipes.isEmpty();
        accept(started);
      }
      case Rtde.PAUSE -> {
        started = false;
        accept(true);
      }
      case Rtde.DATA -> {
        int recipe = Byte.toUnsignedInt(Rtde.holding(1, in).get());
        if (recipe < 1 || recipe > inputRecipes.size()) {
          throw new Garbled("an unknown RTDE recipe");
        }
        for (String name : inputRecipes.get(recipe - 1)) {
          variables.write(name, Field.input(name).orElseThrow().take(in));
        }
        return;
      }
      default -> {
        return;
      }
    }
    send();
  }

  private void setUpOutputs(ByteBuffer in) throws Garbled {
    double rate = protocol == 2 ? Rtde.holding(Double.BYTES, in).getDouble() : VERSION_1_RATE;
    List<String> names = names(in);
    boolean valid = names.stream().allMatch(name -> Field.output(name).isPresent());
    outputs = valid ? names : List.of();
    ticksAPackage = Math.max(1, (long) (Rtde.TOP_RATE / rate));
    if (protocol == 2) {
      out.put(valid ? OUTPUT_RECIPE : 0);
    }
    putTypes(names, name -> Field.output(name).map(Field::name));
  }

  private void setUpInputs(ByteBuffer in) throws Garbled {
    List<String> names = names(in);
    boolean valid =
        names.stream().allMatch(name -> Field.input(name).isPresent() && !isTaken(name));
    out.put((byte) (valid ? inputRecipes.size() + 1 : 0));
    putTypes(names, name -> Field.input(name).map(type -> isTaken(name) ? "IN_USE" : type.name()));
    if (valid) {
      inputRecipes.add(names);
      variables.claimedInputs.addAll(names);
    }
  }

  private static List<String> names(ByteBuffer in) throws Garbled {
    List<String> names = List.of(Rtde.text(in).split(","));
    if (names.size() > MOST_FIELDS) {
      throw new Garbled("an RTDE recipe that fits no package");
    }
    return names;
  }

  private boolean isTaken(String input) {
    return variables.claimedInputs.contains(input)
        && inputRecipes.stream().noneMatch(own -> own.contains(input));
  }

  private void putTypes(List<String> names, Function<String, Optional<String>> type) {
    out.put(
        Rtde.ascii(
            String.join(
                ",", names.stream().map(name -> type.apply(name).orElse("NOT_FOUND")).toList())));
  }

  private void accept(boolean accepted) {
    out.put((byte) (accepted ? 1 : 0));
  }

  private void send() {
    client.send(Arrays.copyOf(outBytes, Rtde.finish(out)));
  }
}
