package prehend.experiments.cli;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import prehend.core.settings.Setting;
import prehend.experiments.internal.trial.Task;
import prehend.worlds.DomainRandomisation;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/** Lists the worlds. */
@Command(
    name = "worlds",
    description = "List the worlds and their settings.",
    footer = "%nExample:%n  prehend worlds --json")
final class WorldsCommand implements Subcommand {
  @Override
  public Answer run(Console console) {
    List<World> worlds = Worlds.all();
    String text = worlds.stream().map(WorldsCommand::text).collect(Collectors.joining("\n"));
    return Answer.done(
        text
            + "\nEvery world, in simulation:\n"
            + text(DomainRandomisation.SETTINGS).stripTrailing(),
        Map.of("worlds", worlds.stream().map(WorldEntry::new).toList()));
  }

  private static String text(World world) {
    String robots = world.robots().stream().map(r -> "sim:" + r).collect(Collectors.joining(", "));
    return world.name()
        + ": "
        + world.summary()
        + "\n  robots: "
        + robots
        + "\n"
        + text(world.settings());
  }

  private static String text(List<Setting<?>> settings) {
    StringBuilder lines = new StringBuilder();
    for (Setting<?> setting : settings) {
      String assignment = setting.name() + "=" + setting.defaultText();
      lines.append(
          Console.format("  %-22s %s (%s)", assignment, setting.meaning(), setting.allowed()));
      lines.append('\n');
    }
    return lines.toString();
  }

  private record WorldEntry(
      String name, String summary, List<String> robots, Map<String, SettingEntry> settings) {
    WorldEntry(World world) {
      this(world.name(), world.summary(), world.robots(), new LinkedHashMap<>());
      for (Setting<?> setting : Task.knownSettings(world)) {
        settings.put(
            setting.name(),
            new SettingEntry(setting.defaultText(), setting.allowed(), setting.meaning()));
      }
    }
  }

  private record SettingEntry(
      @JsonProperty("default") String byDefault, String allowed, String meaning) {}
}
