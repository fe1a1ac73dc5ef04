package prehend.core.internal.log;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import prehend.core.internal.mcap.Bytes;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;

/** Writes and reads the binary messages that the {@code .msg} resources define. */
final class Messages {
  private static final int LARGEST_OCTET = 255;

  /** In the order of their codes in {@code Command.msg}. */
  private static final List<CommandMode> MODES =
      List.of(CommandMode.HOLD, CommandMode.POSITION, CommandMode.VELOCITY, CommandMode.TORQUE);

  private Messages() {}

  static Bytes observation(int call, Observation observation, Bytes out) {
    out.clear().u32(call).f64(observation.time()).f64s(observation.positions());
    return out.f64s(observation.velocities()).f64s(observation.torques());
  }

  static Entry.Observed readObservation(ByteBuffer in, int dofs, List<Entry.Sample> samples) {
    return new Entry.Observed(
        in.getInt(), in.getDouble(), joints(in, dofs), joints(in, dofs), joints(in, dofs), samples);
  }

  /** Whole numbers, as in a picture, take the narrowest array that holds them exactly. */
  static Bytes reading(double time, long count, double[] values, Bytes out) {
    boolean octets = true;
    boolean whole = true;
    for (int i = 0; whole && i < values.length; i++) {
      whole = Double.compare(values[i], (int) values[i]) == 0;
      octets &= whole && values[i] >= 0 && values[i] <= LARGEST_OCTET;
    }
    out.clear().f64(time).u64(count);
    if (!whole) {
      return out.f64s(values).u32(0).u32(0);
    }
    out.u32(0).u32(octets ? 0 : values.length);
    for (int i = 0; !octets && i < values.length; i++) {
      out.u32((int) values[i]);
    }
    out.u32(octets ? values.length : 0);
    for (int i = 0; octets && i < values.length; i++) {
      out.u8((int) values[i]);
    }
    return out;
  }

  static Entry.Sample readReading(ByteBuffer in, Sensor sensor) {
    double time = in.getDouble();
    long count = in.getLong();
    double[] values = Bytes.readF64s(in);
    if (values.length == 0) {
      values = new double[Bytes.readCount(in, Integer.BYTES)];
      Arrays.setAll(values, i -> in.getInt());
    }
    if (values.length == 0) {
      values = new double[Bytes.readCount(in, 1)];
      Arrays.setAll(values, i -> Byte.toUnsignedInt(in.get()));
    }
    return new Entry.Sample(sensor, time, count, sized(values, sensor.size()));
  }

  static Bytes command(Command command, List<Sensor> sensors, Bytes out) {
    out.clear().u32(command.dofCount());
    for (int dof = 0; dof < command.dofCount(); dof++) {
      out.u8(MODES.indexOf(command.mode(dof)));
    }
    out.u32(command.dofCount());
    for (int dof = 0; dof < command.dofCount(); dof++) {
      out.f64(command.value(dof));
    }
    out.u32(sensors.size());
    for (int i = 0; i < sensors.size(); i++) {
      out.u8(command.triggers(sensors.get(i)) ? 1 : 0);
    }
    return out;
  }

  static Command readCommand(ByteBuffer in, RobotDescription robot) {
    Command command = new Command(robot.model().dofCount());
    byte[] modes = Bytes.readRaw(in, in.getInt());
    double[] values = joints(in, command.dofCount());
    for (int dof = 0; dof < values.length; dof++) {
      command.set(dof, MODES.get(modes[dof]), values[dof]);
    }
    byte[] triggers = Bytes.readRaw(in, in.getInt());
    for (int i = 0; i < triggers.length; i++) {
      if (triggers[i] != 0) {
        command.trigger(robot.sensors().get(i));
      }
    }
    return command;
  }

  /** Only viewers read these, so single precision will do. */
  static Bytes contacts(double[] contacts, Bytes out) {
    out.clear().u32(contacts.length);
    for (double value : contacts) {
      out.u32(Float.floatToIntBits((float) value));
    }
    return out;
  }

  static double[] readContacts(ByteBuffer in) {
    double[] contacts = new double[Bytes.readCount(in, Float.BYTES)];
    Arrays.setAll(contacts, i -> in.getFloat());
    return contacts;
  }

  private static double[] joints(ByteBuffer in, int dofs) {
    return sized(Bytes.readF64s(in), dofs);
  }

  private static double[] sized(double[] values, int size) {
    if (values.length != size) {
      throw new IllegalArgumentException(values.length + " values where " + size + " belong");
    }
    return values;
  }
}
