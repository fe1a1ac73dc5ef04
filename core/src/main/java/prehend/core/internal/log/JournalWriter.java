package prehend.core.internal.log;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Texts;
import prehend.core.internal.mcap.Bytes;
import prehend.core.skill.Bands;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;
import prehend.core.skill.Outline;

/** Logs what a journal hears. */
final class JournalWriter implements Journal.Listener {
  /** Keeps a perceived object's frame apart from the true one's. */
  private static final String PERCEIVED_FRAME = "perceived/";

  private final LogFile file;
  private final Bytes message = new Bytes();
  private List<String> lastChannels = List.of();
  private List<String> lastBandChannels = List.of();

  JournalWriter(LogFile file) throws IOException {
    this.file = file;
    file.declare(Topics.EVENTS, Topics.json("prehend.Event"));
    file.declare(Topics.NARRATION, Topics.json("foxglove.Log"));
    file.declare(Topics.MONITOR, Topics.binary("Monitor"));
    file.declare(Topics.BANDS, Topics.binary("Bands"));
    file.declare(Topics.MODEL, Topics.json("prehend.Outline"));
    file.declare(Topics.SIGNALS, Topics.binary("Signals"));
    file.declare(Topics.PLAN, Topics.json("foxglove.PosesInFrame"));
    file.declare(Topics.PERCEIVED, Topics.json("foxglove.FrameTransforms"));
  }

  @Override
  public void event(Event event) {
    file.writeJsonLater(Topics.EVENTS, event.time(), out -> event(event, out));
  }

  @Override
  public void told(double time, String verb, String text) {
    file.writeJsonLater(Topics.NARRATION, time, out -> Foxglove.line(time, verb, text, out));
  }

  @Override
  public void watched(double time, double value, double threshold) {
    file.write(Topics.MONITOR, time, message.clear().f64(value).f64(threshold));
  }

  @Override
  public void expected(double time, Bands bands) {
    List<String> named = bands.channels().equals(lastBandChannels) ? List.of() : bands.channels();
    lastBandChannels = bands.channels();
    message.clear().u32(named.size());
    named.forEach(message::string);
    message.f64s(bands.values()).f64s(bands.means()).f64s(bands.deviations());
    file.write(Topics.BANDS, time, message);
  }

  @Override
  public void outlined(double time, Outline outline) {
    file.writeJsonLater(Topics.MODEL, time, out -> out.tree(outline));
  }

  @Override
  public void sensed(double time, List<String> channels, double[] values) {
    List<String> named = channels.equals(lastChannels) ? List.of() : channels;
    lastChannels = channels;
    message.clear().f64(time).u32(named.size());
    named.forEach(message::string);
    file.write(Topics.SIGNALS, time, message.f64s(values));
  }

  @Override
  public void planned(double time, List<Vec3> path) {
    List<Pose> poses = path.stream().map(Pose::at).toList();
    file.writeJsonLater(Topics.PLAN, time, out -> Foxglove.poses(time, poses, out));
  }

  @Override
  public void perceived(double time, String object, Pose worldFromObject) {
    file.writeJsonLater(
        Topics.PERCEIVED,
        time,
        out -> {
          out.raw("{\"transforms\":[");
          Foxglove.transform(time, PERCEIVED_FRAME + object, worldFromObject, out);
          return out.raw("]}");
        });
  }

  static Entry readPerceived(double time, JsonNode message) {
    JsonNode transform = message.path("transforms").path(0);
    String object = transform.path("child_frame_id").asText().substring(PERCEIVED_FRAME.length());
    return new Entry.Perceived(time, object, Foxglove.readTransform(transform));
  }

  private static JsonText event(Event event, JsonText out) {
    out.raw("{").key("t").raw("" + event.time()).key("type").string(Texts.word(event.type()));
    return out.key("text").string(event.text()).key("details").tree(event.details()).raw("}");
  }

  static Event readEvent(JsonNode event) {
    return new Event(
        event.path("t").asDouble(),
        Event.Type.valueOf(event.path("type").asText().toUpperCase(Locale.ROOT)),
        event.path("text").asText(),
        Descriptions.JSON.convertValue(
            event.path("details"), new TypeReference<Map<String, Object>>() {}));
  }
}
