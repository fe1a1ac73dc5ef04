package prehend.hardware.internal.robotiq;

import com.ghgande.j2mod.modbus.util.ModbusUtil;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.emulator.Client;
import prehend.hardware.internal.emulator.Network;

/** The gripper's end of Modbus RTU, as a serial-to-TCP converter passes it on. */
final class ModbusService implements Network.Service {
  private static final int READ_HOLDING = 0x03;
  private static final int READ_INPUT = 0x04;
  private static final int WRITE_ONE = 0x06;
  private static final int WRITE_MANY = 0x10;
  private static final int BAD_FUNCTION = 1;
  private static final int BAD_ADDRESS = 2;
  private static final int HEADER = 6;
  private static final int LONGEST = 300;

  private final EmulatedGripper gripper;

  ModbusService(EmulatedGripper gripper) {
    this.gripper = gripper;
  }

  @Override
  public void serve(Client client) throws IOException {
    ByteBuffer request = ByteBuffer.allocate(LONGEST);
    while (!Thread.interrupted()) {
      int length = receive(client.link(), request.array());
      if (!Arrays.equals(
          withCrc(request.array(), length - 2), 0, length, request.array(), 0, length)) {
        // A bad frame gets silence, and whatever came with it cannot be trusted.
        client.link().drain();
      } else if (request.get(0) == Registers.UNIT) {
        byte[] reply = new byte[LONGEST];
        client.send(withCrc(reply, answer(request, ByteBuffer.wrap(reply)).position()));
      }
    }
  }

  private static int receive(Link link, byte[] frame) throws IOException {
    link.read(frame, 0, HEADER + 1);
    int length = HEADER + 2 + (frame[1] == WRITE_MANY ? 1 + Byte.toUnsignedInt(frame[HEADER]) : 0);
    link.read(frame, HEADER + 1, length - HEADER - 1);
    return length;
  }

  private ByteBuffer answer(ByteBuffer request, ByteBuffer reply) {
    int function = request.get(1);
    int address = request.getChar(2);
    int bytes = function == WRITE_ONE ? 2 : 2 * request.getChar(4);
    boolean reads = function == READ_HOLDING || function == READ_INPUT;
    boolean ofStatus = reads && address >= Registers.STATUS;
    int first = 2 * (address - (ofStatus ? Registers.STATUS : Registers.REQUEST));
    reply.put(request.get(0));
    if (!reads && function != WRITE_ONE && function != WRITE_MANY) {
      return reply.put((byte) (function | 0x80)).put((byte) BAD_FUNCTION);
    }
    if (first < 0 || first + bytes > EmulatedGripper.BYTES) {
      return reply.put((byte) (function | 0x80)).put((byte) BAD_ADDRESS);
    }
    synchronized (gripper) {
      if (reads) {
        reply.put((byte) function).put((byte) bytes);
        for (int i = first; i < first + bytes; i++) {
          reply.put((byte) (ofStatus ? gripper.status(i) : gripper.request(i)));
        }
        return reply;
      }
      for (int i = 0; i < bytes; i++) {
        gripper.request(
            first + i,
            Byte.toUnsignedInt(request.get((function == WRITE_ONE ? 4 : HEADER + 1) + i)));
      }
    }
    return reply.put(request.slice(1, HEADER - 1));
  }

  private static byte[] withCrc(byte[] frame, int length) {
    int[] crc = ModbusUtil.calculateCRC(frame, 0, length);
    byte[] whole = Arrays.copyOf(frame, length + 2);
    whole[length] = (byte) crc[0];
    whole[length + 1] = (byte) crc[1];
    return whole;
  }
}
