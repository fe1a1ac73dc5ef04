package prehend.hardware.internal.ur;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import prehend.core.model.Inertia;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.core.sensor.DigitalInput;
import prehend.hardware.Device;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Threads;

/** An e-Series arm: states come by RTDE, and targets go to a {@link ServoProgram} the same way. */
final class UrArm implements Device {
  private static final String ADVICE =
      "and that the service is enabled under Security on the pendant";
  private static final double POWER_UP_TIME = 30;
  private static final double PROGRAM_START_TIME = 3;
  private static final int REMEMBERED_COMMANDS = 4096;

  private final UrDriver.Setup setup;
  private final JointGroup arm;
  private final Pulse pulse;
  private final Flange flange;
  private final DigitalInput[] inputs;
  private final int[] pins;
  private final ArmState state = new ArmState();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final double[] targets = new double[Rtde.JOINTS];
  private final double[] values = new double[6];
  private final long[] sentAt = new long[REMEMBERED_COMMANDS];
  private @Nullable RtdeClient rtde;
  private @Nullable Dashboard dashboard;
  private int counter;
  private volatile boolean servoing;
  private boolean programSent;

  UrArm(RobotModel model, UrDriver.Setup setup) {
    this.setup = setup;
    arm = setup.arm();
    pulse = new Pulse("UR arm at " + setup.host(), setup.program().period());
    flange = new Flange(model, arm, setup.wrist().link());
    inputs = setup.inputs().keySet().toArray(DigitalInput[]::new);
    pins = setup.inputs().values().stream().mapToInt(Integer::intValue).toArray();
  }

  @Override
  public Pulse pulse() {
    return pulse;
  }

  @Override
  public List<JointGroup> groups() {
    return List.of(arm);
  }

  @Override
  public List<Sensor> sensors() {
    List<Sensor> sensors =
        new ArrayList<>(setup.providesWrench() ? List.of(setup.wrist()) : List.of());
    sensors.addAll(List.of(inputs));
    return sensors;
  }

  @Override
  public void connect() {
    try {
      dashboard = new Dashboard(open(setup.dashboardPort()), pulse);
      facts.put("software", dashboard.ask("PolyscopeVersion"));
      facts.put("remote control", dashboard.ask("is in remote control"));
      facts.put("mode", dashboard.ask("robotmode").replace("Robotmode: ", ""));
      facts.put("safety", dashboard.ask("safetystatus").replace("Safetystatus: ", ""));
      RtdeClient client = new RtdeClient(open(setup.rtdePort()), pulse);
      ServoProgram program = setup.program();
      facts.put(
          "firmware",
          client.start(
              Math.rint(arm.rate()), ArmState.fields(program.register()), program.inputs()));
      rtde = client;
      Threads.repeat(pulse, () -> receive(client));
      pulse.awaitFirst(1, "Check that the controller has finished starting");
    } catch (IOException e) {
      throw pulse.fail(Threads.describe(e));
    }
  }

  @Override
  public Map<String, String> facts() {
    return facts;
  }

  @Override
  public void enable(Observation now) {
    try {
      requireReady(Objects.requireNonNull(dashboard));
      synchronized (state) {
        System.arraycopy(state.positions, 0, targets, 0, Rtde.JOINTS);
        counter = state.echo;
      }
      // Registers outlive programs, so they must hold the present posture before ours starts.
      int before = counter;
      send(true);
      Link programLink = open(setup.programPort());
      Inertia payload = flange.payload();
      programSent = true;
      programLink.write(setup.program().text(payload.mass(), payload.linkFromCentre().position()));
      Threads.start("UR program port", () -> drain(programLink));
      if (!Threads.await(PROGRAM_START_TIME, () -> hasStarted(before))) {
        throw pulse.fail("the servo program did not start. Look at the pendant's log");
      }
      servoing = true;
    } catch (IOException e) {
      throw pulse.fail(Threads.describe(e));
    }
  }

  @Override
  public void read(Observation observation) {
    synchronized (state) {
      if (servoing) {
        requireFollowing();
      }
      for (int joint = 0; joint < Rtde.JOINTS; joint++) {
        observation.positions()[arm.dof(joint)] = state.positions[joint];
        observation.velocities()[arm.dof(joint)] = state.velocities[joint];
      }
      if (setup.providesWrench()) {
        flange.toSensor(observation.positions(), state.wrench, values);
        observation.reading(setup.wrist()).update(observation.time(), values);
      }
      for (int i = 0; i < inputs.length; i++) {
        values[0] = (double) (state.digitalInputs >> pins[i] & 1);
        observation.reading(inputs[i]).update(observation.time(), values);
      }
    }
  }

