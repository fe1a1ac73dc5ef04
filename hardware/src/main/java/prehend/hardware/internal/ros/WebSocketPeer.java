package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.emulator.Client;

/** The server's end of a WebSocket (RFC 6455), for text messages. */
final class WebSocketPeer {
  private static final String KEY_HEADER = "sec-websocket-key:";
  private static final String KEY_SALT = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
  private static final int MOST_HEADERS = 100;
  private static final int LONGEST_MESSAGE = 1 << 20;
  private static final int FINAL = 0x80;
  private static final int MASKED = 0x80;
  private static final int TEXT = 1;
  private static final int CLOSE = 8;
  private static final int PING = 9;
  private static final int PONG = 10;
  private static final int TWO_BYTE_LENGTH = 126;
  private static final int EIGHT_BYTE_LENGTH = 127;

  private final Client client;
  private final Link link;

  /** Answers the opening handshake. */
  WebSocketPeer(Client client) throws IOException {
    this.client = client;
    link = client.link();
    String key = "";
    String line = link.readLine('\n');
    for (int count = 0; !line.isBlank() && count < MOST_HEADERS; count++) {
      if (line.toLowerCase(Locale.ROOT).startsWith(KEY_HEADER)) {
        key = line.substring(KEY_HEADER.length()).strip();
      }
      line = link.readLine('\n');
    }
    if (key.isEmpty()) {
      client.send("HTTP/1.1 400 Bad Request\r\nContent-Length: 0\r\n\r\n");
      throw new Garbled("no WebSocket key");
    }
    client.send(
        "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
            + accept(key)
            + "\r\n\r\n");
  }

  /** The next message; it throws when the client has closed the socket. */
  String receive() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    boolean whole = false;
    while (!whole) {
      int first = link.read();
      int opcode = first & 0x0F;
      byte[] payload = payload(LONGEST_MESSAGE - message.size());
      if (opcode == CLOSE) {
        client.send(frame(CLOSE, Arrays.copyOf(payload, Math.min(2, payload.length))));
        throw new EOFException("the client closed it");
      } else if (opcode == PING) {
        client.send(frame(PONG, payload));
      } else if (opcode < CLOSE) {
        message.writeBytes(payload);
        whole = (first & FINAL) != 0;
      }
    }
    return message.toString(StandardCharsets.UTF_8);
  }

  void send(JsonNode op) {
    client.send(frame(TEXT, Json.text(op).getBytes(StandardCharsets.UTF_8)));
  }

  private byte[] payload(int room) throws IOException {
    int second = link.read();
    long length = second & ~MASKED;
    int extension = length == TWO_BYTE_LENGTH ? 2 : length == EIGHT_BYTE_LENGTH ? 8 : 0;
    for (int i = 0; i < extension; i++) {
      length = (i == 0 ? 0 : length << 8) | link.read();
    }
    if ((second & MASKED) == 0 || length < 0 || length > room) {
      throw new Garbled("a frame that is unmasked or too long");
    }
    byte[] mask = new byte[4];
    byte[] payload = new byte[(int) length];
    link.read(mask, 0, mask.length);
    link.read(payload, 0, payload.length);
    for (int i = 0; i < payload.length; i++) {
      payload[i] ^= mask[i % mask.length];
    }
    return payload;
  }

  private static byte[] frame(int opcode, byte[] payload) {
    ByteBuffer frame = ByteBuffer.allocate(payload.length + 10).put((byte) (FINAL | opcode));
    if (payload.length < TWO_BYTE_LENGTH) {
      frame.put((byte) payload.length);
    } else if (payload.length <= Character.MAX_VALUE) {
      frame.put((byte) TWO_BYTE_LENGTH).putChar((char) payload.length);
    } else {
      frame.put((byte) EIGHT_BYTE_LENGTH).putLong(payload.length);
    }
    return Arrays.copyOf(frame.put(payload).array(), frame.position());
  }

  private static String accept(String key) {
    try {
      byte[] salted = (key + KEY_SALT).getBytes(StandardCharsets.US_ASCII);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-1").digest(salted));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-1", e);
    }
  }
}
