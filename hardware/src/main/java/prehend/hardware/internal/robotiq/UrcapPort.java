package prehend.hardware.internal.robotiq;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;

/** The text protocol that Robotiq's URCap serves on a UR controller. */
final class UrcapPort implements Port {
  private static final Pattern REPLY = Pattern.compile("([A-Z]{3}) (\\d{1,3}|\\?)");

  private final Pulse pulse;
  private final String host;
  private final int port;
  private @Nullable Link link;

  UrcapPort(Pulse pulse, String host, int port) {
    this.pulse = pulse;
    this.host = host;
    this.port = port;
  }

  @Override
  public void open() {
    link = Link.tcp(pulse, host, port, "and that the Robotiq URCap is installed");
  }

  @Override
  public void activate(boolean active) throws IOException {
    set(active ? "ACT 1" : "ACT 0 ATR 0");
  }

  @Override
  public void move(int position, int speed, int force) throws IOException {
    set("POS " + position + " SPE " + speed + " FOR " + force + " GTO 1");
  }

  @Override
  public Status status() throws IOException {
    return new Status(get("STA"), get("FLT"), get("POS"));
  }

  @Override
  public void close() {
    if (link != null) {
      link.close();
    }
  }

  private void set(String assignments) throws IOException {
    Link open = Objects.requireNonNull(link);
    open.write("SET " + assignments + "\n");
    byte[] reply = new byte[3];
    open.read(reply, 0, reply.length);
    if (!new String(reply, StandardCharsets.US_ASCII).equals("ack")) {
      throw new Garbled("no \"ack\"");
    }
  }

  private int get(String variable) throws IOException {
    Link open = Objects.requireNonNull(link);
    open.write("GET " + variable + "\n");
    Matcher reply = REPLY.matcher(open.readLine('\n').strip());
    if (!reply.matches() || !reply.group(1).equals(variable)) {
      throw new Garbled("no value of " + variable);
    }
    if (reply.group(2).equals("?")) {
      throw pulse.fail("the URCap finds no gripper. Check the gripper's cable");
    }
    return Integer.parseInt(reply.group(2));
  }
}
