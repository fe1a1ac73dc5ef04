package prehend.core.internal.log;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.charset.StandardCharsets;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.internal.mcap.Bytes;

/** Writes JSON for viewers quickly: numbers are rounded, which spares their costly formatting. */
final class JsonText {
  private static final int DECIMALS = 5;
  private static final double SCALE = 1e5;
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final StringBuilder text = new StringBuilder();

  /** Markup as it is. */
  JsonText raw(String markup) {
    text.append(markup);
    return this;
  }

  /** Starts a member, after a comma if one is due. */
  JsonText key(String name) {
    comma().text.append('"').append(name).append("\":");
    return this;
  }

  JsonText comma() {
    char last = text.charAt(text.length() - 1);
    return last == '{' || last == '[' ? this : raw(",");
  }

  JsonText string(String value) {
    text.append('"');
    JsonStringEncoder.getInstance().quoteAsString(value, text);
    return raw("\"");
  }

  /** A record or a map, with all the digits of its numbers. */
  JsonText tree(Object value) {
    return raw(Descriptions.JSON.valueToTree(value).toString());
  }

  JsonText number(double value) {
    long scaled = Math.round(value * SCALE);
    text.append(scaled);
    if (scaled != 0) {
      text.append("e-").append(DECIMALS);
    }
    return this;
  }

  JsonText timestamp(double seconds) {
    long nanos = Topics.nanos(seconds);
    key("timestamp").raw("{\"sec\":").text.append(nanos / NANOS_PER_SECOND);
    text.append(",\"nsec\":").append(nanos % NANOS_PER_SECOND);
    return raw("}");
  }

  JsonText vector(double x, double y, double z) {
    return raw("{\"x\":").number(x).raw(",\"y\":").number(y).raw(",\"z\":").number(z).raw("}");
  }

  /** Two members, under the names that the schema gives a position and an orientation. */
  JsonText pose(String position, String orientation, Pose pose) {
    Vec3 at = pose.position();
    Rotation turn = pose.orientation();
    key(position).vector(at.x(), at.y(), at.z());
    key(orientation).raw("{\"x\":").number(turn.x()).raw(",\"y\":").number(turn.y());
    return raw(",\"z\":").number(turn.z()).raw(",\"w\":").number(turn.w()).raw("}");
  }

  /** Moves the text into a message, and starts afresh. */
  Bytes drainTo(Bytes message) {
    message.clear().raw(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
    return message;
  }
}
