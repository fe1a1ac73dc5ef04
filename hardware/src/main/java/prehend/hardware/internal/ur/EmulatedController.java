package prehend.hardware.internal.ur;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.DigitalInput;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.Models;
import prehend.hardware.internal.emulator.Client;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Faults;
import prehend.hardware.internal.emulator.Network;

/** A UR control box. It runs no URScript, but knows a servo program by its calls. */
final class EmulatedController implements EmulatedDevice {
  /** What the program port streams, as far as it is emulated: an empty state message. */
  private static final byte[] STATE_MESSAGE = {0, 0, 0, 5, 16};

  private static final int TICKS_A_STATE_MESSAGE = 50;
  private static final int LONGEST_PROGRAM = 1 << 20;

  private final JointGroup arm;
  private final Faults faults;
  private final Variables variables;
  private final List<RtdeSession> sessions = new CopyOnWriteArrayList<>();
  private final List<Client> programClients = new CopyOnWriteArrayList<>();
  private final String entry;
  private Optional<ServoScript> script = Optional.empty();
  private boolean tripped;
  private double startedAt;
  private long ticks = -1;

  EmulatedController(RobotDescription robot, Network network, boolean providesWrench) {
    arm = robot.group("arm");
    faults = network.faults();
    variables = new Variables(robot, arm);
    StringBuilder text = new StringBuilder("driver: ur\nhost: " + Network.HOST);
    text.append("\nrtde-port: ")
        .append(
            network.listen(
                Rtde.PORT, client -> new RtdeSession(client, variables).serve(sessions)));
    text.append("\nprogram-port: ")
        .append(network.listen(Rtde.PROGRAM_PORT, this::receivePrograms));
    text.append("\ndashboard-port: ")
        .append(
            network.listen(
                Rtde.DASHBOARD_PORT, new EmulatedDashboard(variables, faults.isLocal())::serve));
    if (!Models.isBuiltIn(robot)) {
      text.append(Models.jointsLine(robot, arm));
      text.append(Models.sensorLines(robot.sensors(ForceTorqueSensor.class).get(0)));
    }
    text.append(providesWrench ? "" : "\nwrench: false  # a Net F/T measures it");
    List<DigitalInput> inputs = robot.sensors(DigitalInput.class);
    for (int pin = 0; pin < inputs.size(); pin++) {
      text.append(pin == 0 ? "\ninputs:  # digital inputs, by pin" : "")
          .append("\n  ")
          .append(Entries.quoted(inputs.get(pin).name()))
          .append(": ")
          .append(pin);
    }
    entry = text.toString();
  }

  @Override
  public String entry() {
    return entry;
  }

  @Override
  public boolean isEngaged() {
    synchronized (variables) {
      return script.isPresent();
    }
  }

  @Override
  public void command(Command command) {
    synchronized (variables) {
      if (faults.isStopDue() && !tripped) {
        tripped = true;
        variables.protectiveStop();
      }
      script.ifPresent(this::interpret);
      for (int joint = 0; joint < Rtde.JOINTS; joint++) {
        boolean playing = variables.program == Rtde.PROGRAM_PLAYING;
        command.set(
            arm.dof(joint),
            playing ? CommandMode.POSITION : CommandMode.HOLD,
            variables.targets[joint]);
      }
    }
  }

  @Override
  public void publish(Observation observation, boolean stepped) {
    synchronized (variables) {
      variables.advance(observation, stepped);
      sessions.forEach(session -> session.publish(ticks));
    }
    if (ticks++ % TICKS_A_STATE_MESSAGE == 0) {
      programClients.forEach(client -> client.send(STATE_MESSAGE));
    }
  }

  /** One pass of the servo loop. */
  private void interpret(ServoScript servo) {
    if (variables.program != Rtde.PROGRAM_PLAYING) {
      return;
    }
    double silence =
        variables.timestamp - Math.max(startedAt, variables.updatedAt(servo.watched()));
    if (silence > servo.timeout()) {
      variables.program = servo.pauses() ? Rtde.PROGRAM_PAUSED : Rtde.PROGRAM_STOPPED;
    } else if (variables.register("input_int_register_" + servo.flag()) != 1) {
      variables.program = Rtde.PROGRAM_STOPPED;
    } else {
      for (int joint = 0; joint < Rtde.JOINTS; joint++) {
        double target =
            variables.register("input_double_register_" + (servo.firstTarget() + joint));
        variables.targets[joint] = Double.isFinite(target) ? target : variables.targets[joint];
      }
      variables.write(
          "output_int_register_" + servo.echo(),
          variables.register("input_int_register_" + servo.counter()));
    }
  }

  private void receivePrograms(Client client) throws IOException {
    programClients.add(client);
    try {
      StringBuilder text = new StringBuilder();
      while (text.length() < LONGEST_PROGRAM) {
        String line = client.link().readLine('\n').stripTrailing();
        text.append(line).append('\n');
        if (line.equals("end")) {
          start(text.toString());
          text.setLength(0);
        }
      }
    } finally {
      programClients.remove(client);
    }
  }

  /** A new main program ends the running one. In local control it vanishes, as on the real arm. */
  private void start(String text) {
    synchronized (variables) {
      if (text.stripLeading().startsWith("def ") && !faults.isLocal() && variables.canMove()) {
        Optional<ServoScript> servo = ServoScript.parse(text);
        variables.program = servo.isPresent() ? Rtde.PROGRAM_PLAYING : Rtde.PROGRAM_STOPPED;
        script = servo.or(() -> script);
        startedAt = variables.timestamp;
      }
    }
  }
}
