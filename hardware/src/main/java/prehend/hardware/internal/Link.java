package prehend.hardware.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import prehend.hardware.Pulse;

/** A stream of bytes to a device, over TCP or a serial port. Every read has a deadline. */
public final class Link implements Closeable {
  /** How long connecting, or any one read, may take [ms]. */
  public static final int PATIENCE = 1500;

  private static final int LONGEST_LINE = 4096;

  private final InputStream in;
  private final OutputStream out;
  private final Closeable end;

  /** Joins two streams; closing the link closes {@code end}. */
  public Link(InputStream in, OutputStream out, Closeable end) {
    this.in = new BufferedInputStream(in);
    this.out = out;
    this.end = end;
  }

  /** Connects, or throws the device's fault, which says what to check. */
  public static Link tcp(Pulse pulse, String host, int port, String whatToCheck) {
    Socket socket = new Socket();
    try {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(PATIENCE);
      socket.connect(new InetSocketAddress(host, port), PATIENCE);
      return new Link(socket.getInputStream(), socket.getOutputStream(), socket);
    } catch (IOException e) {
      closeQuietly(socket);
      throw pulse.fail(
          "cannot connect to port "
              + port
              + " ("
              + e.getMessage()
              + "). Check the address, "
              + whatToCheck);
    }
  }

  /** Opens a serial port with 8 data bits, no parity and one stop bit. */
  public static Link serial(Pulse pulse, String path, int baud) {
    String remedy = ". Check the path, and that you may use it (on Linux, the group dialout)";
    try {
      SerialPort port = SerialPort.getCommPort(path);
      port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
      port.setComPortTimeouts(
          SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
          PATIENCE,
          PATIENCE);
      if (!port.openPort(0)) {
        throw pulse.fail("cannot open " + path + remedy);
      }
      return new Link(port.getInputStream(), port.getOutputStream(), port::closePort);
    } catch (SerialPortInvalidPortException e) {
      throw pulse.fail("there is no serial port " + path + remedy);
    }
  }

  public int read() throws IOException {
    int value = in.read();
    if (value < 0) {
      throw new EOFException("the other end closed it");
    }
    return value;
  }

  /** Reads exactly {@code length} bytes, however they were split on the way. */
  public void read(byte[] bytes, int offset, int length) throws IOException {
    if (in.readNBytes(bytes, offset, length) < length) {
      throw new EOFException("the other end closed it");
    }
  }

  /** The text up to an end byte, which is left out. */
  public String readLine(char endOfLine) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int value = read(); value != endOfLine; value = read()) {
      if (line.append((char) value).length() > LONGEST_LINE) {
        throw new Garbled("a line without end");
      }
    }
    return line.toString();
  }

  /** Throws away what has arrived, without waiting. */
  public void drain() throws IOException {
    in.skipNBytes(in.available());
  }

  public synchronized void write(byte[] bytes, int length) throws IOException {
    out.write(bytes, 0, length);
    out.flush();
  }

  public void write(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
    write(bytes, bytes.length);
  }

  @Override
  public void close() {
    closeQuietly(end);
  }

  /** Closes something whose failure to close would change nothing. */
  public static void closeQuietly(Closeable closeable) {
    try {
      closeable.close();
    } catch (IOException alreadyGone) {
      // Nothing is left to release.
    }
  }
}
