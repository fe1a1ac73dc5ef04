package prehend.experiments.cli;

import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import prehend.core.Progress;

/** A progress bar that appears at the first report. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int REDRAW_MILLIS = 250;

  private final String task;
  private final boolean visible;
  private @Nullable ProgressBar bar;

  ProgressDisplay(String task, boolean visible) {
    this.task = task;
    this.visible = visible;
  }

  @Override
  public synchronized void report(long done, long total) {
    if (!visible) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
