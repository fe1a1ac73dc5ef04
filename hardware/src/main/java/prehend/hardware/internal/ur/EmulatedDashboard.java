package prehend.hardware.internal.ur;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import prehend.hardware.internal.emulator.Client;

/** The controller's end of the dashboard. Power and brakes answer at once. */
final class EmulatedDashboard {
  private static final String REFUSAL =
      "Command is not allowed due to safety reasons, please switch robot to Remote Control mode and reconnect to port 29999";

  private static final double LOCKED_AFTER_STOP = 5;

  private final Variables state;
  private final boolean local;

  EmulatedDashboard(Variables state, boolean local) {
    this.state = state;
    this.local = local;
  }

  void serve(Client client) throws IOException {
    client.send("Connected: Universal Robots Dashboard Server\n");
    String command = "";
    while (!command.equals("quit")) {
      command = client.link().readLine('\n').strip().toLowerCase(Locale.ROOT);
      synchronized (state) {
        client.send(answer(command) + "\n");
      }
    }
  }

  private String answer(String command) {
    String safety = state.safety == Rtde.SAFETY_NORMAL ? "NORMAL" : "PROTECTIVE_STOP";
    return switch (command) {
      case "polyscopeversion" ->
          "URSoftware "
              + RtdeSession.VERSION.stream().map(String::valueOf).collect(Collectors.joining("."))
              + " (emulated)";
      case "is in remote control" -> String.valueOf(!local);
      case "get robot model" -> "UR5";
      case "robotmode" -> "Robotmode: " + mode();
      case "safetystatus" -> "Safetystatus: " + safety;
      case "safetymode" -> "Safetymode: " + safety;
      case "running" -> "Program running: " + (state.program == Rtde.PROGRAM_PLAYING);
      case "programstate" -> program() + " <unnamed>";
      case "close safety popup" -> "closing safety popup";
      case "close popup" -> "closing popup";
      case "quit" -> "Disconnected";
      case "power on",
          "power off",
          "brake release",
          "restart safety",
          "stop",
          "pause",
          "play",
          "unlock protective stop" ->
          local ? REFUSAL : obey(command);
      default -> "could not understand: '" + command + "'";
    };
  }

  private String obey(String command) {
    boolean stopped = state.program == Rtde.PROGRAM_STOPPED;
    return switch (command) {
      case "power on" -> power(Math.max(state.robotMode, Rtde.MODE_IDLE), "Powering on");
      case "power off" -> power(Rtde.MODE_POWER_OFF, "Powering off");
      case "brake release" -> power(Rtde.MODE_RUNNING, "Brake releasing");
      case "restart safety" -> power(Rtde.MODE_POWER_OFF, "Restarting safety");
      case "stop" -> run(Rtde.PROGRAM_STOPPED, "Stopped");
      case "pause" -> run(stopped ? Rtde.PROGRAM_STOPPED : Rtde.PROGRAM_PAUSED, "Pausing program");
      case "play" ->
          stopped || !state.canMove()
              ? "Failed to execute: play"
              : run(Rtde.PROGRAM_PLAYING, "Starting program");
      default -> unlock();
    };
  }

  private String unlock() {
    if (state.safety != Rtde.SAFETY_NORMAL
        && state.timestamp < state.stoppedAt + LOCKED_AFTER_STOP) {
      return "Cannot unlock protective stop until 5s after occurrence";
    }
    state.safety = Rtde.SAFETY_NORMAL;
    return "Protective stop releasing";
  }

  private String power(int mode, String reply) {
    state.robotMode = mode;
    return run(state.canMove() ? state.program : Rtde.PROGRAM_STOPPED, reply);
  }

  private String run(int program, String reply) {
    state.program = program;
    return reply;
  }

  private String mode() {
    return switch (state.robotMode) {
      case Rtde.MODE_POWER_OFF -> "POWER_OFF";
      case Rtde.MODE_IDLE -> "IDLE";
      default -> "RUNNING";
    };
  }

  private String program() {
    return switch (state.program) {
      case Rtde.PROGRAM_PLAYING -> "PLAYING";
      case Rtde.PROGRAM_PAUSED -> "PAUSED";
      default -> "STOPPED";
    };
  }
}
