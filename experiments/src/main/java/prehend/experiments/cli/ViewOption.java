package prehend.experiments.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.io.OutputFiles;
import prehend.sim.internal.view.Overlay;
import prehend.sim.internal.view.ViewRequest;
import prehend.sim.internal.view.Viewer;

/** The options that open the viewer or leave pictures of a run. */
final class ViewOption {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,4})[xX×](\\d{1,4})");
  private static final int SMALLEST = 64;
  private static final int LARGEST = 4096;

  @Option(names = "--view", description = "Watch in a window; H there lists the keys.")
  boolean view;

  @Option(names = "--screenshot", paramLabel = "PNG", description = "A picture of the run's end.")
  @Nullable Path screenshot;

  @Option(names = "--at", paramLabel = "SECONDS", description = "The screenshot's moment instead.")
  @Nullable Double at;

  @Option(names = "--record", paramLabel = "GIF", description = "An animation of the run.")
  @Nullable Path animation;

  @Option(names = "--speed", paramLabel = "FACTOR", description = "Of window and animation.")
  @Nullable Double speed;

  @Option(names = "--size", paramLabel = "WxH", description = "In pixels (default 1024x640).")
  @Nullable String size;

  @Option(
      names = "--camera",
      paramLabel = "VIEW",
      description = "AZIMUTH,ELEVATION[,DISTANCE[,X,Y,Z]] in degrees and metres.")
  @Nullable String camera;

  @Option(
      names = "--overlays",
      paramLabel = "LIST",
      description =
          "all (default), none, or some of skill, path, contacts, forces, pads, perceived, monitor,"
              + " timeline.")
  @Nullable String overlays;

  /**
   * Opens the viewer if any option asks for it. Do this before anything moves.
   *
   * @param lingers whether the window stays when the run has ended
   */
  Audience open(String title, boolean lingers, Console console) {
    if (at != null && screenshot == null) {
      throw new InputException("--at is the moment of a screenshot", "Add --screenshot FILE.png");
    }
    boolean pictures = screenshot != null || animation != null;
    if (!view && !pictures) {
      if (speed != null || size != null || camera != null || overlays != null) {
        throw new InputException(
            "--speed, --size, --camera and --overlays need something to draw",
            "Add --view, --screenshot or --record");
      }
      return new Audience(null, false, console);
    }
    Matcher pixels = size();
    ViewRequest.Window window =
        lingers ? ViewRequest.Window.UNTIL_CLOSED : ViewRequest.Window.UNTIL_THE_END;
    ViewRequest request =
        new ViewRequest(
            title,
            view ? window : ViewRequest.Window.NONE,
            Integer.parseInt(pixels.group(1)),
            Integer.parseInt(pixels.group(2)),
            camera(),
            overlays(),
            speed(),
            file(screenshot, "--screenshot", ".png"),
            moment(),
            file(animation, "--record", ".gif"));
    return new Audience(Viewer.find().open(request), pictures, console);
  }

  private Matcher size() {
    Matcher pixels = SIZE.matcher(Objects.requireNonNullElse(size, "1024x640").strip());
    if (!pixels.matches()
        || IntStream.of(1, 2)
            .map(side -> Integer.parseInt(pixels.group(side)))
            .anyMatch(side -> side < SMALLEST || side > LARGEST)) {
      throw new InputException(
          "--size cannot be " + size,
          "Give width and height from " + SMALLEST + " to " + LARGEST + ", as in 800x500");
    }
    return pixels;
  }

  private List<Double> camera() {
    if (camera == null) {
      return List.of();
    }
    List<Double> numbers =
        Arrays.stream(camera.split(",", -1)).map(text -> Texts.decimal(text.strip())).toList();
    if (!List.of(2, 3, 6).contains(numbers.size())
        || !numbers.stream().allMatch(Double::isFinite)
        || (numbers.size() > 2 && numbers.get(2) <= 0)) {
      throw new InputException(
          "--camera cannot be " + camera,
          "Give AZIMUTH,ELEVATION in degrees, then perhaps a positive DISTANCE and X,Y,Z in metres, as in -45,25,2");
    }
    return numbers;
  }

  private Set<Overlay> overlays() {
    List<String> known = new ArrayList<>(Arrays.stream(Overlay.values()).map(Texts::word).toList());
    known.addAll(List.of("all", "none"));
    Set<Overlay> chosen = EnumSet.noneOf(Overlay.class);
    for (String word : Objects.requireNonNullElse(overlays, "all").split(",", -1)) {
      String name = word.strip().toLowerCase(Locale.ROOT);
      if (!known.contains(name)) {
        throw Names.unknown("overlay", word, known);
      } else if (name.equals("all")) {
        chosen.addAll(EnumSet.allOf(Overlay.class));
      } else if (!name.equals("none")) {
        chosen.add(Overlay.valueOf(name.toUpperCase(Locale.ROOT)));
      }
    }
    return chosen;
  }

  private OptionalDouble speed() {
    if (speed != null && !(speed >= ViewRequest.SLOWEST && speed <= ViewRequest.FASTEST)) {
      throw new InputException("--speed cannot be " + speed, "Give 0.0625 to 64");
    }
    return speed == null ? OptionalDouble.empty() : OptionalDouble.of(speed);
  }

  private double moment() {
    if (at != null && !(at >= 0)) {
      throw new InputException("--at cannot be " + at, "Give seconds on the robot's clock, from 0");
    }
    return Objects.requireNonNullElse(at, Double.POSITIVE_INFINITY);
  }

  /** Refuses now what could not be written after the run. The ending also guards other files. */
  private static Optional<Path> file(@Nullable Path file, String option, String ending) {
    if (file == null) {
      return Optional.empty();
    }
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ending) || Files.isDirectory(file)) {
      throw new InputException(file, option + " writes a " + ending + " file", "Name one");
    }
    OutputFiles.requireWritable(file);
    return Optional.of(file);
  }
}
