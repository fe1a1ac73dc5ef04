package example.library;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.recording.Recording;
import prehend.core.settings.Settings;
import prehend.learning.changepoint.ChangepointFilter;
import prehend.learning.changepoint.SegmentModel;
import prehend.learning.changepoint.Segmentation;

/** Bayesian changepoint detection on a force that steps up and then fades. */
public final class Changepoints {
  public static void main(String[] args) {
    RandomGenerator noise = Seeds.stream(0, "noise");
    Recording.Builder recording = Recording.builder("press", List.of("fz"));
    ChangepointFilter online = new ChangepointFilter(SegmentModel.DEFAULT, 1);
    for (int i = 0; i < 300; i++) {
      double force = (i < 100 ? 0 : i < 200 ? 10 : 4) + 0.3 * noise.nextGaussian();
      recording.add(i / 100.0, force);
      // The filter wants a variance near 1. Segmentation scales the channels itself.
      online.update(i, new double[] {force / 4});
    }
    Print.line("online: %s", online.changepoints());
    Print.line("at once: %s", Segmentation.of(recording.build(), Settings.DEFAULTS, Progress.NONE));
  }
}
