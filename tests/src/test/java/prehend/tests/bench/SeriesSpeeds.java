package prehend.tests.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import prehend.control.dmp.HandPrimitive;
import prehend.core.Progress;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.core.recording.Signals;
import prehend.core.robot.Observation;
import prehend.core.settings.Settings;
import prehend.learning.asm.ManySuccessors;
import prehend.learning.changepoint.Segmentation;
import prehend.learning.solutions.SolutionLearner;
import prehend.learning.solutions.SolutionMonitor;
import prehend.learning.solutions.SolutionPool;

/** Benchmarks of what learns from recordings and watches sensors. */
public final class SeriesSpeeds {
  private static final double PERIOD = 0.01;

  private SeriesSpeeds() {}

  /** The 15 standard channels. Halfway, each solution goes its own way with its own load. */
  private static Recording demonstration(int solution, int samples, long seed) {
    Recording.Builder demonstration = Recording.builder("demo" + seed, Channels.STANDARD);
    double[][] waves = Waves.bySample(Waves.of(Channels.STANDARD.size(), samples, 0.003, seed));
    for (int i = 0; i < samples; i++) {
      double[] values = waves[i];
      double apart = solution * Math.max(0, 2.0 * i / samples - 1);
      values[1] += apart;
      values[9] -= 5 * apart;
      Rotation.fromVector(new Vec3(values[3], values[4], values[5])).copyTo(values, 3);
      demonstration.add(i * PERIOD, values);
    }
    return demonstration.build();
  }

  /** Three solutions with three demonstrations each, of 30 s at 100 Hz. */
  @Warmup(iterations = 1, time = 8)
  @Measurement(iterations = 1, time = 3)
  public static class Solutions extends Timed {
    private List<Recording> demonstrations;

    @Setup
    public void demonstrate() {
      demonstrations =
          IntStream.range(0, 9).mapToObj(i -> demonstration(i % 3, 3000 * scale, i)).toList();
    }

    @Benchmark
    public SolutionPool run() {
      SolutionPool pool = SolutionLearner.learn(demonstrations);
      if (pool.solutions().size() != 3) {
        throw new IllegalStateException("found " + pool.solutions().size() + " solutions, not 3");
      }
      return pool;
    }
  }

  /** A check of a run that goes as demonstrated. */
  public static class MonitorStep extends Timed {
    /** Whether the monitor finds its place in the solution, or is told the time. */
    @Param("false")
    boolean tracks;

    private final Observation observation = new Observation(HoldingScene.ROBOT);
    private SolutionPool pool;
    private SolutionMonitor monitor;
    private Recording played;
    private int sample;

    @Setup
    public void learn() {
      pool =
          SolutionLearner.learn(
              IntStream.range(0, 3).mapToObj(i -> demonstration(0, 500 * scale, i)).toList());
      played = pool.nominal().mean().resampled(PERIOD);
      Signals signals = Signals.of(pool.channels(), (seen, out) -> played.copySample(sample, out));
      monitor =
          tracks
              ? pool.monitor(pool.nominal(), signals)
              : pool.monitor(pool.nominal(), signals, () -> sample * PERIOD);
    }

    @Benchmark
    public Object run() {
      observation.setTime(observation.time() + PERIOD);
      if (sample == 0) {
        monitor.follow(pool.nominal());
        monitor.start(observation);
      }
      Object anomaly = monitor.check(observation);
      sample = (sample + 1) % played.size();
      return anomaly;
    }
  }

  /** One decision over 100 successors of 150 states and 61 features. */
  public static class AsmDecision extends Timed {
    private ManySuccessors skills;
    private double[][] felt;
    private int state;

    @Setup
    public void learn() {
      List<List<double[][]>> trials = new ArrayList<>();
      for (int skill = 0; skill <= 100 * scale; skill++) {
        trials.add(List.of(trial(2 * skill), trial(2 * skill + 1)));
      }
      skills =
          new ManySuccessors(trials, HandPrimitive.fit(List.of(ControlSpeeds.movement()), 5, 30));
      felt = trial(-1);
    }

    @Benchmark
    public double run() {
      state = (state + 1) % felt.length;
      return skills.decide(felt[state]);
    }

    private static double[][] trial(long seed) {
      return Waves.bySample(Waves.of(61, 150, 0.1, seed));
    }
  }

  /** Segmenting 30 s of 26 channels at 100 Hz, with a step every 3 s. */
  public static class Changepoints extends Timed {
    private Recording recording;

    @Setup
    public void record() {
      double[][] columns = Waves.of(26, 3000 * scale, 0.05, 1);
      for (int c = 0; c < columns.length; c++) {
        for (int i = 0; i < columns[c].length; i++) {
          columns[c][i] += Math.sin((c + 1) * (i / 300));
        }
      }
      recording =
          Recording.of(
              "steps",
              IntStream.range(0, columns.length).mapToObj(c -> "c" + c).toList(),
              IntStream.range(0, columns[0].length).mapToDouble(i -> i * PERIOD).toArray(),
              columns);
    }

    @Benchmark
    public List<Integer> run() {
      return Segmentation.of(recording, Settings.DEFAULTS, Progress.NONE);
    }
  }
}
