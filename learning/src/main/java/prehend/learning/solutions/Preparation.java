package prehend.learning.solutions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;

/** Makes demonstrations comparable (section III-A). */
final class Preparation {
  /** What is kept of each end of a steady state [s]: time for a grip or a load to settle. */
  private static final double KEPT_REST = 0.25;

  /** A state is steady while it stays within this many floors: of a motion, and of the rest. */
  private static final double STEADY_MOTION = 0.25;

  private static final double STEADY_OTHER = 4;
  private static final int SIGN_PROBES = 20;

  private Preparation() {}

  /** Evenly spaced recordings with their wrench filtered and their quaternions of like sign. */
  static List<Recording> conditioned(List<Recording> recordings, double period, double cutoff) {
    List<Recording> done = new ArrayList<>();
    for (Recording raw : recordings) {
      Recording even = raw.resampled(period);
      double[][] columns = even.columns();
      double agreement = 0;
      for (Recording other : done) {
        // The most similar recording decides: one of another task may be at right angles.
        double dot = meanQuaternionDot(even, other);
        agreement = Math.abs(dot) > Math.abs(agreement) ? dot : agreement;
      }
      for (int c : Channels.quaternionIn(even.channels())) {
        double sign = agreement < 0 ? -1 : 1;
        columns[c] = Arrays.stream(columns[c]).map(part -> sign * part).toArray();
      }
      for (int c = 0; c < columns.length; c++) {
        if (Channels.WRENCH.contains(even.channels().get(c))) {
          columns[c] = LowPass.filter(columns[c], period, cutoff);
        }
      }
      done.add(Recording.of(even.name(), even.channels(), even.times(), columns));
    }
    return done;
  }

  /** The values without the middle of each steady state. With no pose to go by, all are kept. */
  static double[][] withoutSteadyStates(Recording recording, Sensing sensing) {
    if (recording.channels().stream().noneMatch(Channels.POSE::contains)) {
      return recording.columns();
    }
    int rest = (int) Math.max(2, Math.rint(KEPT_REST / sensing.period()));
    IntStream.Builder kept = IntStream.builder();
    for (int start = 0, end = 0; start < recording.size(); start = end) {
      while (end < recording.size() && isSameState(recording, start, end, sensing)) {
        end++;
      }
      for (int i = start; i < end; i++) {
        if (i < start + rest || i >= end - rest) {
          kept.add(i);
        }
      }
    }
    int[] samples = kept.build().toArray();
    double[][] columns = new double[sensing.size()][];
    Arrays.setAll(
        columns, c -> Arrays.stream(samples).mapToDouble(i -> recording.value(i, c)).toArray());
    return columns;
  }

  private static boolean isSameState(Recording recording, int first, int second, Sensing sensing) {
    for (int c = 0; c < sensing.size(); c++) {
      Channel channel = sensing.channels().get(c);
      double allowed = channel.floor() * (channel.isMotion() ? STEADY_MOTION : STEADY_OTHER);
      if (Math.abs(recording.value(first, c) - recording.value(second, c)) > allowed) {
        return false;
      }
    }
    return true;
  }

  private static double meanQuaternionDot(Recording first, Recording second) {
    double sum = 0;
    for (int c : Channels.quaternionIn(first.channels())) {
      for (int probe = 0; probe < SIGN_PROBES; probe++) {
        sum +=
            first.value(probe * first.size() / SIGN_PROBES, c)
                * second.value(probe * second.size() / SIGN_PROBES, c);
      }
    }
    return sum / SIGN_PROBES;
  }
}
