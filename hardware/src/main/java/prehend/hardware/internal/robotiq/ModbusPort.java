package prehend.hardware.internal.robotiq;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.ModbusException;
import com.ghgande.j2mod.modbus.facade.AbstractModbusMaster;
import com.ghgande.j2mod.modbus.facade.ModbusSerialMaster;
import com.ghgande.j2mod.modbus.facade.ModbusTCPMaster;
import com.ghgande.j2mod.modbus.procimg.Register;
import com.ghgande.j2mod.modbus.procimg.SimpleRegister;
import com.ghgande.j2mod.modbus.util.SerialParameters;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import prehend.hardware.Pulse;

/** Modbus RTU, on a serial port or through a serial-to-TCP converter. */
final class ModbusPort implements Port {
  private static final int TIMEOUT_MILLIS = 500;
  private static final int TRIES = 2;

  private final Pulse pulse;
  private final Supplier<AbstractModbusMaster> maker;
  private @Nullable AbstractModbusMaster master;

  private ModbusPort(Pulse pulse, Supplier<AbstractModbusMaster> maker) {
    this.pulse = pulse;
    this.maker = maker;
  }

  static Port serial(Pulse pulse, String path) {
    return new ModbusPort(
        pulse,
        () -> {
          SerialParameters parameters = new SerialParameters();
          parameters.setPortName(path);
          parameters.setBaudRate(Registers.BAUD);
          parameters.setEncoding(Modbus.SERIAL_ENCODING_RTU);
          return new ModbusSerialMaster(parameters, TIMEOUT_MILLIS);
        });
  }

  static Port tcp(Pulse pulse, String host, int port) {
    return new ModbusPort(
        pulse, () -> new ModbusTCPMaster(host, port, TIMEOUT_MILLIS, false, true));
  }

  @Override
  public void open() {
    try {
      AbstractModbusMaster made = maker.get();
      made.connect();
      made.setRetries(TRIES);
      master = made;
    } catch (Exception e) {
      throw pulse.fail(
          "cannot connect ("
              + e.getMessage()
              + "). Check the address or path, and that you may use it");
    }
  }

  @Override
  public void activate(boolean active) throws IOException {
    write(active ? Registers.ACTIVATE << 8 : 0, 0, 0);
  }

  @Override
  public void move(int position, int speed, int force) throws IOException {
    write((Registers.ACTIVATE | Registers.GO) << 8, position, speed << 8 | force);
  }

  @Override
  public Status status() throws IOException {
    try {
      Register[] words = connected().readMultipleRegisters(Registers.UNIT, Registers.STATUS, 3);
      return new Status(
          words[0].getValue() >> 12 & 3, words[1].getValue() >> 8 & 0xF, words[2].getValue() >> 8);
    } catch (ModbusException e) {
      throw new IOException("no valid Modbus reply", e);
    }
  }

  @Override
  public void close() {
    if (master != null) {
      master.disconnect();
    }
  }

  private void write(int action, int position, int speedAndForce) throws IOException {
    Register[] words = {
      new SimpleRegister(action), new SimpleRegister(position), new SimpleRegister(speedAndForce)
    };
    try {
      connected().writeMultipleRegisters(Registers.UNIT, Registers.REQUEST, words);
    } catch (ModbusException e) {
      throw new IOException("no valid Modbus reply", e);
    }
  }

  private AbstractModbusMaster connected() throws IOException {
    if (master == null) {
      throw new IOException("not connected");
    }
    return master;
  }
}
