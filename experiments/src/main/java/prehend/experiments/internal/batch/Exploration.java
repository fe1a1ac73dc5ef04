package prehend.experiments.internal.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import prehend.core.Progress;
import prehend.core.io.InputException;
import prehend.experiments.internal.work.Job;
import prehend.experiments.internal.work.Workers;
import prehend.learning.logic.Transition;
import prehend.learning.logic.TransitionFile;
import prehend.worlds.Explorable;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/** A world's episodes of random actions, as pieces of work. */
public record Exploration(String world, long seed) implements Job {
  /** A world without symbolic actions is an input error. */
  public static Exploration of(World world, long seed) {
    if (world instanceof Explorable) {
      return new Exploration(world.name(), seed);
    }
    throw new InputException(
        "world " + world.name() + " has no symbolic actions to try",
        Worlds.all().stream()
            .filter(Explorable.class::isInstance)
            .map(World::name)
            .collect(Collectors.joining(", ", "Choose one of: ", "")));
  }

  /** The first so many transitions of episodes 0, 1, 2 and so on, whoever does the work. */
  public List<Transition> collect(int count, Workers workers, Progress progress) {
    int longest = explorable().longestEpisode();
    Map<Integer, List<Transition>> episodes = new TreeMap<>();
    AtomicInteger collected = new AtomicInteger();
    while (collected.get() < count) {
      // Episodes may end early but never run long, so none of these is wasted.
      int needed = 1 + (count - collected.get() - 1) / longest;
      workers.run(
          this,
          IntStream.range(episodes.size(), episodes.size() + needed).toArray(),
          (number, text) -> {
            List<Transition> episode =
                text.isEmpty() ? List.of() : TransitionFile.parse(Path.of("episode"), text);
            episodes.put(number, episode);
            progress.report(Math.min(collected.addAndGet(episode.size()), count), count);
          });
    }
    return episodes.values().stream().flatMap(List::stream).limit(count).toList();
  }

  @Override
  public IntFunction<String> open() {
    Explorable explorable = explorable();
    return number -> {
      List<Transition> episode = explorable.episode(seed, number);
      return episode.isEmpty() ? "" : TransitionFile.text(episode);
    };
  }

  private Explorable explorable() {
    return (Explorable) Worlds.named(world);
  }
}
