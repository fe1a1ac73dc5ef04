package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.Consumer;
import prehend.core.sensor.Microphones;

/** Interleaved 16-bit little-endian samples, in messages of any length. */
final class AudioForm implements Form {
  private final int channels;
  private final int samples;
  private final double[] values;
  private final ByteBuffer block;

  AudioForm(Microphones microphones) {
    channels = microphones.positions().size();
    samples = microphones.samples();
    values = new double[microphones.size()];
    block = ByteBuffer.allocate(Short.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public String type() {
    return "audio_common_msgs/AudioData";
  }

  @Override
  public void decode(JsonNode message, Consumer<double[]> readings) {
    for (byte next : Json.bytes(message.path("data"))) {
      if (!block.put(next).hasRemaining()) {
        Arrays.setAll(values, i -> block.getShort(place(i)));
        block.clear();
        readings.accept(values);
      }
    }
  }

  @Override
  public ObjectNode encode(double[] reading, ObjectNode header) {
    ByteBuffer data = ByteBuffer.allocate(block.capacity()).order(block.order());
    for (int i = 0; i < reading.length; i++) {
      data.putShort(place(i), (short) reading[i]);
    }
    return Json.object().put("data", Base64.getEncoder().encodeToString(data.array()));
  }

  /** Where a reading's value lies among the interleaved bytes. */
  private int place(int value) {
    return Short.BYTES * (value % samples * channels + value / samples);
  }
}
