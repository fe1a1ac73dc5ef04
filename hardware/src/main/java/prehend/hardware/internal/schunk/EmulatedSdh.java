package prehend.hardware.internal.schunk;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import prehend.core.model.Joint;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Network;

/**
 * An SDH's axes, in degrees. As far as is known the real hand has no watchdog, so this one too
 * keeps its last speeds when its client vanishes. Accelerations and currents are only stored.
 */
final class EmulatedSdh implements EmulatedDevice {
  private static final double USUAL_SPEED = 40;
  private static final double USUAL_ACCELERATION = 100;
  private static final double TOP_ACCELERATION = 1500;
  private static final double USUAL_CURRENT = 0.5;
  private static final double ROUNDING = 1e-3;

  /** How a move closes in on its target [1/s], which a hand that runs at 10 Hz can follow. */
  private static final double APPROACH = 7;

  private static final double SETTLING = 0.6;

  private final int[] dofs;
  private final Joint.Limits[] limits;
  private final Map<Sdh.Axes, double[]> values = new EnumMap<>(Sdh.Axes.class);
  private final int port;
  private int controller = Sdh.POSE;
  private int profile;
  private double[] goal = new double[Sdh.AXES];
  private double time;
  private double movesUntil = Double.NEGATIVE_INFINITY;
  private boolean engaged;

  EmulatedSdh(RobotDescription robot, Network network) {
    dofs = Sdh.JOINTS.stream().mapToInt(robot.model()::dofIndex).toArray();
    limits =
        Arrays.stream(dofs)
            .mapToObj(dof -> robot.model().dofs().get(dof).limits())
            .toArray(Joint.Limits[]::new);
    Arrays.stream(Sdh.Axes.values()).forEach(command -> values.put(command, new double[Sdh.AXES]));
    Arrays.fill(of(Sdh.Axes.V), USUAL_SPEED);
    Arrays.fill(of(Sdh.Axes.A), USUAL_ACCELERATION);
    Arrays.fill(of(Sdh.Axes.ALIM), TOP_ACCELERATION);
    Arrays.fill(of(Sdh.Axes.ILIM), USUAL_CURRENT);
    Arrays.setAll(of(Sdh.Axes.VLIM), axis -> Math.floor(Math.toDegrees(limits[axis].speed())));
    port = network.listen(Sdh.PORT, new SdhService(this));
  }

  @Override
  public String entry() {
    return "driver: schunk-sdh\nhost: " + Network.HOST + "\nport: " + port;
  }

  @Override
  public synchronized boolean isEngaged() {
    return engaged;
  }

  @Override
  public synchronized void command(Command command) {
    for (int axis = 0; axis < Sdh.AXES; axis++) {
      command.set(dofs[axis], CommandMode.VELOCITY, Math.toRadians(speed(axis)));
    }
  }

  @Override
  public synchronized void publish(Observation observation, boolean stepped) {
    time = observation.time();
    Arrays.setAll(of(Sdh.Axes.POS), axis -> Math.toDegrees(observation.positions()[dofs[axis]]));
    Arrays.setAll(of(Sdh.Axes.VEL), axis -> Math.toDegrees(observation.velocities()[dofs[axis]]));
    if (!engaged) {
      Arrays.setAll(
          of(Sdh.Axes.P),
          axis -> Math.toDegrees(limits[axis].clamp(observation.positions()[dofs[axis]])));
    }
  }

  synchronized double[] get(Sdh.Axes command) {
    return switch (command) {
      case TPAP -> get(Sdh.Axes.POS);
      case TVAV -> get(Sdh.Axes.VEL);
      case RVEL -> IntStream.range(0, Sdh.AXES).mapToDouble(this::speed).toArray();
      case STATE -> IntStream.range(0, Sdh.AXES).mapToDouble(this::state).toArray();
      default -> of(command).clone();
    };
  }

  /** Sets all axes or none, and returns the reply's values. */
  synchronized double[] set(Sdh.Axes command, double[] given) throws SdhService.Refusal {
    for (int axis = 0; axis < Sdh.AXES; axis++) {
      check(stored(command), axis, given[axis]);
    }
    values.put(stored(command), given.clone());
    engaged = true;
    return get(command);
  }

