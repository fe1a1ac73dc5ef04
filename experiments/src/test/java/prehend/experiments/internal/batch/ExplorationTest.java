package prehend.experiments.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prehend.core.Progress;
import prehend.experiments.internal.work.Threads;
import prehend.learning.logic.Transition;
import prehend.worlds.Explorable;
import prehend.worlds.Worlds;

class ExplorationTest {
  @Test
  void threadsGiveTheEpisodesInTheirOrder() {
    Explorable tower = (Explorable) Worlds.named("blocks-tower");
    Exploration exploration = new Exploration("blocks-tower", 5);
    List<Transition> inTurn =
        IntStream.iterate(0, number -> number + 1)
            .boxed()
            .flatMap(number -> tower.episode(5, number).stream())
            .limit(45)
            .toList();
    assertThat(exploration.collect(45, new Threads(3), Progress.NONE)).isEqualTo(inTurn);
  }
}
