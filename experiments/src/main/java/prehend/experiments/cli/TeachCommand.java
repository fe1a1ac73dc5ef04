package prehend.experiments.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;
import prehend.core.settings.Settings;
import prehend.core.skill.Journal;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.trial.Task;
import prehend.hardware.RobotFile;
import prehend.hardware.safety.SafeRobot;
import prehend.worlds.HandGuiding;
import prehend.worlds.Lesson;
import prehend.worlds.Teachable;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/** Has a world's simulated teacher, or a person at an arm or a window, demonstrate its task. */
@Command(
    name = "teach",
    description = "Record demonstrations of a world's task, one CSV file each.",
    footer = "%nExample:%n  prehend teach sorting --demos 6 --out demos")
final class TeachCommand implements Subcommand {
  private static final int MOST_DEMOS = 1000;

  @Parameters(
      paramLabel = "WORLD",
      description = "One that \"prehend worlds\" lists, or a scene file.")
  String world = "";

  @Option(names = "--demos", paramLabel = "N", description = "By default as many as in the paper.")
  @Nullable Integer demos;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
  Path out = Path.of("");

  @Option(names = "--force", description = "Write even if DIR already holds recordings.")
  boolean force;

  @Mixin RobotOption robot = new RobotOption();
  @Mixin SeedOption seed = new SeedOption();

  @Mixin SetOption set = new SetOption();
  @Mixin ViewOption view = new ViewOption();

  private record Taught(int demos, List<Path> files, Path out) {}

  @Override
  public Answer run(Console console) {
    Teachable teachable = teachable(Worlds.named(world));
    Settings settings = set.of(Task.knownSettings(teachable), teachable.teachingSettings());
    String name = robot.isSimulated() ? Task.simulatedRobot(teachable, robot.name()) : robot.name();
    int count =
        Counts.require("--demos", demos == null ? teachable.usualDemos() : demos, MOST_DEMOS);
    List<Path> older = recordings();
    if (!older.isEmpty() && !force) {
      throw new InputException(
          out,
          "the folder already holds " + older.get(0).getFileName(),
          "Choose another folder, or add --force to write over files of the same names");
    }
    List<Path> files;
    try (Audience audience = view.open("teaching " + teachable.name(), false, console);
        var bar = console.progress("teaching")) {
      Lesson lesson =
          new Lesson(name, settings, count, seed.value, out, bar)
              .watchedBy(
                  simulation ->
                      audience.show().ifPresent(show -> show.watch(simulation, new Journal())));
      OutputFiles.requireWritable(lesson.file(0));
      if (!robot.isSimulated()) {
        files = recordPerson(teachable, lesson, console, audience);
      } else if (view.view && teachable instanceof HandGuiding guided) {
        files =
            new GuidedLesson(guided, lesson, console, audience)
                .recordInWindow(audience.show().orElseThrow());
      } else {
        files = teachable.teach(lesson);
      }
      audience.finish("The lesson is over");
    }
    long others = older.stream().filter(file -> !files.contains(file)).count();
    if (others > 0) {
      console.warn(out + " holds " + others + " other CSV files, which a learner will read too");
    }
    return Answer.done(
        Console.format(
            "Recorded %s of %s in %s",
            Numbers.count(files.size(), "demonstration"), teachable.name(), out),
        new Taught(files.size(), files, out));
  }

  private List<Path> recordPerson(
      Teachable teachable, Lesson lesson, Console console, Audience audience) {
    if (!(teachable instanceof HandGuiding guided)) {
      throw new InputException(
          "world " + teachable.name() + " can be taught only in simulation", "Leave out --robot");
    }
    RobotFile file = robot.read(console);
    GuidedLesson person = new GuidedLesson(guided, lesson, console, audience);
    person.requireFit(file.robot());
    return robot.withRobot(
        file,
        console,
        connected -> person.record(new SafeRobot(connected, file.limits()), robot::readLine));
  }

  private static Teachable teachable(World world) {
    if (world instanceof Teachable teachable) {
      return teachable;
    }
    List<String> taught =
        Worlds.all().stream().filter(Teachable.class::isInstance).map(World::name).toList();
    throw new InputException(
        "world " + world.name() + " has no teacher", "Choose from " + String.join(", ", taught));
  }

  private List<Path> recordings() {
    if (!Files.exists(out)) {
      return List.of();
    }
    if (!Files.isDirectory(out)) {
      throw new InputException(out, "this is a file", "Give a folder for --out");
    }
    return InputFiles.list(out).stream()
        .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".csv"))
        .toList();
  }
}
