package prehend.hardware.internal.netft;

import java.nio.ByteBuffer;

/** The numbers of Raw Data Transfer, which is big-endian and runs over UDP. */
final class Rdt {
  static final int PORT = 49152;
  static final int HTTP_PORT = 80;
  static final String CALIBRATION_PAGE = "/netftapi2.xml";
  static final int RECORD = 36;
  static final int REQUEST = 8;
  static final short MAGIC = 0x1234;
  static final short STOP = 0x0000;
  static final short STREAM = 0x0002;
  static final short BUFFERED_STREAM = 0x0003;
  static final short BIAS = 0x0042;

  private Rdt() {}

  /** A request for an endless number of samples. */
  static byte[] request(short command) {
    return ByteBuffer.allocate(REQUEST).putShort(MAGIC).putShort(command).putInt(0).array();
  }
}
