package prehend.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.LoggedRobot;
import prehend.core.internal.log.RunLog;
import prehend.core.robot.Command;
import prehend.core.skill.Event;
import prehend.sim.Simulation;
import prehend.sim.internal.view.Overlay;
import prehend.sim.internal.view.TrueScenery;

class FilmTest {
  @Test
  void aLongRunIsThinnedAndStillSpansItsWholeLength() {
    Film film = Runs.steady(5 * Film.MOST_FRAMES);

    assertThat(film.between(0, film.end())).hasSizeBetween(Film.MOST_FRAMES / 4, Film.MOST_FRAMES);
    assertThat(film.start()).isZero();
    assertThat(film.end()).isEqualTo((5 * Film.MOST_FRAMES - 1) * Filmer.FRAME_PERIOD);
    assertThat(film.at(12.345).poses().get(0).position().x()).isCloseTo(12.345, within(1e-9));
  }

  @Test
  void aLogGivesBackWhatTheProgramPlannedPerceivedAndWatched(@TempDir Path folder) {
    Film film = logged(folder);

    Frame last = film.at(film.end());
    assertThat(last.path()).containsExactly(new Vec3(0.5, 0, 0.5), new Vec3(0.6, 0, 0.125));
    assertThat(last.perceived().get("box").pose()).isEqualTo(Pose.at(0.5, 0.25, 0));
    assertThat(last.watch()).isEqualTo(new Frame.Watch(9, 4));
    assertThat(film.at(0.1).path()).isEmpty();
    assertThat(film.at(0.1).perceived().get("box").pose().position().x())
        .isCloseTo(0.6, within(0.01));
    double lift =
        IntStream.range(0, last.contacts().length / 6)
            .mapToDouble(i -> Math.abs(last.contacts()[6 * i + 5]))
            .sum();
    assertThat(lift).isCloseTo(9.81, within(0.1));
  }

  @ParameterizedTest
  @EnumSource(Overlay.class)
  void eachOverlayDrawsSomething(Overlay overlay, @TempDir Path folder) {
    Film film = logged(folder);

    assertThat(pixelsDrawn(film, Set.of(overlay))).isPositive();
    assertThat(pixelsDrawn(film, Set.of())).isZero();
  }

  private static long pixelsDrawn(Film film, Set<Overlay> shown) {
    BufferedImage picture = new BufferedImage(400, 300, BufferedImage.TYPE_INT_ARGB);
    Orbit orbit = Orbit.framing(Extent.action(film), List.of(), 400, 300);
    new Overlays("title", shown)
        .draw(new Pen(picture.createGraphics(), orbit), film, film.at(film.end()), "", "");
    return Arrays.stream(picture.getRGB(0, 0, 400, 300, null, 0, 400))
        .filter(argb -> argb != 0)
        .count();
  }

  private static Film logged(Path folder) {
    Simulation simulation = Runs.boxOnATable(1);
    Path file = folder.resolve(RunLog.FILE);
    LoggedRobot robot = new LoggedRobot(simulation, TrueScenery.of(simulation), file, "", Map.of());
    Command hold = new Command(robot.description().model().dofCount());
    IntStream.range(0, 30).forEach(step -> robot.step(hold));
    robot.listener().event(new Event(0.3, Event.Type.SKILL, "a\nlong name ".repeat(500), Map.of()));
    robot.listener().planned(0.3, List.of(new Vec3(0.5, 0, 0.5), new Vec3(0.6, 0, 0.125)));
    robot.listener().perceived(0.3, "box", Pose.at(0.5, 0.25, 0));
    robot.listener().watched(0.3, 9, 4);
    robot.listener().watched(0.3, 1, 4);
    robot.finish("{}");
    try (RunLog log = RunLog.openWithScenery(folder)) {
      return Filmer.of(log);
    }
  }
}
