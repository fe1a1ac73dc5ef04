package prehend.experiments.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import prehend.core.io.OutputFiles;
import prehend.perception.Sighting;
import prehend.worlds.internal.blocks.SightSurvey;
import prehend.worlds.internal.blocks.SightSurvey.Finding;

/** Measures stereo recognition against the truth. */
@Command(
    name = "survey",
    description = "Measure stereo recognition on random scenes of blocks.",
    footer = "%nExample:%n  prehend survey --scenes 200 --seed 1000")
final class SurveyCommand implements Subcommand {
  private static final int MOST_SCENES = 100_000;

  @Option(names = "--scenes", paramLabel = "N", description = "How many (default 200).")
  int scenes = 200;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Keep the first scene's pictures, calibration and views, as \"see\" reads them.")
  @Nullable Path out;

  @Mixin SeedOption seed = new SeedOption();

  @Override
  public Answer run(Console console) {
    Counts.require("--scenes", scenes, MOST_SCENES);
    if (out != null) {
      SightSurvey.FILES.stream().map(out::resolve).forEach(OutputFiles::requireWritable);
    }
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    List<Finding> findings = new ArrayList<>();
    double[] millis = new double[scenes];
    try (var bar = console.progress("surveying")) {
      for (int i = 0; i < scenes; i++) {
        SightSurvey scene = new SightSurvey(seed.value + i);
        if (i == 0 && out != null) {
          scene.write(out);
        }
        long start = clock.getCurrentThreadCpuTime();
        List<Sighting> sightings = scene.recognise();
        millis[i] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
        findings.addAll(scene.judge(sightings));
        bar.report(i + 1, scenes);
      }
    }
    Summary summary = Summary.of(findings, millis);
    return Answer.done(summary.text(), summary);
  }

  /** Errors are in metres, over the identified objects; times are of the processor, for a pair. */
  record Summary(
      int scenes,
      long objects,
      long visible,
      long identified,
      long mistaken,
      double medianError,
      double largestError,
      double medianMillis,
      double p95Millis) {
    static Summary of(List<Finding> findings, double[] millis) {
      double[] errors =
          findings.stream().filter(Finding::isIdentified).mapToDouble(Finding::error).toArray();
      return new Summary(
          millis.length,
          findings.stream().filter(finding -> finding.truth().isPresent()).count(),
          findings.stream().filter(Finding::visible).count(),
          findings.stream().filter(finding -> finding.visible() && finding.isIdentified()).count(),
          findings.stream().filter(Finding::isMistaken).count(),
          StatUtils.percentile(errors, 50),
          StatUtils.max(errors),
          StatUtils.percentile(millis, 50),
          StatUtils.percentile(millis, 95));
    }

    String text() {
      return Console.format(
          """
          scenes      %d, with %d objects
          identified  %d of %d visible (%.1f%%)
          mistaken    %d
          error       median %.1f mm, largest %.1f mm
          a pair      median %.0f ms, 95th percentile %.0f ms""",
          scenes,
          objects,
          identified,
          visible,
          100.0 * identified / visible,
          mistaken,
          1e3 * medianError,
          1e3 * largestError,
          medianMillis,
          p95Millis);
    }
  }
}