  synchronized double[] set(Sdh.Axes command, int axis, double value) throws SdhService.Refusal {
    double[] all = of(stored(command)).clone();
    all[axis] = value;
    return set(command, all);
  }

  /** Sets the controller, if one is given, and with it the speeds that are safe in it. */
  synchronized int controller(double[] given) throws SdhService.Refusal {
    if (given.length > 0) {
      controller = choice(given, Sdh.VELOCITY_RAMP);
      Arrays.fill(of(Sdh.Axes.V), controller == Sdh.POSE ? USUAL_SPEED : 0);
      stop();
    }
    return controller;
  }

  synchronized int profile(double[] given) throws SdhService.Refusal {
    profile = given.length > 0 ? choice(given, 1) : profile;
    return profile;
  }

  /**
   * Switches the axes on, starts towards the target angles, and returns how long that takes [s].
   */
  synchronized double move() throws SdhService.Refusal {
    SdhService.Refusal.unless(controller == Sdh.POSE, Sdh.INVALID_PARAMETER);
    Arrays.fill(of(Sdh.Axes.POWER), 1);
    engaged = true;
    goal = get(Sdh.Axes.P);
    movesUntil = time + duration();
    return duration();
  }

  synchronized double duration() {
    double longest = 0;
    for (int axis = 0; axis < Sdh.AXES; axis++) {
      double way = Math.abs(of(Sdh.Axes.P)[axis] - of(Sdh.Axes.POS)[axis]);
      longest = Math.max(longest, of(Sdh.Axes.V)[axis] > 0 ? way / of(Sdh.Axes.V)[axis] : 0);
    }
    return longest + SETTLING;
  }

  synchronized void stop() {
    movesUntil = Double.NEGATIVE_INFINITY;
    if (controller != Sdh.POSE) {
      Arrays.fill(of(Sdh.Axes.V), 0);
    }
  }

  private double speed(int axis) {
    double wanted = of(Sdh.Axes.V)[axis];
    return switch (state(axis)) {
      case Sdh.SPEED_MODE -> wanted;
      case Sdh.POSITIONING ->
          Math.max(-wanted, Math.min(wanted, APPROACH * (goal[axis] - of(Sdh.Axes.POS)[axis])));
      default -> 0;
    };
  }

  private int state(int axis) {
    if (of(Sdh.Axes.POWER)[axis] == 0) {
      return Sdh.DISABLED;
    }
    return controller != Sdh.POSE ? Sdh.SPEED_MODE : time < movesUntil ? Sdh.POSITIONING : Sdh.IDLE;
  }

  private void check(Sdh.Axes command, int axis, double value) throws SdhService.Refusal {
    double topSpeed = of(Sdh.Axes.VLIM)[axis];
    boolean inRange =
        switch (command) {
          case P ->
              value > Math.toDegrees(limits[axis].lower()) - ROUNDING
                  && value < Math.toDegrees(limits[axis].upper()) + ROUNDING;
          case V -> value >= (controller == Sdh.POSE ? 0 : -topSpeed) && value <= topSpeed;
          case A -> value >= 0 && value <= TOP_ACCELERATION;
          case ILIM -> value >= 0 && value <= 1;
          case POWER -> value == 0 || value == 1;
          default -> throw new SdhService.Refusal(Sdh.INVALID_PARAMETER);
        };
    SdhService.Refusal.unless(inRange, Sdh.OUT_OF_RANGE);
  }

  private double[] of(Sdh.Axes command) {
    return Objects.requireNonNull(values.get(command));
  }

  /** Where a command keeps what it is given. */
  private static Sdh.Axes stored(Sdh.Axes command) {
    return command == Sdh.Axes.TPAP ? Sdh.Axes.P : command == Sdh.Axes.TVAV ? Sdh.Axes.V : command;
  }

  private static int choice(double[] given, int last) throws SdhService.Refusal {
    int chosen = (int) given[0];
    SdhService.Refusal.unless(
        given.length == 1 && chosen == given[0] && chosen >= 0 && chosen <= last,
        Sdh.INVALID_PARAMETER);
    return chosen;
  }
}