  @Override
  public void write(Command command) {
    for (int joint = 0; joint < Rtde.JOINTS; joint++) {
      if (command.mode(arm.dof(joint)) == CommandMode.POSITION) {
        targets[joint] = command.value(arm.dof(joint));
      }
    }
    send(true);
  }

  @Override
  public void stop() {
    servoing = false;
    if (programSent) {
      tryTo(() -> send(false));
      tryTo(() -> Objects.requireNonNull(dashboard).stopProgram());
    }
  }

  @Override
  public void close() {
    links.forEach(Link::close);
  }

  private Link open(int port) {
    Link link = Link.tcp(pulse, setup.host(), port, ADVICE);
    links.add(link);
    return link;
  }

  private void receive(RtdeClient client) throws IOException {
    ByteBuffer received = client.receive(ArmState.BYTES);
    synchronized (state) {
      double timestamp = state.timestamp;
      int echo = state.echo;
      if (!state.decode(received)) {
        throw new Garbled("values that are no numbers");
      }
      if (servoing && state.echo != echo) {
        pulse.answered(
            (System.nanoTime() - sentAt[Math.floorMod(state.echo, REMEMBERED_COMMANDS)]) / 1e9);
      }
      if (state.timestamp == timestamp) {
        return;
      }
    }
    pulse.beat();
  }

  private void requireReady(Dashboard panel) throws IOException {
    if (!panel.ask("is in remote control").equals("true")) {
      throw pulse.fail("it is in local control. Choose Remote Control on the pendant");
    }
    synchronized (state) {
      requireSafe();
    }
    if (setup.powersOn() && !awaitMode(0, mode -> mode == Rtde.MODE_RUNNING)) {
      panel.order("power on", "Powering on");
      awaitMode(POWER_UP_TIME, mode -> mode == Rtde.MODE_IDLE);
      panel.order("brake release", "Brake releasing");
    }
    if (!awaitMode(setup.powersOn() ? POWER_UP_TIME : 0, mode -> mode == Rtde.MODE_RUNNING)) {
      throw pulse.fail(
          "it is not running. Power it on and release its brakes, or set power-on: true");
    }
  }

  private boolean awaitMode(double seconds, IntPredicate wanted) {
    return Threads.await(
        seconds,
        () -> {
          pulse.check();
          synchronized (state) {
            return wanted.test(state.robotMode);
          }
        });
  }

  /** Nothing acknowledges a program, so it counts as started once it echoes the counter. */
  private boolean hasStarted(int counterBefore) {
    pulse.check();
    send(true);
    Threads.sleep(setup.program().period());
    synchronized (state) {
      requireSafe();
      return state.program == Rtde.PROGRAM_PLAYING && state.echo != counterBefore;
    }
  }

  private void requireSafe() {
    if (!state.isSafe()) {
      throw pulse.fail(state.stop() + ". Find its cause, then clear it on the pendant");
    }
  }

  private void requireFollowing() {
    requireSafe();
    if (state.program != Rtde.PROGRAM_PLAYING) {
      throw pulse.fail("the servo program has stopped, by its watchdog or from the pendant");
    }
    ServoProgram program = setup.program();
    if ((counter - state.echo - 1) * program.period() > program.timeout()) {
      throw pulse.fail(
          "it answers " + (counter - state.echo) + " cycles late. Check the network's delay");
    }
  }

  private void send(boolean run) {
    RtdeClient client = Objects.requireNonNull(rtde);
    ByteBuffer out = client.inputs();
    for (double target : targets) {
      out.putDouble(target);
    }
    out.putInt(++counter).putInt(run ? 1 : 0);
    sentAt[Math.floorMod(counter, REMEMBERED_COMMANDS)] = System.nanoTime();
    try {
      client.send();
    } catch (IOException e) {
      throw pulse.fail(Threads.describe(e));
    }
  }

  /** The program port streams a state of its own, and drops a client that does not read it. */
  private static void drain(Link link) {
    tryTo(
        () -> {
          while (!Thread.interrupted()) {
            link.drain();
            Threads.sleep(0.05);
          }
        });
  }

  private static void tryTo(Threads.Exchange exchange) {
    try {
      exchange.run();
    } catch (IOException | RuntimeException linkIsGone) {
      // The controller's own watchdog stops the arm then.
    }
  }
}
