package prehend.core.internal.log;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.internal.FileFormat;
import prehend.core.internal.Records;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.internal.mcap.Bytes;
import prehend.core.internal.mcap.McapReader;
import prehend.core.internal.mcap.McapReader.Message;
import prehend.core.io.InputException;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.skill.Bands;
import prehend.core.skill.Outline;

/** Reads a run's log once, from its start. One that was cut off ends at its last whole record. */
public final class RunLog implements AutoCloseable {
  /** A log's name in a run's folder. */
  public static final String FILE = "run.mcap";

  private final McapReader mcap;
  private final Map<String, String> header;
  private final RobotDescription robot;
  private final List<Prop> props;
  private final List<String> frames;
  private final Map<String, Sensor> sensors = new HashMap<>();
  private final List<Entry.Sample> samples = new ArrayList<>();
  private final boolean withScenery;
  private List<String> channels = List.of();
  private List<String> bandChannels = List.of();
  private @Nullable Message ahead;

  private RunLog(Path file, McapReader mcap, boolean withScenery) {
    this.mcap = mcap;
    this.withScenery = withScenery;
    // The header and the attachments lie before the first message.
    ahead = mcap.next();
    header = mcap.metadata(Topics.FORMAT);
    checkVersion(file, header.get("version"));
    robot = decoded(() -> Descriptions.read(header.getOrDefault("robot", "")));
    props = decoded(() -> Descriptions.props(header.getOrDefault("props", "")));
    frames = Foxglove.frames(props);
    robot.sensors().forEach(sensor -> sensors.put(Topics.SENSORS + sensor.name(), sensor));
  }

  /** Opens a log, or a run's folder, for all but the entries that only a viewer needs. */
  public static RunLog open(Path path) {
    return open(path, false);
  }

  /** The same with poses, contacts and planned paths, which take longer to read. */
  public static RunLog openWithScenery(Path path) {
    return open(path, true);
  }

  /** Whether a path is a log, or a folder with one. */
  public static boolean isLog(Path path) {
    return Files.isDirectory(path)
        ? Files.exists(path.resolve(FILE))
        : path.toString().toLowerCase(Locale.ROOT).endsWith(".mcap");
  }

  private static RunLog open(Path path, boolean withScenery) {
    Path file = Files.isDirectory(path) ? path.resolve(FILE) : path;
    if (!Files.exists(file)) {
      throw new InputException(file, "there is no such log", "Name the --out folder of a run");
    }
    McapReader mcap = new McapReader(file);
    try {
      return new RunLog(file, mcap, withScenery);
    } catch (RuntimeException e) {
      mcap.close();
      throw e;
    }
  }

  public RobotDescription robot() {
    return robot;
  }

  /** What the writer said is run. */
  public String about() {
    return header.getOrDefault("about", "");
  }

  /** The files that the writer attached, by name. */
  public Map<String, byte[]> attachments() {
    return mcap.attachments();
  }

  public List<Prop> props() {
    return props;
  }

  /** The next entry, or null at the end. Damage is an input error. */
  public @Nullable Entry next() {
    Optional<Entry> entry = Optional.empty();
    while (entry.isEmpty() && ahead != null) {
      Message message = ahead;
      entry = decoded(() -> Optional.ofNullable(entry(message)));
      ahead = mcap.next();
    }
    return entry.orElse(null);
  }

  /** Whether a crash ended the log. This is known once all its entries are read. */
  public boolean isCutOff() {
    return ahead == null && !mcap.isWhole();
  }

  @Override
  public void close() {
    mcap.close();
  }

  private @Nullable Entry entry(Message message) throws IOException {
    ByteBuffer in = message.data();
    double time = message.nanos() / 1e9;
    Sensor sensor = sensors.get(message.topic());
    if (sensor != null) {
      samples.add(Messages.readReading(in, sensor));
    }
    return switch (message.topic()) {
      case Topics.OBSERVATION -> observed(in);
      case Topics.COMMAND -> new Entry.Commanded(Messages.readCommand(in, robot));
      case Topics.FAULT -> new Entry.Faulted(in.getInt(), Bytes.readString(in));
      case Topics.EVENTS -> new Entry.Happened(JournalWriter.readEvent(json(in)));
      case Topics.NARRATION -> told(time, json(in));
      case Topics.MONITOR -> new Entry.Watched(time, in.getDouble(), in.getDouble());
      case Topics.BANDS -> expected(time, in);
      case Topics.MODEL ->
          new Entry.Outlined(
              Records.requireWhole(Descriptions.JSON.treeToValue(json(in), Outline.class)));
      case Topics.SIGNALS -> sensed(in);
      case Topics.RESULT -> new Entry.Ended(json(in).toString());
      case Topics.TRANSFORMS -> withScenery ? moved(time, json(in)) : null;
      case Topics.PLAN -> withScenery ? new Entry.Planned(time, Foxglove.readPath(json(in))) : null;
      case Topics.PERCEIVED -> withScenery ? JournalWriter.readPerceived(time, json(in)) : null;
      case Topics.CONTACTS ->
          withScenery ? new Entry.Touched(time, Messages.readContacts(in)) : null;
      default -> null;
    };
  }

  private Entry observed(ByteBuffer in) {
    Entry observed = Messages.readObservation(in, robot.model().dofCount(), List.copyOf(samples));
    samples.clear();
    return observed;
  }

  private Entry sensed(ByteBuffer in) {
    double time = in.getDouble();
    channels = names(in, channels);
    return new Entry.Sensed(time, channels, Arrays.copyOf(Bytes.readF64s(in), channels.size()));
  }

  private Entry expected(double time, ByteBuffer in) {
    bandChannels = names(in, bandChannels);
    return new Entry.Expected(
        time, new Bands(bandChannels, Bytes.readF64s(in), Bytes.readF64s(in), Bytes.readF64s(in)));
  }

  /** Channels are named only when they change. */
  private static List<String> names(ByteBuffer in, List<String> earlier) {
    int named = Bytes.readCount(in, Integer.BYTES);
    return named == 0 ? earlier : Stream.generate(() -> Bytes.readString(in)).limit(named).toList();
  }

  private static Entry told(double time, JsonNode line) {
    return new Entry.Told(time, line.path("name").asText(), line.path("message").asText());
  }

  private Entry moved(double time, JsonNode message) {
    Map<Integer, Pose> poses = new TreeMap<>();
    for (JsonNode transform : message.path("transforms")) {
      int prop = frames.indexOf(transform.path("child_frame_id").asText());
      poses.put(Objects.checkIndex(prop, frames.size()), Foxglove.readTransform(transform));
    }
    return new Entry.Moved(time, poses);
  }

  private static JsonNode json(ByteBuffer in) throws IOException {
    return Descriptions.JSON.readTree(Bytes.readRaw(in, in.remaining()));
  }

  private <T> T decoded(Decoder<T> decoder) {
    try {
      return decoder.decode();
    } catch (IOException | RuntimeException e) {
      throw mcap.damaged();
    }
  }

  private static void checkVersion(Path file, @Nullable String version) {
    if (version == null) {
      throw new InputException(
          file,
          "this is no " + Topics.FORMAT + " log, or it was cut off before the run began",
          "Name a log that \"prehend run --out\" wrote");
    }
    new FileFormat(Topics.FORMAT, Topics.VERSION)
        .requireVersion(version, (problem, remedy) -> new InputException(file, problem, remedy));
  }

  private interface Decoder<T> {
    T decode() throws IOException;
  }
}
