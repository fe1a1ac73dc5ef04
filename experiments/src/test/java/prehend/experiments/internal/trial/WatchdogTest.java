package prehend.experiments.internal.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import prehend.worlds.Worlds;

class WatchdogTest {
  @Test
  void aPausedViewerIsNoHang() {
    Trial trial = new Trial(Task.of(Worlds.named("slider"), Map.of(), Optional.empty()), 1);
    trial.excuseWhile(() -> true);

    Optional<String> result =
        Watchdog.guard(
            trial,
            0.1,
            () ->
                new CompletableFuture<String>()
                    .completeOnTimeout("resumed", 500, TimeUnit.MILLISECONDS)
                    .join());

    assertThat(result).contains("resumed");
  }
}
