package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.hardware.internal.emulator.Client;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Faults;
import prehend.hardware.internal.emulator.Network;

/** An slcan adapter on a TCP port, with an LWA's drives on its bus. */
final class EmulatedLwa implements EmulatedDevice {
  /** slcan has no standard port. */
  private static final int PORT = 20001;

  private static final String DONE = String.valueOf(CanFrame.END);
  private static final String REFUSED = String.valueOf(CanFrame.ERROR);

  private final Faults faults;
  private final List<EmulatedDrive> drives = new ArrayList<>();
  private final List<CanFrame> outgoing = new ArrayList<>();
  private final Set<Client> open = new LinkedHashSet<>();
  private final int port;

  EmulatedLwa(RobotDescription robot, Network network) {
    faults = network.faults();
    for (int dof : robot.group("arm").dofs()) {
      int node = CanOpen.FIRST_NODE + drives.size();
      drives.add(
          new EmulatedDrive(node, dof, robot.model().dofs().get(dof).limits(), outgoing::add));
    }
    port = network.listen(PORT, this::serve);
  }

  @Override
  public String entry() {
    return "driver: schunk-lwa\nhost: "
        + Network.HOST
        + "\nport: "
        + port
        + "  # slcan; or serial: /dev/ttyACM0";
  }

  @Override
  public synchronized boolean isEngaged() {
    return drives.stream().anyMatch(EmulatedDrive::isEnabled);
  }

  @Override
  public synchronized void command(Command command) {
    drives.forEach(drive -> drive.command(command, !faults.isStopDue() && !faults.isLocal()));
  }

  @Override
  public synchronized void publish(Observation observation, boolean stepped) {
    drives.forEach(drive -> drive.publish(observation));
    flush();
  }

  private void serve(Client client) throws IOException {
    try {
      while (!Thread.interrupted()) {
        handle(client, client.link().readLine(CanFrame.END).strip());
      }
    } finally {
      synchronized (this) {
        open.remove(client);
      }
    }
  }

  private synchronized void handle(Client client, String line) {
    Optional<CanFrame> frame = CanFrame.parse(line);
    if (frame.isPresent() && open.contains(client)) {
      drives.forEach(drive -> drive.receive(frame.get()));
      flush();
      return;
    }
    if (line.equals("O")) {
      open.add(client);
    } else if (line.equals("C")) {
      open.remove(client);
    }
    client.send(
        switch (line) {
          case "V" -> "V0101" + DONE;
          case "N" -> "N0001" + DONE;
          default -> line.matches("[OC]?|S[0-8]|s\\p{XDigit}+|Z0") ? DONE : REFUSED;
        });
  }

  private void flush() {
    if (!outgoing.isEmpty()) {
      String lines = CanFrame.lines(outgoing);
      outgoing.clear();
      open.forEach(client -> client.send(lines));
    }
  }
}
