package prehend.hardware.internal.ur;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;

/** The host's end of an RTDE connection, with one recipe each way. */
final class RtdeClient {
  private static final short VERSION = 2;

  private final Link link;
  private final Pulse pulse;
  private final ByteBuffer in = Rtde.buffer();
  private final byte[] outBytes = new byte[Rtde.LONGEST];
  private final ByteBuffer out = ByteBuffer.wrap(outBytes);
  private byte outputRecipe;
  private byte inputRecipe;

  RtdeClient(Link link, Pulse pulse) {
    this.link = link;
    this.pulse = pulse;
  }

  /** Agrees on the fields, starts the stream and returns the controller's version. */
  String start(double rate, List<String> outputs, List<String> inputs) throws IOException {
    Rtde.begin(out, Rtde.PROTOCOL_VERSION).putShort(VERSION);
    requireAccepted(ask(Rtde.PROTOCOL_VERSION, 1), "RTDE version 2. Update its software");
    Rtde.begin(out, Rtde.CONTROLLER_VERSION);
    ask(Rtde.CONTROLLER_VERSION, 16);
    String version = in.getInt() + "." + in.getInt() + "." + in.getInt() + "." + in.getInt();
    Rtde.begin(out, Rtde.OUTPUTS).putDouble(rate);
    outputRecipe = setUp(Rtde.OUTPUTS, outputs);
    Rtde.begin(out, Rtde.INPUTS);
    inputRecipe = setUp(Rtde.INPUTS, inputs);
    Rtde.begin(out, Rtde.START);
    requireAccepted(ask(Rtde.START, 1), "to start the stream");
    return version;
  }

  /** Waits for the next values of the outputs, which take this many bytes. */
  ByteBuffer receive(int size) throws IOException {
    await(Rtde.DATA);
    if (in.remaining() != size + 1 || in.get() != outputRecipe) {
      throw new Garbled("an RTDE package of the wrong recipe");
    }
    return in;
  }

  /** Put the values of the inputs here, then {@link #send}. */
  ByteBuffer inputs() {
    return Rtde.begin(out, Rtde.DATA).put(inputRecipe);
  }

  void send() throws IOException {
    link.write(outBytes, Rtde.finish(out));
  }

  private byte setUp(byte type, List<String> names) throws IOException {
    out.put(Rtde.ascii(String.join(",", names)));
    byte recipe = ask(type, 1).get();
    List<String> types = List.of(Rtde.text(in).split(",", -1));
    if (types.size() != names.size()) {
      throw new Garbled("an RTDE recipe of the wrong length");
    }
    if (types.contains("IN_USE")) {
      throw pulse.fail(
          "another client, fieldbus or URCap owns "
              + names.get(types.indexOf("IN_USE"))
              + ". End it, or choose other registers with register:");
    }
    if (types.contains("NOT_FOUND")) {
      throw pulse.fail(
          "it has no field " + names.get(types.indexOf("NOT_FOUND")) + ". Update its software");
    }
    return recipe;
  }

  private ByteBuffer ask(byte type, int leastSize) throws IOException {
    send();
    await(type);
    return Rtde.holding(leastSize, in);
  }

  /** The controller may slip in messages for its log at any time. */
  private void await(byte type) throws IOException {
    byte received = Rtde.receive(link, in);
    for (int texts = 0; received == Rtde.TEXT && texts < 100; texts++) {
      received = Rtde.receive(link, in);
    }
    if (received != type) {
      throw new Garbled("an RTDE package out of turn");
    }
  }

  private void requireAccepted(ByteBuffer reply, String what) {
    if (reply.get() != 1) {
      throw pulse.fail("it refuses " + what);
    }
  }
}
